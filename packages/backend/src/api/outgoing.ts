// What every response gets on its way out.
const METHODS = 'GET,HEAD,PUT,POST,DELETE,PATCH,QUERY'
const ALWAYS_EXPOSED = ['X-Total-Count', 'Link', 'Location']
const NEEDS_NO_EXPOSING =
  /^(content-type|x-content-type-options|x-total-count|link|location|vary|set-cookie|access-control-.*)$/
/** `fetch` has undone what these describe. */
const OF_THE_TRANSFER = ['Content-Encoding', 'Content-Length', 'Transfer-Encoding']

/** Allows any origin, method and header. */
export function preflightResponse(request: Request): Response {
  const asked = request.headers.get('Access-Control-Request-Headers')
  const headers = {
    'Access-Control-Allow-Methods': METHODS,
    ...(asked && { 'Access-Control-Allow-Headers': asked, Vary: 'Access-Control-Request-Headers' }),
  }
  return outgoing(new Response(null, { status: 204, headers }), request)
}

/**
 * The response as it is sent: open to any origin, and with no body for `HEAD`. It stays the same object where it
 * can, since MSW keeps a response's cookies on the object.
 */
export function outgoing(given: Response, request: Request): Response {
  if (given.type === 'error') return given
  const isHead = request.method === 'HEAD'
  const isFetched = given.url !== ''
  const response = isHead || isFetched || !isWritable(given.headers) ? copyOf(given, isHead) : given
  const { headers } = response
  if (isFetched && !isHead) for (const name of OF_THE_TRANSFER) headers.delete(name)
  const own = [...headers.keys()].filter((name) => !NEEDS_NO_EXPOSING.test(name.toLowerCase()))
  headers.set('Access-Control-Allow-Origin', request.headers.get('Origin') || '*')
  headers.set('Access-Control-Allow-Credentials', 'true')
  headers.set('Access-Control-Expose-Headers', [...ALWAYS_EXPOSED, ...own].join(','))
  if (!/\borigin\b/i.test(headers.get('Vary') ?? '')) headers.append('Vary', 'Origin')
  return response
}

function copyOf({ body, status, statusText, headers }: Response, isHead: boolean): Response {
  // A stream may go on until someone ends it.
  if (isHead) body?.cancel().catch(() => {})
  return new Response(isHead ? null : body, { status, statusText, headers })
}

/** Those of `Response.redirect()` are not, and nothing but a write tells. */
function isWritable(headers: Headers): boolean {
  try {
    headers.delete('Access-Control-Allow-Origin')
    return true
  } catch {
    return false
  }
}
