import type { Schema } from '@mocksmith/core'
import type { ContractApiOptions, ContractDb } from './contract-api'
import type { FactoryOf, MockDbBase } from './db'
import type { Contract, Operation } from './operation'
import type { ParamsIn } from './path-params'

type Method = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE' | 'HEAD' | 'OPTIONS'

/** A method and a path below `base`, as in `'POST /orders/:id/cancel'`. `*` stands for any method or any path. */
export type RoutePattern = `${Method | '*'} ${'/' | '*'}${string}`

/** A query that no schema speaks of. A parameter that is repeated has an array. */
export type QueryText = Readonly<Record<string, string | readonly string[] | undefined>>

/** What every handler is given, beside the parts of its request. */
export interface RouteContext<Db = MockDbBase, User = unknown> {
  /** Its body is still unread. */
  readonly request: Request
  /** The tables of the API, or of the fork that the request came to. */
  readonly db: Db
  /** What the option `auth` gave. */
  readonly user: User
  /** Gives the response that this route would replace. */
  readonly next: () => Promise<Response>
}

/** What a route's handler is told of a request. */
export interface RouteRequest<
  Param extends string = string,
  Db = MockDbBase,
  User = unknown,
> extends RouteContext<Db, User> {
  /** The parts of the path that the pattern names with a colon. */
  readonly params: Readonly<Record<Param, string>>
  readonly query: QueryText
  /** Its JSON, form, text or bytes, or what its schema in `bodies` made of it. `undefined` if there is none. */
  readonly body: unknown
}

/** Returns a row or any other data, or a `Response`. It may be async. */
export type RouteHandler<Param extends string = string, Db = MockDbBase, User = unknown> = (
  request: RouteRequest<Param, Db, User>,
) => unknown

/** One page of a list, for the `list` option. */
export interface ListPage {
  /** The rows as JSON holds them. */
  readonly rows: Record<string, unknown>[]
  /** How many rows pass the filters, on all pages. */
  readonly total: number
  /** From 1. */
  readonly page: number
  /** The total, if the request asked for no page. */
  readonly perPage: number
}

/** Milliseconds, or a range that they are drawn from. `Infinity` never answers. */
export type Delay = number | { readonly min: number; readonly max: number }

type NoUser = undefined | null | false | ''

/** What `mockApi` takes, for a db or a contract. */
export interface ServerOptions<Db extends MockDbBase = MockDbBase, User = unknown> {
  /** Where the API is: a path such as `/api`, on any origin, or a whole URL. Default: the root. */
  readonly base?: string | undefined
  /** How long to wait before each answer. */
  readonly delay?: Delay | undefined
  /** Schemas that the body of a request must pass first. */
  readonly bodies?: { readonly [P in RoutePattern]?: Schema } | undefined
  /** Says who sent a request, before it is checked. With no user, a secured operation answers 401. */
  readonly auth?:
    | ((context: { readonly request: Request; readonly db: Db }) => User | NoUser | Promise<User | NoUser>)
    | undefined
  /** States that `api.scenario` puts the API in, by name. */
  readonly scenarios?:
    Readonly<Record<string, (context: { readonly db: Db; readonly api: MockApi<Db> }) => unknown>> | undefined
  /** Hears of the keys of a body that no schema has, such as `note.titel`, which are dropped. */
  readonly onUnknownKeys?:
    ((found: { readonly route: string; readonly keys: readonly string[] }) => void) | undefined
}

/** What `mockApi` takes for a db. */
export interface ApiOptions<
  Pattern extends string = RoutePattern,
  Db extends MockDbBase = MockDbBase,
  User = unknown,
> extends ServerOptions<Db, User> {
  /** Routes of your own, which come before the tables'. A schema answers with the same mock for the same URL. */
  readonly routes?:
    | {
        readonly [P in Pattern]?:
          Schema | FactoryOf<Schema> | RouteHandler<ParamsIn<P>, Db, NoInfer<User> | undefined>
      }
    | undefined
  /** The tables that get routes. Default: all. */
  readonly expose?: readonly TableName<Db>[] | undefined
  /** Makes the body of a list, for an API with an envelope. Default: the rows alone. */
  readonly list?: ((page: ListPage) => unknown) | undefined
  /** An app's own query parameters: the name that each stands for, or `false` to ignore it. */
  readonly params?: Readonly<Record<string, string | false>> | undefined
}

/** Any text fits, so that options which were typed without their db still fit one. */
type TableName<Db> = Exclude<keyof Db & string, keyof MockDbBase> | (string & {})

/** How `api.fail` answers. */
export interface FailOptions {
  /** Default: 500. */
  readonly status?: number | undefined
  /** How many requests fail. Default: all, until `api.reset()`. */
  readonly times?: number | undefined
  /** Default: the error that a contract declares for the status, or else `{ message }`. */
  readonly body?: unknown
  readonly headers?: Readonly<Record<string, string>> | undefined
  /** Fails as a lost connection does, with no answer at all. */
  readonly network?: boolean | undefined
}

/** One call that an API has answered. */
export interface LoggedRequest {
  readonly method: string
  /** Below the base. */
  readonly path: string
  readonly query: QueryText
  /** As it was sent: JSON, the fields of a form, text or bytes. */
  readonly body: unknown
  /** 0 for a lost connection. */
  readonly status: number
}

/** A REST API over a db or a contract. Its functions need no `this`. */
export interface MockApi<Db extends MockDbBase = MockDbBase> {
  readonly db: Db
  /** With no slash at its end, so empty for the root. */
  readonly base: string
  /** `undefined` for an API over a db. */
  readonly contract: Contract | undefined
  /** Every route, below `base`. Your own come first. */
  readonly routes: readonly string[]
  /** The names in the option `scenarios`. */
  readonly scenarios: readonly string[]
  /** The latest 1,000 calls, the oldest first. Fewer, if their bodies are over 10 MB in all. */
  readonly requests: readonly LoggedRequest[]
  /** Stands in for `fetch`. A path that is not the API's gets a 404. */
  readonly fetch: (input: string | URL | Request, init?: RequestInit) => Promise<Response>
  /** Answers a request, or gives `undefined` and leaves it unread if its path is not the API's. */
  readonly handle: (request: Request) => Promise<Response | undefined>
  /** Makes the requests that match fail, before they change anything. */
  readonly fail: (route: RoutePattern, options?: FailOptions) => void
  /** Makes the requests that match wait this long, in place of the option `delay`. */
  readonly delay: (route: RoutePattern, time: Delay) => void
  /** Resets the API, and then applies one of the option `scenarios`. Await it if that is async. */
  readonly scenario: (name: string) => Promise<void> | undefined
  /** Clears the failures, the delays and the requests, and resets the db. */
  readonly reset: () => void
  /** An independent copy, with the present rows, failures and delays, and no requests. */
  readonly fork: () => MockApi<Db>
}

/** The type of `mockApi`. */
export interface MockApiFunction {
  <Routes, Pattern extends RoutePattern = never, User = unknown>(
    contract: Contract<Routes>,
    options?: ContractApiOptions<Routes, Pattern, User>,
  ): MockApi<ContractDb<Routes>>
  <Db extends MockDbBase, Pattern extends RoutePattern = never, User = unknown>(
    db: Db,
    options?: ApiOptions<Pattern, NoInfer<Db>, User>,
  ): MockApi<Db>
}

/** What `describeApi` gives. */
export interface ApiInfo {
  /** Also a db's, and the routes of your own. A function declares no responses. */
  readonly operations: Operation[]
  readonly contract: Contract | undefined
  /** The paths that it answers below. The root is empty. */
  readonly bases: string[]
  readonly scenarios: string[]
}

/** What `findOperation` gives. */
export interface FoundOperation {
  readonly operation: Operation
  /** The text of each parameter of the path. */
  readonly params: Readonly<Record<string, string>>
  /** Below the base. */
  readonly path: string
}
