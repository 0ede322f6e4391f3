import type { FailOptions, MockApi, RoutePattern } from '@mocksmith/backend'
import { MockError } from '@mocksmith/core'
import { expectKeys, isPlain, suggest } from '@mocksmith/core/adapter'
import { messageOf } from '../io/failure'
import { parseJson } from '../io/json'
import { PAGE_PATH } from './page/overview'
import { isRead, problem } from './responses'

/** An API, or a session's fork of it, as the control routes work on it. */
export interface Controlled extends Pick<MockApi, 'fail' | 'delay' | 'reset'> {
  scenario(name: string): Promise<void>
}

/** A control was asked for in good form, but would do harm. */
export class Refusal extends Error {}

type Body = Readonly<Record<string, unknown>>

interface Control {
  readonly example: string
  readonly run: (api: Controlled, body: Body) => unknown
}

const CONTROLS = new Map<string, Control>(
  Object.entries({
    reset: { example: '{}', run: (api) => api.reset() },
    scenario: { example: '{ "name": "empty" }', run: (api, { name }) => api.scenario(name as string) },
    fail: {
      example: '{ "route": "GET /users", "status": 503 }',
      run: (api, { route, ...how }) => api.fail(route as RoutePattern, how as FailOptions),
    },
    delay: {
      example: '{ "route": "GET /users", "ms": 2000 }',
      run: (api, body) => {
        const { route, ms, ...range } = expectKeys('The body', body, ['route', 'ms', 'min', 'max'])
        api.delay(route as RoutePattern, (Object.keys(range).length > 0 ? range : ms) as number)
      },
    },
  } satisfies Record<string, Control>),
)

const MAX_BYTES = 1_000_000

/** Whether a request to one of the server's own paths is meant for a control, and not for the page. */
export function isControl(request: Request): boolean {
  return !isRead(request) || CONTROLS.has(nameIn(request))
}

const nameIn = ({ url }: Request): string => new URL(url).pathname.slice(PAGE_PATH.length + 1)

export async function control(request: Request, api: Controlled): Promise<Response> {
  const name = nameIn(request)
  const found = CONTROLS.get(name)
  if (!found)
    return problem(404, `There is no control "${name}". ${suggest(name, [...CONTROLS.keys()], 'controls')}`)
  if (request.method !== 'POST')
    return problem(405, `${PAGE_PATH}/${name} takes only POST.`, { allow: 'POST' })
  const refuse = (error: unknown): Response =>
    problem(400, `${messageOf(error)} Send JSON such as ${found.example}`)
  const body = await bodyOf(request).catch(refuse)
  if (body instanceof Response) return body
  try {
    await found.run(api, body)
    return Response.json({ ok: true })
  } catch (error) {
    if (error instanceof Refusal) return problem(409, error.message)
    if (error instanceof MockError && error.code === 'invalid-option') return refuse(error)
    throw error
  }
}

async function bodyOf({ body }: Request): Promise<Body> {
  const chunks: Uint8Array[] = []
  let size = 0
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>)
    if ((size += chunk.length) <= MAX_BYTES) chunks.push(chunk)
  try {
    if (size > MAX_BYTES) throw new Error('it is over 1 MB')
    const parsed = size === 0 ? {} : parseJson(Buffer.concat(chunks).toString())
    if (isPlain(parsed)) return parsed
    throw new Error('it is not an object')
  } catch (error) {
    throw new Error(`Cannot use the body: ${messageOf(error)}.`, { cause: error })
  }
}
