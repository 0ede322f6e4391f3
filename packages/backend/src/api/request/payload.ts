import { mediaTypeOf } from '../media-types'
import { HttpError } from '../responses'
import { partsOf, type Part } from './multipart'

const MAX_BYTES = 10 * 1024 * 1024

/** What a request carries, before any schema has a say in how it is read. */
export interface Payload {
  /** The media type without its parameters. Empty if the request names none. */
  readonly type: string
  readonly bytes: Uint8Array<ArrayBuffer>
  /** The fields of a multipart form. */
  readonly parts?: readonly Part[]
  /** Why it could not be read. */
  readonly error?: HttpError
}

export const NO_PAYLOAD: Payload = { type: '', bytes: new Uint8Array() }

/** Reads a copy of the request, which leaves its own body to a handler. */
export async function payloadOf(request: Request): Promise<Payload> {
  const header = request.headers.get('Content-Type') ?? ''
  const type = mediaTypeOf(header)
  try {
    const bytes = await bytesOf(request)
    const isMultipart = type === 'multipart/form-data' && bytes.length > 0 && !startsAsJson(bytes)
    return isMultipart ? { type, bytes, parts: partsOf(bytes, header) } : { type, bytes }
  } catch (error) {
    const unread = new HttpError(400, `The body cannot be read: ${(error as Error).message}`)
    return { ...NO_PAYLOAD, error: error instanceof HttpError ? error : unread }
  }
}

export function startsAsJson(bytes: Uint8Array): boolean {
  return /^\s*[[{]/.test(new TextDecoder().decode(bytes.subarray(0, 64)))
}

async function bytesOf(request: Request): Promise<Payload['bytes']> {
  const declared = request.headers.get('Content-Length')
  expectSize(Number(declared))
  const copy = request.clone()
  // A body of unknown length may have no end. Firefox has no stream to measure.
  const reader = declared === null ? copy.body?.getReader?.() : undefined
  const bytes = reader ? await drained(reader) : new Uint8Array(await copy.arrayBuffer())
  expectSize(bytes.length)
  return bytes
}

async function drained(reader: ReadableStreamDefaultReader<Uint8Array | string>): Promise<Payload['bytes']> {
  const chunks: Uint8Array[] = []
  let size = 0
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    // happy-dom streams text as it was given.
    const chunk = typeof next.value === 'string' ? new TextEncoder().encode(next.value) : next.value
    expectSize((size += chunk.length))
    chunks.push(chunk)
  }
  const bytes = new Uint8Array(size)
  chunks.reduce((offset, chunk) => (bytes.set(chunk, offset), offset + chunk.length), 0)
  return bytes
}

function expectSize(size: number): void {
  if (size > MAX_BYTES) throw new HttpError(413, 'The body is over 10 MB.')
}
