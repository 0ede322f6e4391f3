import type { Schema } from '@mocksmith/core'
import { createRowMaker, outlineOf, schemaIn, setOwn, show, type Outline } from '@mocksmith/core/adapter'
import { isThenable } from '../db/database'
import { databaseOf } from '../db/mock-db'
import { DB_DEFAULTS } from '../db/options'
import { badOption } from '../errors'
import { copyFor, NO_FIT } from '../rows/fit'
import type { ContractRequest } from '../types/contract-api'
import type { Operation } from '../types/operation'
import type { Plain } from '../values/paths'
import { toWire } from '../values/wire'
import type { Call, Route } from './call'
import { choiceFor } from './declared/contract-routes'
import type { Reads } from './handler-results'
import { JSON_TYPE } from './media-types'
import { paramsOf, type Renames } from './request/search'
import { HttpError, isResponse, json } from './responses'
import { patternOf } from './routing/pattern'

/** What lies around one of the user's routes, for one request. */
interface Surroundings {
  /** The contract's route that it stands in for. */
  readonly declared: Route | undefined
  readonly reads: Reads
  readonly next: () => Promise<Response>
}

/** One entry of the option `routes`. */
export interface OwnRoute {
  readonly operation: Operation
  /** Whether it has a way to call `next`. */
  readonly mayPass: boolean
  readonly run: (call: Call, around: Surroundings) => Response | Promise<Response>
}

type Handler = (
  request: Readonly<Record<keyof ContractRequest<never, never, never, never>, unknown>>,
) => unknown

/** How deep an envelope may hide the field that a path's parameter fills. */
const ENVELOPE_LEVELS = 2

export function ownRoute(route: string, given: unknown, renames: Renames): OwnRoute {
  const pattern = patternOf(route, 'A key of "routes"')
  const schema = schemaIn(given)
  if (schema) {
    const name = pattern.path.split('/').findLast((part) => /^\w/.test(part)) ?? ''
    const operation = { ...pattern, responses: { 200: { content: { [JSON_TYPE]: schema } } } }
    return { operation, mayPass: false, run: (call) => mockAnswer(given, name, call, renames) }
  }
  if (typeof given !== 'function')
    throw badOption(`The route "${route}" must be a schema, a factory or a function, but is ${show(given)}.`)
  return {
    operation: { ...pattern, responses: {} },
    // A function's length does not count a rest parameter.
    mayPass: given.length > 0 || String(given).includes('...'),
    run: (call, around) => handlerAnswer(given as Handler, call, around),
  }
}

/** The URL is the seed. A parameter of the path goes into the field of its name: `/profiles/7` has the id 7. */
function mockAnswer(
  source: unknown,
  name: string,
  { url, base, params, state }: Call,
  renames: Renames,
): Response {
  const database = databaseOf(state.db)
  const search = [...paramsOf(url, renames)].sort(([a], [b]) => (a < b ? -1 : 1))
  const seed = `${database.seed} ${url.pathname.slice(base.length)} ${JSON.stringify(search)}`
  const maker = createRowMaker(source, name, DB_DEFAULTS, { ...database.options, seed })
  const overrides = fieldsNamed(params, outlineOf(schemaIn(source) as Schema), ENVELOPE_LEVELS)
  return json(toWire(maker.row(0, overrides).draw().input))
}

/** A value goes to the field of its name, or else into the one object that has such a field. */
function fieldsNamed(values: Plain, { fields }: Outline, levels: number): Plain | undefined {
  const stated: Plain = {}
  const others: Plain = {}
  for (const [key, given] of Object.entries(values)) {
    const field = fields.get(key)
    const value = field ? copyFor(given, field, undefined) : given
    if (value !== NO_FIT) setOwn(field ? stated : others, key, value)
  }
  const inner = [...(levels > 0 ? fields : [])].flatMap(([key, field]) => {
    const value = Object.hasOwn(stated, key) ? undefined : fieldsNamed(others, field, levels - 1)
    return value ? [[key, value] as const] : []
  })
  const all = { ...stated, ...(inner.length === 1 ? Object.fromEntries(inner) : {}) }
  return Object.keys(all).length > 0 ? all : undefined
}

function handlerAnswer(
  handler: Handler,
  call: Call,
  { declared, reads, next }: Surroundings,
): Promise<Response> {
  const { params, query, headers, cookies, body, request, user, state } = call
  let passed: Promise<Response> | undefined
  const responseTo = (result: unknown): Response | Promise<Response> => {
    if (isResponse(result)) return result
    if (result === undefined && passed) return passed
    if (result === undefined && ['GET', 'HEAD'].includes(request.method))
      throw new HttpError(404, 'Nothing was found.')
    if (!declared)
      return result === undefined ? new Response(null, { status: 204 }) : json(reads.asJson(result))
    const { schema } = choiceFor(call)
    return declared.answer(call, { value: reads.asOverride(result, schema && outlineOf(schema)) })
  }
  // The response is made while the handler is still watched, so that a result which cannot be sent undoes its writes.
  return reads.watch((watcher) => {
    const pass = async (): Promise<Response> => {
      watcher.isWaiting = true
      return next().finally(() => (watcher.isWaiting = false))
    }
    const result = handler({
      params,
      query,
      headers,
      cookies,
      body,
      request,
      user,
      db: state.db,
      next: () => (passed ??= pass()),
    })
    const finish = (value: unknown): unknown => {
      watcher.isWaiting = true
      return responseTo(value)
    }
    return isThenable(result) ? result.then(finish) : finish(result)
  }) as Promise<Response>
}
