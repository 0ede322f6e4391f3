// Which of an operation's declared answers a request gets.
import type { Schema } from '@mocksmith/core'
import { getOwn, suggest } from '@mocksmith/core/adapter'
import { parseAccept } from 'hono/utils/accept'
import type { DeclaredResponse, Operation } from '../../types/operation'
import { isJsonType, isWithin, mediaTypeOf } from '../media-types'
import type { Preference } from '../request/prefer'
import { HttpError } from '../responses'
import { routeName } from '../routing/pattern'

/** One status of an operation, in one media type. */
export interface Choice {
  readonly status: number
  readonly declared: DeclaredResponse | undefined
  /** As it is declared. `undefined` for an answer with no body. */
  readonly type: string | undefined
  readonly schema: Schema | undefined
}

const BODILESS = [204, 205, 304]

/** What an operation declares for a status: by its number, by its class such as `4XX`, or by `default`. */
export function responseFor({ responses }: Operation, status: number): DeclaredResponse | undefined {
  return responses[status] ?? responses[`${Math.floor(status / 100)}XX`] ?? responses.default
}

/** A client that accepts none of the declared types still gets one, as from most servers. */
export function choiceOf(operation: Operation, status: number, { headers }: Request): Choice {
  const declared = responseFor(operation, status)
  const all = BODILESS.includes(status) ? [] : Object.keys(declared?.content ?? {})
  const rank = (type: string): number =>
    (declared?.content[type] ? 0 : 2) + (isJsonType(mediaTypeOf(type)) ? 0 : 1)
  const types = all.sort((a, b) => rank(a) - rank(b))
  const ranges = types.length > 1 ? parseAccept(headers.get('Accept') ?? '').filter(({ q }) => q > 0) : []
  const accepted = ranges.flatMap((range) => types.filter((type) => isWithin(mediaTypeOf(type), range.type)))
  const type = accepted[0] ?? types[0]
  return { status, declared, type, schema: (type !== undefined && declared?.content[type]) || undefined }
}

/** The status of a request that succeeds. */
function successOf({ method, responses }: Operation): number {
  if (method === 'POST' && responses[201]) return 201
  const keys = Object.keys(responses).sort()
  const key = keys.find((each) => /^2/.test(each)) ?? keys.find((each) => /^3(?!04)/.test(each))
  if (key === undefined) return responses.default ? 200 : 204
  return key === '3XX' ? 302 : Number(key.replace('XX', '00'))
}

/** 400 and 422 both say that a request is wrong, so either gives way to the one that is declared. */
export function declaredStatus({ responses }: Operation, status: number): number {
  const other = status === 400 ? 422 : status === 422 ? 400 : status
  return !responses[status] && responses[other] ? other : status
}

/** The status that a request asks for by its code or by an example's name. Like Prism, a 404 if there is none. */
export function preferredStatus(operation: Operation, { code, example }: Preference): number {
  const { responses } = operation
  if (code !== undefined) {
    if (/^[2-5]\d\d$/.test(code) && responseFor(operation, Number(code))) return Number(code)
    const all = Object.keys(responses).join(', ')
    throw new HttpError(
      404,
      `"${routeName(operation)}" declares no answer with the code ${code}. It has ${all}.`,
    )
  }
  const success = successOf(operation)
  if (example === undefined) return success
  const statuses = [
    success,
    ...Object.keys(responses)
      .map(Number)
      .filter((status) => status >= 200),
  ]
  return (
    statuses.find((status) => getOwn(responseFor(operation, status)?.examples, example) !== undefined) ??
    success
  )
}

/** The example that a request asks for: by name, or the first, as Prism gives where it is not dynamic. */
export function preferredExample({ declared, status }: Choice, { example, dynamic }: Preference): unknown {
  const examples = declared?.examples ?? {}
  if (example === undefined) {
    const isStatic = dynamic === 'false' || (dynamic === undefined && status >= 400)
    return isStatic ? Object.values(examples)[0] : undefined
  }
  if (Object.hasOwn(examples, example)) return examples[example]
  const names = Object.keys(examples)
  const hint = names.length > 0 ? suggest(example, names, 'examples') : 'It has none.'
  throw new HttpError(404, `The ${status} has no example "${example}". ${hint}`)
}
