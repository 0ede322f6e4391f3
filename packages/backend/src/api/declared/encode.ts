import { isPlain } from '@mocksmith/core/adapter'
import { toWire } from '../../values/wire'
import { FORM_TYPE, isJsonType, isTextType, JSON_TYPE, mediaTypeOf } from '../media-types'
import { blankFile } from './blank-files'

export interface Encoded {
  readonly type: string
  readonly content: BodyInit
}

/** The first that matches a media type writes data in it. Any other type gets JSON, which is also YAML. */
const WRITERS: readonly (readonly [RegExp, (data: unknown) => string])[] = [
  [/(nd-?json|jsonl(ines)?)$/, (data) => lines(data, (item) => `${JSON.stringify(item)}\n`)],
  [/event-stream$/, (data) => lines(data, (item) => `data: ${JSON.stringify(item)}\n\n`)],
  [/csv$/, csvOf],
  [
    /[/+]xml$/,
    (data) =>
      `<?xml version="1.0" encoding="UTF-8"?>\n${xmlOf('response', Array.isArray(data) ? { item: data } : data)}`,
  ],
  [
    new RegExp(FORM_TYPE),
    (data) =>
      String(new URLSearchParams(Object.entries(Object(data)).map(([key, value]) => [key, cellOf(value)]))),
  ],
]

/** A body in its declared media type. `undefined` stands for one of which nothing is known. */
export function encoded(body: unknown, declared: string): Encoded {
  const type = concreteType(mediaTypeOf(declared), body)
  const labelled = { type: isTextType(type) ? `${type}; charset=utf-8` : type }
  if (isJsonType(type))
    return { ...labelled, content: JSON.stringify(body === undefined ? {} : toWire(body)) }
  if (isBinary(body)) return { type, content: body }
  // Generated text is no picture, and a page that shows one should not break.
  const blank = blankFile(type, body)
  if (blank !== undefined) return { type, content: blank }
  if (typeof body !== 'object' || body === null) return { ...labelled, content: String(body ?? '') }
  const write = WRITERS.find(([pattern]) => pattern.test(type))?.[1] ?? JSON.stringify
  return { ...labelled, content: write(toWire(body)) }
}

function concreteType(type: string, body: unknown): string {
  if (!type.includes('*')) return type
  if (type.startsWith('image/')) return 'image/png'
  if (isBinary(body)) return (body as Partial<Blob>).type || 'application/octet-stream'
  return type.startsWith('text/') || (typeof body === 'string' && !isJsonType(type))
    ? 'text/plain'
    : JSON_TYPE
}

function isBinary(body: unknown): body is Blob | Uint8Array<ArrayBuffer> | ArrayBuffer {
  return body instanceof Blob || body instanceof ArrayBuffer || ArrayBuffer.isView(body)
}

function lines(data: unknown, write: (item: unknown) => string): string {
  return [data].flat().map(write).join('')
}

function cellOf(value: unknown): string {
  return typeof value === 'object' && value !== null ? JSON.stringify(value) : String(value ?? '')
}

function csvOf(data: unknown): string {
  const rows = [data].flat().map((row) => (isPlain(row) ? row : { value: row }))
  const names = [...new Set(rows.flatMap(Object.keys))]
  const quoted = (value: unknown): string => {
    // A spreadsheet would run such text as a formula.
    const text = typeof value === 'string' ? value.replace(/^[=+\-@\t\r]/, "'$&") : cellOf(value)
    return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text
  }
  const table = [names, ...rows.map((row) => names.map((name) => row[name]))]
  return table.map((cells) => `${cells.map(quoted).join(',')}\r\n`).join('')
}

function xmlOf(key: string, value: unknown): string {
  if (Array.isArray(value)) return value.map((item) => xmlOf(key, item)).join('')
  const name = key.replace(/[^\w.-]/g, '_').replace(/^(?![a-z_])/i, '_')
  const inner = isPlain(value)
    ? Object.entries(value)
        .map(([field, part]) => xmlOf(field, part))
        .join('')
    : cellOf(value).replace(/[<>&]/g, (sign) => `&#${sign.charCodeAt(0)};`)
  return `<${name}>${inner}</${name}>`
}
