import { MockError } from '@mocksmith/core'
import { breachOf } from '../errors'
import type { Path } from '../values/paths'

const STATUS_OF = { invalid: 422, conflict: 409, missing: 404 } as const

/** One objection to a body. */
export interface Fault {
  readonly path: readonly PropertyKey[] | Path
  readonly message: string
}

/** Ends a request with an error's status and JSON. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly faults: readonly Fault[] = [],
  ) {
    super(message)
  }
}

export function json(body: unknown, status = 200, headers: Record<string, string> = {}): Response {
  return new Response(JSON.stringify(body) ?? 'null', {
    status,
    headers: {
      'Content-Type': 'application/json; charset=utf-8',
      'X-Content-Type-Options': 'nosniff',
      ...headers,
    },
  })
}

/** A 422 whose message is fit to show, since some clients show nothing else. */
export function rejection(faults: readonly Fault[]): HttpError {
  const [first, ...others] = new Set(
    faults.map(({ path, message }) => (path.length > 0 ? `${nameOf(path)}: ${message}` : message)),
  )
  const more = others.length > 0 ? ` (and ${others.length} more)` : ''
  return new HttpError(422, `${first ?? 'The body is not valid'}${more}`, faults)
}

/** The answer for whatever was thrown. */
export function errorResponse(error: unknown): Response {
  const { status, message, faults } = asHttpError(error)
  // Reversed, so that the first objection to a field is the one that stays.
  const placed = faults
    .filter(({ path }) => path.length > 0)
    .map(({ path, message }) => [nameOf(path), message])
  const errors = { ...Object.fromEntries(placed), ...Object.fromEntries(placed.toReversed()) }
  return json(placed.length > 0 ? { message, errors } : { message }, status)
}

function asHttpError(error: unknown): HttpError {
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
function nameOf(path: Fault['path']): string {
  return path.map(String).join('.')
}
