import type { MockApi } from '../types/api'
import { json } from './responses'
import type { Server } from './server'

const REDIRECTS = [301, 302, 303, 307, 308]
const MAX_REDIRECTS = 20

/** What a client sees of a server: aborts and lost connections reject, and redirects within the API are followed. */
export function fetchOf(server: Server): MockApi['fetch'] {
  return async (input, init) => {
    const isAddress = typeof input === 'string' || !('method' in input)
    const target = isAddress ? new URL(input, server.settings.origin ?? pageOrigin()) : input
    // A server may hand over a request of its own class, which `Request` cannot copy.
    const request = isAddress || init ? new Request(target, init) : input
    return untilAborted(followed(server, request, 0), request.signal)
  }
}

async function followed(server: Server, request: Request, redirects: number): Promise<Response> {
  // A handler may use up the body, which a 307 sends again.
  const spare = server.settings.site.own.entries.length > 0 && request.body ? request.clone() : request
  const response = (await server.handle(request)) ?? noRoute(server, request)
  if (response.type === 'error') throw failed('The connection was lost.')
  const location = REDIRECTS.includes(response.status) ? response.headers.get('Location') : null
  if (location !== null && request.redirect === 'error') throw failed('The request was redirected.')
  const next =
    location === null || request.redirect === 'manual'
      ? undefined
      : await redirected(spare, location, response)
  // Any other place is the real network's, which is never called.
  const isOurs = next && new URL(next.url).origin === new URL(request.url).origin
  if (isOurs && server.settings.site.locate(next.method, new URL(next.url))) {
    if (redirects === MAX_REDIRECTS) throw failed('There were too many redirects.')
    return followed(server, next, redirects + 1)
  }
  const told = { url: request.url.split('#')[0], redirected: redirects > 0 }
  const received = decompressed(response)
  for (const [key, value] of Object.entries(told))
    Object.defineProperty(received, key, { value, configurable: true })
  return received
}

async function redirected(request: Request, location: string, { status }: Response): Promise<Request> {
  const { method, signal, credentials } = request
  const url = new URL(location, request.url)
  const headers = new Headers(request.headers)
  const becomesGet = status === 303 ? method !== 'HEAD' : status < 303 && method === 'POST'
  if (becomesGet) for (const name of ['Content-Type', 'Content-Length']) headers.delete(name)
  const body = becomesGet || method === 'GET' || method === 'HEAD' ? null : await request.arrayBuffer()
  return new Request(url, { method: becomesGet ? 'GET' : method, headers, body, signal, credentials })
}

function decompressed(response: Response): Response {
  const encoding = response.headers.get('Content-Encoding')
  if ((encoding !== 'gzip' && encoding !== 'deflate') || !response.body) return response
  return new Response(response.body.pipeThrough(new DecompressionStream(encoding)), response)
}

function noRoute({ settings: { base } }: Server, { method, url }: Request): Response {
  const where = base && ` Its routes are below ${base}.`
  return json({ message: `The API has no route ${method} ${new URL(url).pathname}.${where}` }, 404)
}

function failed(reason: string): TypeError {
  return new TypeError('Failed to fetch', { cause: new Error(reason) })
}

function pageOrigin(): string {
  const origin = (globalThis as { location?: Location }).location?.origin
  return origin?.startsWith('http') ? origin : 'http://localhost'
}

/** Rejects as `fetch` does when the request is aborted, also while a handler is still at work. */
function untilAborted<T>(answer: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason)
    if (signal.aborted) abort()
    signal.addEventListener('abort', abort)
    answer.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort))
  })
}
