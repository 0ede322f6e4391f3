// Takes a request through `auth`, the checks and the user's routes to the route that is served.
import { databaseOf } from '../db/mock-db'
import type { Arrival, Call, Route } from './call'
import { preferredResponse } from './declared/contract-routes'
import { responseForThrown } from './declared/errors'
import { Reads } from './handler-results'
import type { Settings } from './options'
import type { OwnRoute } from './own-routes'
import { checkedCall } from './request/check'
import { parametersOf } from './request/parameters'
import { HttpError } from './responses'
import type { Match } from './routing/router'
import { byExactness } from './routing/shape'
import type { Destination } from './routing/site'

/** One of the user's routes, and the route whose checks it comes after: its own, or a contract's that it stands in for. */
interface Step {
  readonly own: Match<OwnRoute>
  readonly checked: Match<Route | OwnRoute>
}

export async function dispatch(settings: Settings, found: Destination, given: Arrival): Promise<Response> {
  const { auth, bodies, contract } = settings
  const { request, state } = given
  const served = bestOf(found.served, given)
  const steps = stepsOf(settings, found, served)
  const reads = new Reads(databaseOf(state.db))
  const gate = bodies.find(([matches]) => matches(request.method, found.path))?.[1]
  const calls = new Map<Step['checked'], Call>()
  let arrival = given

  const answerFrom = async (index: number): Promise<Response> => {
    const step = steps[index]
    const checked = step?.checked ?? served
    try {
      if (index === 0 && auth && checked)
        arrival = { ...given, user: (await reads.watch(() => auth({ request, db: state.db }))) || undefined }
      if (!checked) throw noRoute(settings, found, request)
      const call =
        calls.get(checked) ??
        (await checkedCall(checked.route.operation, checked.params, arrival, gate, settings))
      calls.set(checked, call)
      const declared = contract && checked === served ? served.route : undefined
      const preferred = declared && preferredResponse(call)
      if (preferred) return preferred
      if (!step) return await (served as Match<Route>).route.answer(call)
      const params = paramsFor(step, call)
      return await step.own.route.run(
        { ...call, params },
        { declared, reads, next: () => answerFrom(index + 1) },
      )
    } catch (thrown) {
      return responseForThrown(thrown, arrival, checked?.route.operation)
    }
  }
  return answerFrom(0)
}

/** The route that says what a request is for. A guard or a fallback with a wildcard does not. */
export function operationAt(settings: Settings, found: Destination): Step['checked'] | undefined {
  const [served] = found.served
  return stepsOf(settings, found, served).find(({ own }) => !own.shape.hasWildcard)?.checked ?? served
}

/** Of routes with one shape, such as `/pets/{id}` and `/pets/{name}`, the first whose parameters fit. */
function bestOf(matches: readonly Match<Route>[], { request, url }: Arrival): Match<Route> | undefined {
  const fits = ({ route, params }: Match<Route>): boolean => {
    try {
      return parametersOf(route.operation, request, url, params).faults.length === 0
    } catch {
      // The checks will meet it again, and answer for it.
      return false
    }
  }
  return (matches.length > 1 && matches.find(fits)) || matches[0]
}

/** Under a contract, a handler of `/notes/:slug` is not asked for its `/notes/feed`, and one of `/notes/new` is a new route. */
function stepsOf({ contract }: Settings, found: Destination, served: Match<Route> | undefined): Step[] {
  return found.own.flatMap((own): Step[] => {
    if (!contract || !served) return [{ own, checked: own }]
    const order = own.shape.hasWildcard ? 0 : byExactness(own.shape, served.shape)
    return order > 0 ? [] : [{ own, checked: order === 0 ? served : own }]
  })
}

/** A handler may have its own names for an operation's parameters. */
function paramsFor({ own, checked }: Step, { params }: Call): Call['params'] {
  if (own.shape.key !== checked.shape.key) return { ...own.params, ...params }
  const renamed = own.shape.names.map((name, i) => [name, params[checked.shape.names[i] as string]])
  return { ...params, ...Object.fromEntries(renamed) }
}

function noRoute({ site }: Settings, { path }: Destination, { method }: Request): HttpError {
  const allowed = site.methodsAt(path)
  if (allowed.length === 0) return new HttpError(404, `The API has no route ${method} ${path}.`)
  return new HttpError(405, `${path} does not take ${method}.`, [], { Allow: allowed.join(', ') })
}
