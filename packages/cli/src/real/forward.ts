import { once } from 'node:events'
import { request as httpRequest, type IncomingMessage } from 'node:http'
import { request as httpsRequest } from 'node:https'
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import type { ReadableStream } from 'node:stream/web'
import type { Target } from './target'

// These belong to one connection, and the host to the mock.
const NOT_FORWARDED = /^(connection|keep-alive|proxy-.*|te|trailer|transfer-encoding|upgrade|expect|host)$/i
const BODILESS = [204, 205, 304]

/** The target's answer, byte for byte. `fetch` would unpack it, and add headers of its own to the request. */
export async function forward(request: Request, target: Target): Promise<Response> {
  const send = target.origin.startsWith('https:') ? httpsRequest : httpRequest
  const headers = [...request.headers, ...target.headers].filter(([name]) => !NOT_FORWARDED.test(name))
  const isChunked = request.body !== null && request.headers.has('transfer-encoding')
  const outgoing = send(target.origin, {
    method: request.method,
    path: pathAt(target, new URL(request.url)),
    headers: { ...Object.fromEntries(headers), ...(isChunked && { 'transfer-encoding': 'chunked' }) },
    signal: request.signal,
  })
  const answered = once(outgoing, 'response') as Promise<[IncomingMessage]>
  // A failure before the answer rejects `answered`, and one after it ends the answer's stream.
  outgoing.on('error', () => {})
  if (request.body) pipeline(Readable.fromWeb(request.body as ReadableStream), outgoing).catch(() => {})
  else outgoing.end()
  const [incoming] = await answered
  return responseOf(incoming, request.method)
}

function pathAt(target: Target, { pathname, search }: URL): string {
  const path = `${pathname}/`.startsWith(`${target.path}/`) ? pathname : target.path + pathname
  return target.query.size === 0 ? path + search : `${path}${search ? `${search}&` : '?'}${target.query}`
}

function responseOf(incoming: IncomingMessage, method: string): Response {
  const { statusCode: status = 502, statusMessage: statusText = '', headersDistinct } = incoming
  const headers = Object.entries(headersDistinct)
    .filter(([name]) => !NOT_FORWARDED.test(name))
    .flatMap(([name, values = []]) => values.map((value): [string, string] => [name, value]))
  const hasBody = method !== 'HEAD' && !BODILESS.includes(status)
  if (!hasBody) incoming.resume()
  return new Response(hasBody ? (Readable.toWeb(incoming) as BodyInit) : null, {
    status,
    statusText,
    headers,
  })
}
