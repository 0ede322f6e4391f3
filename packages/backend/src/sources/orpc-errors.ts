import { jsonSchema, type Schema } from '@mocksmith/core'
import type { Operation } from '../types/operation'
import type { Plain } from '../values/paths'

/** The errors that a procedure declares, by code. */
export type ErrorMap = Readonly<
  Record<string, { readonly status?: number; readonly message?: string; readonly data?: Schema } | undefined>
>

const STATUSES: Readonly<Record<string, number>> = {
  BAD_REQUEST: 400,
  UNAUTHORIZED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  METHOD_NOT_SUPPORTED: 405,
  NOT_ACCEPTABLE: 406,
  TIMEOUT: 408,
  CONFLICT: 409,
  PRECONDITION_FAILED: 412,
  PAYLOAD_TOO_LARGE: 413,
  UNSUPPORTED_MEDIA_TYPE: 415,
  UNPROCESSABLE_CONTENT: 422,
  TOO_MANY_REQUESTS: 429,
  CLIENT_CLOSED_REQUEST: 499,
  INTERNAL_SERVER_ERROR: 500,
  NOT_IMPLEMENTED: 501,
  BAD_GATEWAY: 502,
  SERVICE_UNAVAILABLE: 503,
  GATEWAY_TIMEOUT: 504,
}

const closed = (properties: Plain): Plain => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
  additionalProperties: false,
})
const TEXT = { type: 'string' }
const ISSUES = closed({
  issues: { type: 'array', items: closed({ path: { type: 'array' }, message: TEXT }) },
})

/** In the shape that oRPC's client reads. Any procedure may also refuse its input, or miss a row. */
export function errorResponsesOf(errorMap: ErrorMap): Operation['responses'] {
  const declared = Object.entries(errorMap).map(([code, error = {}]) =>
    errorOf(code, error.status ?? STATUSES[code] ?? 500, true, error.data, error.message),
  )
  const usual = [errorOf('BAD_REQUEST', 400, false, ISSUES), errorOf('NOT_FOUND', 404, false)]
  const all = [...declared, ...usual.filter(({ status }) => declared.every((each) => each.status !== status))]
  return Object.fromEntries(
    all.map(({ status }) => {
      const [only, ...others] = all.filter((each) => each.status === status).map(({ shape }) => shape)
      const schema = jsonSchema(others.length > 0 ? { anyOf: [only, ...others] } : (only as Plain))
      return [status, { content: { 'application/json': schema } }]
    }),
  )
}

function errorOf(
  code: string,
  status: number,
  defined: boolean,
  data?: unknown,
  message?: string,
): { status: number; shape: Plain } {
  const shape = closed({
    defined: { const: defined },
    code: { const: code },
    status: { const: status },
    message: message === undefined ? TEXT : { ...TEXT, default: message },
    ...(data ? { data } : {}),
  })
  return { status, shape }
}
