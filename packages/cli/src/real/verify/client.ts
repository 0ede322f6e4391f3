import { mediaTypeOf } from '../../io/http'
import { LARGEST_BODY, type Answer } from '../findings'
import { causeOf, type Target } from '../target'

/** A request that got no answer to check. The message is the cause. */
export class NoAnswer extends Error {}

export type Get = (path: string, query?: Readonly<Record<string, string>>) => Promise<Answer>

const MOST_REDIRECTS = 5
const REDIRECTS = [301, 302, 303, 307, 308]
// Anything else may be a large file or an endless stream.
const READ_TYPES = /^$|[/+]json$|^text\/plain$/

/** Sends `GET` to the target's origin, and to no other. */
export function clientOf(target: Target, timeoutMs: number): Get {
  const headers = new Headers(target.headers)
  if (!headers.has('accept')) headers.set('accept', 'application/json, */*;q=0.5')

  async function get(url: URL, signal: AbortSignal, redirects: number): Promise<Answer> {
    const response = await fetch(url, { headers, signal, redirect: 'manual' })
    const location = REDIRECTS.includes(response.status) ? response.headers.get('location') : null
    if (location === null) return answerOf(response)
    await response.body?.cancel()
    const next = URL.canParse(location, url.href) ? new URL(location, url) : undefined
    if (next?.origin !== target.origin) return { status: response.status, mediaType: '', body: undefined }
    if (redirects === MOST_REDIRECTS) throw new NoAnswer(`it redirects more than ${MOST_REDIRECTS} times`)
    return get(Object.assign(next, { username: '', password: '' }), signal, redirects + 1)
  }

  return async (path, query = {}) => {
    const url = Object.assign(new URL(target.origin), { pathname: path })
    url.search = String(new URLSearchParams([...Object.entries(query), ...target.query]))
    const signal = AbortSignal.timeout(timeoutMs)
    try {
      return await get(url, signal, 0)
    } catch (error) {
      if (error instanceof NoAnswer) throw error
      throw new NoAnswer(
        signal.aborted ? `it timed out after ${timeoutMs} ms (see --timeout)` : causeOf(error),
      )
    }
  }
}

async function answerOf({ status, headers, body }: Response): Promise<Answer> {
  const mediaType = mediaTypeOf(headers.get('content-type'))
  if (!READ_TYPES.test(mediaType)) return (await body?.cancel(), { status, mediaType, body: undefined })
  const chunks: Uint8Array[] = []
  let size = 0
  for await (const chunk of body ?? []) {
    size += chunk.length
    if (size > LARGEST_BODY) throw new NoAnswer(`the answer is larger than ${LARGEST_BODY / 1e6} MB`)
    chunks.push(chunk)
  }
  return { status, mediaType, body: new TextDecoder().decode(Buffer.concat(chunks)) }
}
