import { brotliDecompressSync, inflateRawSync, unzipSync } from 'node:zlib'
import { LARGEST_BODY } from './findings'

/** The same response. Once its body has passed, `onText` gets it unpacked, or `undefined` if that cannot be done. */
export function tapped(response: Response, onText: (text: string | undefined) => void): Response {
  let chunks: Uint8Array[] | undefined = []
  let size = 0
  const tap = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      controller.enqueue(chunk)
      size += chunk.length
      if (size > LARGEST_BODY) chunks = undefined
      chunks?.push(chunk)
    },
    // Later, so that the check can neither delay the answer nor break it.
    flush: () => void setImmediate(() => onText(chunks && textOf(Buffer.concat(chunks), response.headers))),
  })
  return new Response(response.body?.pipeThrough(tap), response)
}

function textOf(bytes: Buffer, headers: Headers): string | undefined {
  const encoding = headers.get('content-encoding')?.toLowerCase() ?? 'identity'
  const unpackers = { br: [brotliDecompressSync], gzip: [unzipSync], deflate: [unzipSync, inflateRawSync] }
  if (encoding === 'identity') return new TextDecoder().decode(bytes)
  for (const unpack of Object.hasOwn(unpackers, encoding)
    ? unpackers[encoding as keyof typeof unpackers]
    : []) {
    try {
      return new TextDecoder().decode(unpack(bytes, { maxOutputLength: LARGEST_BODY }))
    } catch {
      // Servers write "deflate" with and without its wrapper.
    }
  }
  return undefined
}
