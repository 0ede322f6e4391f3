// What passes between the server, which knows HTTP, and the state, which knows tables. All of it is plain data.
import type { Schema } from '@mocksmith/core'
import type { DbOptions, MockDb } from '../types/db'
import type { Operation } from '../types/operation'
import type { ContractTableOptions } from '../types/state'
import type { Plain } from '../values/paths'

/** A db's options, and the corrections to what is worked out. */
export interface StateOptions extends DbOptions {
  readonly tables?: Readonly<Record<string, ContractTableOptions | undefined>> | undefined
}

/** A request that has passed its operation's checks. */
export interface StateRequest {
  /** One of the contract's own objects. */
  readonly operation: Operation
  readonly url: URL
  /** The text of each parameter of the path, decoded. */
  readonly params: Readonly<Record<string, string>>
  /** As its schema puts it out, so with defaults. */
  readonly query: Readonly<Plain>
  /** In lower case. */
  readonly headers: Readonly<Plain>
  /** As its schema takes it in, so with no default added and no transform run. */
  readonly body: unknown
  /** What the option `auth` gave. */
  readonly user: unknown
  /** The success that is to be answered, and the schema of its body in the chosen media type, if it has one. */
  readonly status: number
  readonly schema: Schema | undefined
  /** The headers that this response declares. */
  readonly responseHeaders?: Readonly<Record<string, Schema>> | undefined
  /** What a handler returned. It is laid over the answer, and the operation's own write is not made. */
  readonly override?: unknown
}

export interface StateAnswer {
  readonly status: number
  /** Those that the state knows, such as `Link` and `Location`. */
  readonly headers: Readonly<Record<string, string>>
  /** Valid input of the schema, for `toWire`. `undefined` with no schema. It may share parts with stored rows. */
  readonly body: unknown
  /** What the operation is taken to do, such as `sign-in`. */
  readonly does?: string | undefined
}

export interface StateRefusal {
  /** `invalid` is the operation's 400 or 422, `missing` a 404 and `conflict` a 409. */
  readonly refused: 'invalid' | 'missing' | 'conflict'
  readonly message: string
  readonly faults: readonly { readonly path: readonly PropertyKey[]; readonly message: string }[]
}

/** What is wanted of a value that no table holds. */
export interface Wish {
  readonly operation: Operation
  /** The same text gives the same value. */
  readonly seed: string
  /** What the value is called, such as a header's name. */
  readonly name?: string | undefined
  /** A part of the value. Whatever the schema would reject is passed over. */
  readonly wanted?: unknown
  /** What a handler returned. It is obeyed, or a `MockError` is thrown. */
  readonly override?: unknown
}

/** The tables behind a contract, and the answers that they give. */
export interface State {
  readonly db: MockDb
  /** `undefined` where the operation has no state. */
  answer(request: StateRequest): StateAnswer | StateRefusal | undefined
  /** Valid input with no `writeOnly` field. Where nothing is valid: the nearest value, and one warning. */
  complete(schema: Schema, wish: Wish): unknown
  reset(): void
  /** An independent copy, from the present state. */
  fork(): State
}
