import type { Schema } from '@mocksmith/core'

type Method = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE' | 'HEAD' | 'OPTIONS'

/** A method and a path, as in `'GET /notes/:slug'` or `'GET /files/{name}.pdf'`. */
export type OperationName = `${Method} /${string}`

/** An answer that has headers, or a body that is not JSON. */
export interface ResponseDetails {
  /** Default: no body, unless `type` is given. */
  readonly body?: Schema | null | undefined
  /** The media type. Default: `'application/json'`. */
  readonly type?: string | undefined
  readonly headers?: Readonly<Record<string, Schema>> | undefined
}

/** The schema of an answer's JSON, `null` for an answer with no body, or its details. */
export type ResponseDefinition = Schema | null | ResponseDetails

/** One operation of a contract, where the schema of its answer does not say enough. */
export interface OperationDefinition {
  /** An object schema. A parameter that it leaves out is text. */
  readonly params?: Schema | undefined
  /** An object schema. Text is read as the type of its field, so nothing needs coercing. */
  readonly query?: Schema | undefined
  readonly headers?: Schema | undefined
  readonly cookies?: Schema | undefined
  /** It may come as JSON, a form, multipart, text or bytes. */
  readonly body?: Schema | undefined
  /** The answer of a request that succeeds: a 200, or a 204 if it is `null`. */
  readonly response?: ResponseDefinition | undefined
  /** The answers by status, such as `201`, `'4XX'` or `default`. */
  readonly responses?:
    { readonly [Status in number | `${1 | 2 | 3 | 4 | 5}XX` | 'default']?: ResponseDefinition } | undefined
  /**
   * Whether a request needs credentials. `true` takes an `Authorization` or `X-API-Key` header, or any cookie.
   * An object names the one place for them.
   */
  readonly auth?:
    | boolean
    | { readonly header: string }
    | { readonly cookie: string }
    | { readonly query: string }
    | undefined
}

/** What `defineContract` takes. */
export type ContractDefinition = { readonly [Name in OperationName]?: Schema | OperationDefinition }
