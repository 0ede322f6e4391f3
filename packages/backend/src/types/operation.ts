import type { Schema } from '@mocksmith/core'

/** Where a request carries a named value. */
export type Place = 'params' | 'query' | 'headers' | 'cookies'

/** How a list or an object is written as text, in OpenAPI's words. `json` is a parameter that holds JSON. */
export interface Style {
  readonly style:
    | 'form'
    | 'simple'
    | 'label'
    | 'matrix'
    | 'spaceDelimited'
    | 'pipeDelimited'
    | 'tabDelimited'
    | 'deepObject'
    | 'json'
  readonly explode: boolean
}

/** The schema of a body, by media type. `null` where nothing is said of its shape. */
export type Bodies = Readonly<Record<string, Schema | null>>

/** One answer that an operation may give. */
export interface DeclaredResponse {
  /** Empty for an answer with no body. */
  readonly content: Bodies
  readonly headers?: Readonly<Record<string, Schema>> | undefined
  /** Whole bodies by name, for `Prefer: example=name`. */
  readonly examples?: Readonly<Record<string, unknown>> | undefined
}

/** Where a request shows who sent it. */
export interface Credential {
  readonly in: 'headers' | 'query' | 'cookies'
  readonly name: string
  /** The word that an `Authorization` header starts with, such as `Bearer`. */
  readonly scheme?: string | undefined
}

/** One route of an API, as data, whatever kind of contract it came from. */
export interface Operation {
  /** In capitals. A route of the option `routes` may have `*`, for any. */
  readonly method: string
  /** A parameter is `:name` or `{name}`, and may have text around it. */
  readonly path: string
  /** An object schema for each place. The keys of `headers` are in lower case. */
  readonly params?: Schema | undefined
  readonly query?: Schema | undefined
  readonly headers?: Schema | undefined
  readonly cookies?: Schema | undefined
  /** The style of each parameter or form field that states one. */
  readonly styles?: { readonly [P in Place | 'body']?: Readonly<Record<string, Style>> } | undefined
  readonly body?: { readonly required: boolean; readonly content: Bodies } | undefined
  /** By status: `200`, `4XX` or `default`. */
  readonly responses: Readonly<Record<string, DeclaredResponse>>
  /** A request needs all the credentials of any one entry. With no entry, or an empty one, it needs none. */
  readonly security?: readonly (readonly Credential[])[] | undefined
}

/** A list of operations, which `mockApi` serves. `Routes` only types the handlers. */
export interface Contract<Routes = unknown> {
  readonly '~mocksmith': 'contract'
  readonly '~routes'?: Routes
  readonly operations: readonly Operation[]
  /** Paths answer below each of these as well as at the root, unless the option `base` is set. */
  readonly basePaths?: readonly string[] | undefined
  /** The schemas that the contract gives a name, such as OpenAPI's components. */
  readonly schemas?: Readonly<Record<string, Schema>> | undefined
}
