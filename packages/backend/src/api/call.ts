import type { Schema } from '@mocksmith/core'
import type { State } from '../state/exchange'
import type { Operation } from '../types/operation'
import type { Plain } from '../values/paths'
import type { Payload } from './request/payload'
import type { PathParams } from './routing/shape'

/** A request, as far as it is read before its operation is asked. */
export interface Arrival {
  readonly request: Request
  readonly url: URL
  /** The path of the base that the URL lies below. */
  readonly base: string
  readonly payload: Payload
  /** The data of the API or the fork that it came to. */
  readonly state: State
  /** What the option `auth` gave. */
  readonly user: unknown
}

/** A request that has passed an operation's checks. Each part is its schema's output, where it has a schema. */
export interface Call extends Arrival {
  readonly operation: Operation
  /** The text of each parameter of the path. */
  readonly texts: PathParams
  readonly params: Plain
  readonly query: Plain
  readonly headers: Plain
  readonly cookies: Plain
  readonly body: unknown
  /** The body as its schema takes it in. */
  readonly input: unknown
  /** The body's schema in the option `bodies`. */
  readonly gate: Schema | undefined
  /** Tells the option `onUnknownKeys`, if there is one. */
  readonly onUnknownKeys: ((keys: readonly string[]) => void) | undefined
}

/** What a handler returned in the place of a contract's answer, which may be nothing. */
export interface Stated {
  readonly value: unknown
}

/** An operation, and what answers it. json-server's dialect, a contract and the option `routes` each make these. */
export interface Route {
  readonly operation: Operation
  /** Only a contract's routes are given `stated`. */
  readonly answer: (call: Call, stated?: Stated) => Response | Promise<Response>
}
