/** A file as a URL, where a real server would put it in storage. */
export async function dataUrlOf(file: Blob): Promise<string> {
  const bytes = Array.from(new Uint8Array(await file.arrayBuffer()), (byte) => String.fromCharCode(byte))
  return `data:${file.type};base64,${btoa(bytes.join(''))}`
}
