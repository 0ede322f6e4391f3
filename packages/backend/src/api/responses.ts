import { MockError } from '@mocksmith/core'
import { breachOf } from '../errors'
import type { Place } from '../types/operation'
import type { Path } from '../values/paths'

export const STATUS_OF = { invalid: 422, conflict: 409, missing: 404 } as const

/** One objection to a request. */
export interface Fault {
  /** Default: the body. */
  readonly place?: Place
  readonly path: readonly PropertyKey[] | Path
  readonly message: string
}

/** Ends a request with an error's status and JSON. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly faults: readonly Fault[] = [],
    readonly headers: Readonly<Record<string, string>> = {},
  ) {
    super(message)
  }
}

export function json(body: unknown, status = 200, headers: Record<string, string> = {}): Response {
  const response = new Response(JSON.stringify(body) ?? 'null', {
    status,
    headers: { 'Content-Type': 'application/json; charset=utf-8', 'X-Content-Type-Options': 'nosniff' },
  })
  for (const [name, value] of Object.entries(headers)) response.headers.set(name, value)
  return response
}

/** A refusal whose message is fit to show, since some clients show nothing else. */
export function rejection(faults: readonly Fault[], status = 422): HttpError {
  const [first, ...others] = new Set(
    faults.map(({ path, message }) => (path.length > 0 ? `${nameOf(path)}: ${message}` : message)),
  )
  const more = others.length > 0 ? ` (and ${others.length} more)` : ''
  return new HttpError(status, `${first ?? 'The body is not valid'}${more}`, faults)
}

/** The body of an error whose shape no contract declares. */
export function errorBody({ message, faults }: HttpError): unknown {
  // Reversed, so that the first objection to a field is the one that stays.
  const placed = faults
    .filter(({ path }) => path.length > 0)
    .map(({ path, message }) => [nameOf(path), message])
  const errors = { ...Object.fromEntries(placed), ...Object.fromEntries(placed.toReversed()) }
  return placed.length > 0 ? { message, errors } : { message }
}

/** The status and message for whatever was thrown. */
export function asHttpError(error: unknown): HttpError {
  if (error instanceof HttpError) return error
  const breach = breachOf(error)
  if (breach === undefined || !(error instanceof MockError))
    return new HttpError(500, String((error as Partial<Error> | undefined)?.message ?? error))
  return breach === 'invalid'
    ? rejection(faultsOf(error))
    : new HttpError(STATUS_OF[breach], error.message, error.issues)
}

export function faultsOf({ issues, path, code, reason }: MockError): readonly Fault[] {
  if (issues.length > 0) return issues
  return [{ path, message: code === 'unknown-key' ? 'Unrecognized key' : reason }]
}

/** As forms name their fields: `items.0.quantity`. */
export function nameOf(path: Fault['path']): string {
  return path.map(String).join('.')
}

/** Not by `instanceof`, since a test runner or a server may have put another class in the place of `Response`. */
export function isResponse(value: unknown): value is Response {
  const { status, headers, arrayBuffer } = Object(value) as Partial<Response>
  return typeof status === 'number' && typeof headers?.get === 'function' && typeof arrayBuffer === 'function'
}
