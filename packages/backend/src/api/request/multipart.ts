// `Response.formData()` would do this, but happy-dom's drops empty fields and garbles the names of files, and under
// jsdom it gives files of another class than the one that schemas ask for.
import { isJsonType, mediaTypeOf } from '../media-types'

/** A file of a multipart form. */
export interface Upload {
  readonly file: File
  /** Its content, if it says that it is JSON: some clients send a nested object so. */
  readonly json: string | undefined
}

export type Part = readonly [name: string, value: string | Upload]

/** The fields of a multipart form. `contentType` is the whole header. */
export function partsOf(bytes: Uint8Array<ArrayBuffer>, contentType: string): Part[] {
  const boundary = parameterIn(contentType, 'boundary')
  if (!boundary) throw new Error('its Content-Type names no boundary. Leave that header for fetch to set.')
  // One character for each byte, so that a place in the text is a place in the bytes.
  const text = `\r\n${new TextDecoder('latin1').decode(bytes)}`
  const slice = (from: number, to: number): typeof bytes => bytes.subarray(from - 2, to - 2)
  const mark = `\r\n--${boundary}`
  const parts: Part[] = []
  for (let at = text.indexOf(mark); at < 0 || !text.startsWith('--', at + mark.length);) {
    const [split, end] = [text.indexOf('\r\n\r\n', at), text.indexOf(mark, at + mark.length)]
    if (at < 0 || split < 0 || end < split) throw new Error('it is not a whole multipart form.')
    parts.push(partOf(decoded(slice(at + mark.length, split)), slice(split + 4, end)))
    at = end
  }
  return parts
}

function partOf(headers: string, content: Uint8Array<ArrayBuffer>): Part {
  const [disposition = '', type] = ['Disposition', 'Type'].map(
    (name) => new RegExp(`^Content-${name}: *(.*)`, 'im').exec(headers)?.[1],
  )
  const [name = '', filename] = ['name', 'filename'].map((key) =>
    parameterIn(disposition, key)?.replace(/%(22|0D|0A)/g, decodeURIComponent),
  )
  if (filename === undefined) return [name, decoded(content)]
  const json = isJsonType(mediaTypeOf(type ?? '')) ? decoded(content) : undefined
  return [name, { file: new File([content], filename, { type: type ?? 'text/plain' }), json }]
}

function parameterIn(header: string, name: string): string | undefined {
  const all = [...header.matchAll(/; *([\w*]+)=(?:"([^"]*)"|([^;\s]*))/g)]
  const [, , quoted, bare] = all.find(([, key]) => key?.toLowerCase() === name) ?? []
  return quoted ?? bare
}

function decoded(bytes: Uint8Array): string {
  return new TextDecoder().decode(bytes)
}
