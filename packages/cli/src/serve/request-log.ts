import { say } from '../io/terminal'
import { isPageRequest } from './browser'
import type { Handler } from './responses'

const MAX_REASON = 300

/** Prints a line for each request, with the reason if it failed. */
export function logged(next: Handler): Handler {
  return async (request) => {
    const start = performance.now()
    const response = await next(request)
    if (response.ok && isPageRequest(request)) return response
    const { pathname, search } = new URL(request.url)
    const time = `${Math.round(performance.now() - start)} ms`
    say(`${request.method} ${pathname}${search} ${response.status} ${time}${await reasonIn(response)}`)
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
  // A message may quote the request, whose control characters must not reach the terminal.
  return typeof message === 'string' ? `  ${message.replace(/\p{Cc}+/gu, ' ').slice(0, MAX_REASON)}` : ''
}
