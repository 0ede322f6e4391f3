import type { Schema } from '@mocksmith/core'
import type { FactoryOf, MockDbBase } from './db'

type Method = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE'

/** A method and a path below `base`, as in `'POST /orders/:id/cancel'`. `*` stands for any method or any path. */
export type RoutePattern = `${Method | '*'} ${'/' | '*'}${string}`

/** What a route's handler is told of a request. */
export interface RouteRequest<Param extends string = string> {
  /** The parts of the path that the pattern names with a colon. */
  readonly params: Readonly<Record<Param, string>>
  /** The query's parameters. One that is repeated has an array. */
  readonly query: Readonly<Record<string, string | readonly string[] | undefined>>
  /** The JSON body, or what its schema in `bodies` made of it. `undefined` if there is none. */
  readonly body: unknown
  /** For its headers. Its body has been read. */
  readonly request: Request
}

/** Returns a row or any other data, or a `Response`. It may be async. */
export type RouteHandler<Param extends string = string> = (request: RouteRequest<Param>) => unknown

type ParamsIn<Pattern> = string extends Pattern
  ? string
  : Pattern extends `${string}:${infer Rest}`
    ? Rest extends `${infer Name}/${infer More}`
      ? Name | ParamsIn<More>
      : Rest
    : never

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

/** What `mockApi` takes. */
export interface ApiOptions<Pattern extends string = RoutePattern> {
  /** Where the API is: a path such as `/api`, on any origin, or a whole URL. Default: the root. */
  readonly base?: string | undefined
  /** Milliseconds to wait before each answer. */
  readonly delay?: number | { readonly min: number; readonly max: number } | undefined
  /** Routes of your own, which come before the tables'. A schema answers with the same mock for the same URL. */
  readonly routes?:
    { readonly [P in Pattern]?: Schema | FactoryOf<Schema> | RouteHandler<ParamsIn<P>> } | undefined
  /** Schemas that the body of a request must pass first. */
  readonly bodies?: { readonly [P in RoutePattern]?: Schema } | undefined
  /** Makes the body of a list, for an API with an envelope. Default: the rows alone. */
  readonly list?: ((page: ListPage) => unknown) | undefined
  /** An app's own query parameters: the name that each stands for, or `false` to ignore it. */
  readonly params?: Readonly<Record<string, string | false>> | undefined
}

/** How `api.fail` answers. */
export interface FailOptions {
  /** Default: 500. */
  readonly status?: number | undefined
  /** How many requests fail. Default: all, until `api.reset()`. */
  readonly times?: number | undefined
  /** Default: `{ message }`. */
  readonly body?: unknown
}

/** A REST API over a db. Its functions need no `this`. */
export interface MockApi<Db extends MockDbBase = MockDbBase> {
  readonly db: Db
  /** With no slash at its end, so empty for the root. */
  readonly base: string
  /** Every route, below `base`, in the order in which they are tried. */
  readonly routes: readonly string[]
  /** Stands in for `fetch`. A path that is not the API's gets a 404. */
  readonly fetch: (input: string | URL | Request, init?: RequestInit) => Promise<Response>
  /** Answers a request, or gives `undefined` and leaves it unread if its path is not the API's. */
  readonly handle: (request: Request) => Promise<Response | undefined>
  /** Makes the requests that match fail, before they change anything. */
  readonly fail: (route: RoutePattern, options?: FailOptions) => void
  /** Clears the failures, and resets the db. */
  readonly reset: () => void
}
