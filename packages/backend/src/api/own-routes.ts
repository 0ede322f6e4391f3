import type { Schema } from '@mocksmith/core'
import { createRowMaker, isEqual, outlineOf, schemaIn, show } from '@mocksmith/core/adapter'
import { DB_DEFAULTS, type Database, type Watcher } from '../db/database'
import { badOption } from '../errors'
import { copyFor, NO_FIT } from '../rows/fit'
import type { Content } from '../store/table'
import type { RouteHandler } from '../types/api'
import { toWire, wireOf } from '../values/wire'
import { patternOf, type Call, type Endpoint } from './endpoint'
import { paramsOf } from './query'
import { HttpError, json } from './responses'

/** One entry of the `routes` option. */
export function ownEndpoint(database: Database, route: string, given: unknown): Endpoint {
  const pattern = patternOf(route, 'A key of "routes"')
  const name = pattern.path.split('/').findLast((part) => /^\w/.test(part)) ?? ''
  if (schemaIn(given)) return { ...pattern, answer: (call) => mockAnswer(database, given, name, call) }
  if (typeof given === 'function')
    return { ...pattern, answer: (call) => handlerAnswer(database, given as RouteHandler, call) }
  throw badOption(`The route "${route}" must be a schema, a factory or a function, but is ${show(given)}.`)
}

/** The URL is the seed. A parameter of the path goes into the field of its name: `/profiles/7` has the id 7. */
function mockAnswer(
  database: Database,
  source: unknown,
  name: string,
  { url, base, params, query }: Call,
): Response {
  const search = [...query].sort(([a], [b]) => (a < b ? -1 : 1))
  const path = url.pathname.slice(base.length)
  const options = { ...database.options, seed: `${database.seed} ${path} ${JSON.stringify(search)}` }
  const { fields } = outlineOf(schemaIn(source) as Schema)
  const stated = Object.entries(params).flatMap(([key, text]) => {
    const field = fields.get(key)
    const value = field ? copyFor(text, field, undefined) : NO_FIT
    return value === NO_FIT ? [] : [[key, value] as const]
  })
  const overrides = stated.length > 0 ? Object.fromEntries(stated) : undefined
  return json(toWire(createRowMaker(source, name, DB_DEFAULTS, options).row(0, overrides).draw().input))
}

async function handlerAnswer(database: Database, handler: RouteHandler, call: Call): Promise<Response> {
  const { params, request, parsedBody: body } = call
  const query = Object.fromEntries(
    [...paramsOf(call.url, new Map())].map(([name, values]) => [
      name,
      values.length > 1 ? values : values[0],
    ]),
  )
  const read = new WeakMap<object, Content>()
  const watcher: Watcher = { undos: [], onRead: (output, content) => read.set(output, content) }
  let result: unknown
  try {
    result = await database.watched(watcher, () => handler({ params, query, body, request }))
  } catch (error) {
    if (isResponse(error)) return error
    throw error
  }
  if (isResponse(result)) return result
  if (result === undefined && request.method === 'GET') throw new HttpError(404, 'Nothing was found.')
  if (result === undefined) return new Response(null, { status: 204 })
  // A row is read as its schema's output, but the wire carries the input.
  const asStored = (object: object): unknown => {
    const content = read.get(object)
    return content && isEqual(toWire(object), toWire(content.output)) ? content.input : object
  }
  return json(wireOf(result, asStored))
}

/** Not by `instanceof`, since a test runner or a server may have put another class in the place of `Response`. */
function isResponse(value: unknown): value is Response {
  const { status, headers, arrayBuffer } = Object(value) as Partial<Response>
  return typeof status === 'number' && typeof headers?.get === 'function' && typeof arrayBuffer === 'function'
}
