import { getOwn } from '@mocksmith/core/adapter'
import { laidOver } from '../db/database'
import { databaseOf } from '../db/mock-db'
import { currentHost } from '../host'
import type { ApiOptions, MockApi, RoutePattern } from '../types/api'
import type { MockDbBase } from '../types/db'
import { readOptions, routeName } from './options'
import { json } from './responses'
import { Server } from './server'

// A registered symbol, so that an api from the CommonJS build is known to the ESM one.
const API = Symbol.for('mocksmith.api')

/**
 * A REST API over a db, which speaks json-server's dialect. It answers web-standard requests in the
 * same process: hand it to MSW, or use its `fetch`.
 *
 * @example
 * const api = mockApi(db, { base: '/api' })
 * http.all('/api/*', ({ request }) => api.handle(request))
 * @throws MockError if the arguments are wrong.
 */
export function mockApi<Db extends MockDbBase, Pattern extends RoutePattern = never>(
  db: Db,
  options?: ApiOptions<Pattern>,
): MockApi<Db> {
  const database = databaseOf(db)
  const given = laidOver<ApiOptions>({}, currentHost().api(db, options))
  const settings = readOptions(database, given)
  const server = new Server(settings, database.seed)

  const api: MockApi<Db> = {
    db,
    base: settings.base,
    routes: [...settings.own, ...settings.tables].map(routeName),
    handle: (request) => server.handle(request),
    fetch: async (input, init) => {
      const isAddress = typeof input === 'string' || !('method' in input)
      const target = isAddress ? new URL(input, settings.origin ?? pageOrigin()) : input
      // A server may hand over a request of its own class, which `Request` cannot copy.
      const request = isAddress || init ? new Request(target, init) : input
      const response = await untilAborted(server.handle(request), request.signal)
      const where = settings.base && ` Its routes are below ${settings.base}.`
      return (
        response ??
        json(
          { message: `The API has no route ${request.method} ${new URL(request.url).pathname}.${where}` },
          404,
        )
      )
    },
    fail: (route, how) => server.failures.add(route, how),
    reset: () => {
      server.reset()
      database.reset()
    },
  }
  return Object.defineProperty(api, API, { value: true })
}

/** Whether `value` is what `mockApi` returns. */
export function isMockApi(value: unknown): value is MockApi {
  return getOwn(value, API) === true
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
