import { databaseOf } from '../db/mock-db'
import type { State } from '../state/exchange'
import type { Arrival } from './call'
import { Delays } from './control/delays'
import { Failures } from './control/failures'
import { RequestLog } from './control/request-log'
import { errorResponse } from './declared/errors'
import { dispatch, operationAt } from './dispatch'
import type { Settings } from './options'
import { outgoing, preflightResponse } from './outgoing'
import { NO_PAYLOAD, payloadOf } from './request/payload'
import { json } from './responses'
import type { Destination } from './routing/site'

// A registered symbol, so that an api from the CommonJS build is known to the ESM one.
export const SERVER = Symbol.for('mocksmith.api')

/** The status that servers log for a client that has gone away. */
const ABORTED = 499

/** One API or fork. It takes a request through the delays and the failures to its route, and keeps a note of it. */
export class Server {
  readonly log = new RequestLog()

  constructor(
    readonly settings: Settings,
    readonly state: State,
    readonly failures = new Failures(settings.site.routes),
    readonly delays = new Delays(settings.site.routes, settings.delay, databaseOf(state.db).seed),
  ) {}

  /** `undefined` for a request that is not this API's. */
  async handle(request: Request): Promise<Response | undefined> {
    const { origin, site } = this.settings
    const { method, headers } = request
    const url = new URL(request.url)
    if (origin !== undefined && url.origin !== origin) return undefined
    const asked = method === 'OPTIONS' ? headers.get('Access-Control-Request-Method') : null
    const found = site.locate(asked ?? method, url)
    if (method === 'OPTIONS' && (asked !== null || !found || !takesOptions(found)))
      return (found ?? site.locate(asked ?? 'GET', url)) && preflightResponse(request)
    if (!found) return undefined

    const payload = method === 'GET' || method === 'HEAD' ? NO_PAYLOAD : await payloadOf(request)
    const arrival: Arrival = { request, url, base: found.base, payload, state: this.state, user: undefined }
    const response = await this.answer(found, arrival)
    this.log.add(arrival, found.path, response.status)
    return outgoing(response, request)
  }

  reset(): void {
    this.failures.clear()
    this.delays.clear()
    this.log.clear()
    this.state.reset()
  }

  fork(): Server {
    return new Server(this.settings, this.state.fork(), this.failures.fork(), this.delays.fork())
  }

  private async answer(found: Destination, arrival: Arrival): Promise<Response> {
    const { method, signal } = arrival.request
    const waiting = this.delays.wait(method, found.path, signal)
    if (waiting) await waiting
    if (signal.aborted) return json({ message: 'The request was aborted.' }, ABORTED)
    const failure = this.failures.take(method, found.path)
    if (!failure) return dispatch(this.settings, found, arrival)
    return (
      failure.response?.() ??
      errorResponse(failure.error, arrival, operationAt(this.settings, found)?.route.operation)
    )
  }
}

function takesOptions({ own, served }: Destination): boolean {
  return [...own, ...served].some(({ route }) => route.operation.method === 'OPTIONS')
}
