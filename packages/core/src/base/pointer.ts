/** The keys of a JSON pointer. */
export function keysOfPointer(pointer: string): string[] {
  return pointer
    .split('/')
    .slice(1)
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'))
}

/** `pointer`, one key further. */
export function pointerTo(pointer: string, key: string | number): string {
  return `${pointer}/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}`
}

/** A part of a URI, with its percent signs read. */
export function decodedUri(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    // Many documents write a bare `%`.
    return text
  }
}
