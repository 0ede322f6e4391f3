// The types of handlers and tables, read from what `defineContract` was given.
import type { Input, Output, Overrides, Schema } from '@mocksmith/core'
import type { QueryText, RouteContext, RoutePattern, ServerOptions } from './api'
import type { DbOptions, FactoryOf, MockDbBase } from './db'
import type { ParamsIn, SegmentsIn } from './path-params'
import type { ContractTableOptions } from './state'

type PartOf<Definition, Key extends string, Otherwise> = Definition extends Schema
  ? Otherwise
  : Definition extends { readonly [K in Key]: infer S extends Schema }
    ? Output<S>
    : Otherwise

/** The schema of the answer that succeeds. `null` if it has no body. */
type SuccessOf<Definition> = Definition extends Schema
  ? Definition
  : Definition extends { readonly response: infer Answer }
    ? BodyOf<Answer>
    : Definition extends { readonly responses: infer Answers }
      ? BodyOf<Answers[keyof Answers & (200 | 201 | 202 | 203 | 204 | 206 | '2XX')]>
      : null

type BodyOf<Answer> = Answer extends Schema | null
  ? Answer
  : Answer extends { readonly body: infer S }
    ? S
    : Answer extends { readonly type: string }
      ? unknown
      : null

/** A row of a contract's table. The table is worked out as the API runs, so any field may be asked for. */
export type ContractRow<Known = unknown> = Known & Readonly<Record<string, unknown>>

/** One table of a contract. `Row` has the fields that its item's `GET` shows, where there is one. */
export interface ContractTable<Row = unknown> {
  /** Every row, of all parents. */
  all(): ContractRow<Row>[]
  /** The row with this key, if there is one. */
  get(key: unknown): ContractRow<Row> | undefined
  /** The rows that have these values, or that pass this test. */
  find(where: ContractRow<Partial<Row>> | ((row: ContractRow<Row>) => unknown)): ContractRow<Row>[]
  /** Adds a row. What the overrides leave out is generated. */
  create(overrides?: Readonly<Record<string, unknown>>): ContractRow<Row>
  /** Merges `patch` into a row, and returns it. */
  update(key: unknown, patch: Readonly<Record<string, unknown>>): ContractRow<Row>
  /** Deletes a row, and returns it. */
  delete(key: unknown): ContractRow<Row>
  /** Deletes every row. */
  clear(): void
}

type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never

/** `{ note: Note }` and `{ data: Note, meta }` hold a `Note`. */
type RecordIn<Body> = Body extends readonly (infer Item)[]
  ? Item
  : Body extends { readonly id: unknown }
    ? Body
    : Body extends
          { readonly data: infer Data extends object } | { readonly items: infer Data extends object }
      ? RecordIn<Data>
      : true extends IsUnion<keyof Body>
        ? Body
        : Body[keyof Body] extends object
          ? RecordIn<Body[keyof Body]>
          : Body

type RowAt<Routes, Pattern> = {
  [Key in keyof Routes]: Key extends Pattern
    ? Key extends `${Pattern & string}/${string}`
      ? never
      : Key
    : never
}[keyof Routes] extends infer Key extends keyof Routes
  ? RecordIn<Output<Extract<SuccessOf<Routes[Key]>, Schema>>>
  : never

type RowOf<Routes, Name extends string> = [
  RowAt<Routes, `GET ${string}/${Name}/${':' | '{'}${string}`>,
] extends [never]
  ? [RowAt<Routes, `GET ${string}/${Name}`>] extends [never]
    ? unknown
    : RowAt<Routes, `GET ${string}/${Name}`>
  : RowAt<Routes, `GET ${string}/${Name}/${':' | '{'}${string}`>

type TableNames<Routes> = Exclude<SegmentsIn<keyof Routes>, '' | `${string}${':' | '{'}${string}`>

/** The tables behind a contract, by the words of its paths. */
export type ContractDb<Routes = unknown> = MockDbBase & {
  readonly [Name in TableNames<Routes>]: ContractTable<RowOf<Routes, Name>>
} & { readonly [name: string]: ContractTable }

/** What a handler is told of a request that has passed its operation's checks. */
export interface ContractRequest<Name, Definition, Db, User> extends RouteContext<Db, User> {
  readonly params: Readonly<
    Omit<Record<ParamsIn<Name>, string>, keyof PartOf<Definition, 'params', unknown>> &
      PartOf<Definition, 'params', unknown>
  >
  readonly query: PartOf<Definition, 'query', QueryText>
  readonly headers: PartOf<Definition, 'headers', unknown>
  readonly cookies: PartOf<Definition, 'cookies', unknown>
  readonly body: PartOf<Definition, 'body', unknown>
}

/** An override of the answer, a `Response`, or nothing. */
type Result<Answer> = [Answer] extends [never]
  ? unknown
  : Answer extends Schema
    ? Overrides<Input<Answer>> | Response | undefined | void
    : unknown

type UserOf<Definition, User> = Definition extends { readonly auth: true | object } ? User : User | undefined

/** `unknown` for a route that the contract lacks. */
type DefinitionAt<Routes, Name> = Name extends keyof Routes ? Routes[Name] : unknown

// Not a conditional type, or the compiler would settle `User` before it has read `auth`.
type HandlerOf<Routes, Name, User, Definition = DefinitionAt<Routes, Name>> = (
  request: ContractRequest<Name, Definition, ContractDb<Routes>, UserOf<Definition, User>>,
) => Result<SuccessOf<Definition>> | Promise<Result<SuccessOf<Definition>>>

/** What `mockApi` takes for a contract. Core's options, such as `seed`, shape the rows. */
export interface ContractApiOptions<Routes = unknown, Pattern extends string = RoutePattern, User = unknown>
  extends ServerOptions<ContractDb<Routes>, User>, DbOptions {
  /** Corrects what is worked out for each table. */
  readonly tables?: Readonly<Record<string, ContractTableOptions | undefined>> | undefined
  /** Handlers for the contract's operations, whose data is an override of the answer, and routes of your own. */
  readonly routes?:
    { readonly [P in Pattern]?: Schema | FactoryOf<Schema> | HandlerOf<Routes, P, NoInfer<User>> } | undefined
}
