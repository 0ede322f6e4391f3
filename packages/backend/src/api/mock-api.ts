import { getOwn, show, suggest } from '@mocksmith/core/adapter'
import { isContract } from '../contract/define-contract'
import { laidOver } from '../db/options'
import { databaseOf, isMockDb } from '../db/mock-db'
import { badOption } from '../errors'
import { currentHost } from '../host'
import type { State } from '../state/exchange'
import { createState } from '../state/state'
import type { MockApi, MockApiFunction } from '../types/api'
import type { MockDb } from '../types/db'
import type { Plain } from '../values/paths'
import { operationsOf } from './describe'
import { fetchOf } from './fetch'
import { contractSettings, dbSettings, SERVER_OPTIONS } from './options'
import { routeName } from './routing/pattern'
import { unreachableIn } from './routing/unreachable'
import { Server, SERVER } from './server'

/**
 * A REST API with state. A contract is served in its own shape, and a db in json-server's dialect. It answers
 * web-standard requests in the same process: hand it to MSW, or use its `fetch`.
 *
 * @example
 * const api = mockApi(contract, { base: '/api' })
 * http.all('/api/*', ({ request }) => api.handle(request))
 * @throws MockError if the arguments are wrong.
 */
export const mockApi = ((source: unknown, options: unknown) => {
  const server = serverFor(source, laidOver<Plain>({}, currentHost().api(source, options)))
  for (const warning of unreachableIn(server.settings.site)) console.warn(`mocksmith: ${warning}`)
  return faceOf(server)
}) as MockApiFunction

/** Whether `value` is what `mockApi` returns. */
export function isMockApi(value: unknown): value is MockApi {
  return getOwn(value, SERVER) !== undefined
}

function serverFor(source: unknown, options: Plain): Server {
  if (isMockDb(source)) return new Server(dbSettings(databaseOf(source).layouts, options), stateOf(source))
  if (!isContract(source))
    throw badOption(
      `Expected a db from mockDb(), or a contract from defineContract() or fromOpenApi(), but got ${show(source)}.`,
    )
  const settings = contractSettings(source, options)
  const others = Object.entries(options).filter(([name]) => !SERVER_OPTIONS.includes(name))
  return new Server(settings, createState(source, Object.fromEntries(others)))
}

/** A db's routes go straight to its tables, and declare nothing that would have to be completed. */
function stateOf(db: MockDb): State {
  return {
    db,
    answer: () => undefined,
    complete: (_, { wanted }) => wanted,
    reset: () => db.$reset(),
    fork: () => stateOf(db.$fork()),
  }
}

function faceOf(server: Server): MockApi {
  const { settings, state } = server
  const api: MockApi = {
    db: state.db,
    base: settings.base,
    contract: settings.contract,
    get routes() {
      return operationsOf(settings).map(routeName)
    },
    scenarios: [...settings.scenarios.keys()],
    get requests() {
      return server.log.all()
    },
    handle: (request) => server.handle(request),
    fetch: fetchOf(server),
    fail: (route, how) => server.failures.add(route, how),
    delay: (route, time) => server.delays.add(route, time),
    reset: () => server.reset(),
    fork: () => faceOf(server.fork()),
    scenario: (name) => {
      const apply = settings.scenarios.get(name)
      const hint = (): string =>
        api.scenarios.length > 0
          ? suggest(String(name), api.scenarios, 'scenarios')
          : 'Add it to the option "scenarios".'
      if (!apply) throw badOption(`The API has no scenario ${show(name)}. ${hint()}`)
      server.reset()
      const result = apply({ db: state.db, api })
      return result instanceof Promise ? result.then(() => undefined) : undefined
    },
  }
  return Object.defineProperty(api, SERVER, { value: server })
}
