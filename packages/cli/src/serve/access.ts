import { isIP } from 'node:net'
import { hostname } from 'node:os'
import type { ServeFlags } from '../arguments'
import { isLost, problem, type Handler } from './responses'

type Access = Pick<ServeFlags, 'host' | 'cors' | 'allowHost'>

/** Whether a host name, as a URL spells it, can only mean this machine. */
export function isLoopback(name: string): boolean {
  return /^((.+\.)?localhost\.?|127(\.\d+){3}|\[::1\])$/.test(name)
}

/** An address as a URL spells it. */
export function inUrl(address: string): string {
  return isIP(address) === 6 ? `[${address}]` : address.toLowerCase()
}

/**
 * Keeps other web sites away from the API. Any page that the user opens can send requests to a loopback
 * port, and can read the answers too if it points its own host name at 127.0.0.1.
 */
export function guarded(access: Access, next: Handler): Handler {
  return async (request) => {
    const { host, hostname: name } = new URL(request.url)
    if (!allowsHost(access, name))
      return problem(403, `The host "${name}" is not allowed. To allow it, add --allow-host ${name}`)
    const origin = request.headers.get('origin')
    if (origin !== null && !allowsOrigin(access, origin, host))
      return problem(
        403,
        `The origin "${origin}" is not allowed. To allow it, add --cors ${origin === 'null' ? "'*'" : origin}`,
      )
    const method = request.method === 'OPTIONS' ? request.headers.get('access-control-request-method') : null
    return withCors(
      method === null ? await next(request) : new Response(null, { status: 204 }),
      request,
      method,
    )
  }
}

function allowsHost({ host, allowHost = [] }: Access, name: string): boolean {
  if (isLoopback(name) || name === inUrl(host) || allowHost.includes(name) || allowHost.includes('*'))
    return true
  if (isLoopback(inUrl(host))) return false
  // The server is open to the network. Nobody else can make an address, or this machine's name, lead here.
  const own = hostname().toLowerCase()
  return isIP(name.replace(/^\[|\]$/g, '')) !== 0 || name === own || name === `${own}.local`
}

function allowsOrigin({ cors = [] }: Access, origin: string, ownHost: string): boolean {
  if (cors.includes('*') || cors.includes(origin)) return true
  const url = URL.canParse(origin) ? new URL(origin) : undefined
  return url !== undefined && (isLoopback(url.hostname) || url.host === ownHost)
}

/** Replaces the API's own CORS headers, which admit everyone. `method` is the one that a preflight asks about. */
function withCors(given: Response, request: Request, method: string | null): Response {
  if (isLost(given)) return given
  const response = writable(given)
  const { headers } = response
  const names = [...headers.keys()]
  const isCors = (name: string): boolean => name.startsWith('access-control-')
  for (const name of names.filter(isCors)) headers.delete(name)
  const origin = request.headers.get('origin')
  if (!/\borigin\b/i.test(headers.get('vary') ?? '')) headers.append('vary', 'Origin')
  if (origin !== null) {
    const exposed = names.filter((name) => !isCors(name) && name !== 'x-total-count')
    headers.set('access-control-allow-origin', origin)
    headers.set('access-control-allow-credentials', 'true')
    headers.set('access-control-expose-headers', [...new Set(['X-Total-Count', ...exposed])].join(', '))
  }
  if (method !== null) {
    headers.set('access-control-allow-methods', method)
    headers.set('access-control-allow-headers', request.headers.get('access-control-request-headers') ?? '')
  }
  return response
}

/** The headers of what `fetch` returns cannot be changed, and nothing but a write tells. */
function writable(response: Response): Response {
  try {
    response.headers.delete('access-control-allow-origin')
    return response
  } catch {
    return new Response(response.body, response)
  }
}
