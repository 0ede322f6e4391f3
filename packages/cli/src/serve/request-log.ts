import { say } from '../io/terminal'
import { isPageRequest } from './own-paths'
import { isLost, type Handler } from './responses'

const MAX_REASON = 300

/** Prints a line for each request, with the reason if it failed. */
export function logged(next: Handler): Handler {
  return async (request) => {
    const start = performance.now()
    const response = await next(request)
    if (response.ok && isPageRequest(request, response)) return response
    const { pathname, search } = new URL(request.url)
    const time = `${Math.round(performance.now() - start)} ms`
    say(
      `${request.method} ${pathname}${search} ${isLost(response) ? 'lost' : response.status} ${time}${await reasonIn(response)}`,
    )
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
