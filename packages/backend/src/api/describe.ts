import { getOwn, show } from '@mocksmith/core/adapter'
import { badOption } from '../errors'
import type { ApiInfo, FoundOperation, MockApi } from '../types/api'
import type { Operation } from '../types/operation'
import { operationAt } from './dispatch'
import type { Settings } from './options'
import { SERVER, type Server } from './server'

/** What an api serves, as data. For authors of tools that show an API, or hold a real one against it. */
export function describeApi(api: MockApi): ApiInfo {
  const settings = settingsOf(api)
  const { contract, site, scenarios } = settings
  return {
    operations: operationsOf(settings),
    contract,
    bases: [...site.bases],
    scenarios: [...scenarios.keys()],
  }
}

/** The operation that a request is for, whatever its origin. A route of your own with a `*` does not count. */
export function findOperation(api: MockApi, method: string, url: string | URL): FoundOperation | undefined {
  const settings = settingsOf(api)
  const found = settings.site.locate(method.toUpperCase(), new URL(url, 'http://localhost'))
  const match = found && operationAt(settings, found)
  return match && { operation: match.route.operation, params: match.params, path: found.path }
}

/** The user's routes come first. One that stands in for an operation of a contract is that operation. */
export function operationsOf({ site: { own, served }, contract }: Settings): Operation[] {
  const added = own.entries.filter(
    ({ route, shape }) =>
      !contract ||
      !served.entries.some(
        (each) => each.shape.key === shape.key && each.route.operation.method === route.operation.method,
      ),
  )
  return [...added, ...served.entries].map(({ route }) => route.operation)
}

function settingsOf(api: unknown): Settings {
  const server = getOwn(api, SERVER) as Server | undefined
  if (!server) throw badOption(`Expected an api from mockApi(), but got ${show(api)}.`)
  return server.settings
}
