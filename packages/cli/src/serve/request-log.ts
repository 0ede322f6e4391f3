import { say } from '../io/terminal'
import { isPageRequest } from './own-paths'
import { isLost, type Handler } from './responses'

const MAX_REASON = 300

/** Prints a line for each request, with the reason if it failed. */
export function logged(next: Handler, proxy?: { hasForwarded(request: Request): boolean }): Handler {
  return async (request) => {
    const start = performance.now()
    const response = await next(request)
    if (response.ok && isPageRequest(request, response)) return response
    const { pathname, search } = new URL(request.url)
    const time = `${Math.round(performance.now() - start)} ms`
    // Beside a real API, a query may hold a real credential, and so may that API's answer.
    const query = proxy ? search.replace(/=[^&]*/g, '=…') : search
    const note = proxy?.hasForwarded(request) ? '  (real)' : await reasonIn(response)
    say(`${request.method} ${pathname}${query} ${isLost(response) ? 'lost' : response.status} ${time}${note}`)
    return response
  }
}

async function reasonIn(response: Response): Promise<string> {
  if (response.status < 400 || !response.headers.get('content-type')?.startsWith('application/json'))
    return ''
  const body: unknown = await response
    .clone()
    .json()
    .catch(() => undefined)
  const { message } = Object(body) as { message?: unknown }
  // A message may quote the request, and must stay on its line.
  return typeof message === 'string' ? `  ${message.replace(/\s+/g, ' ').slice(0, MAX_REASON)}` : ''
}
