import {
  expectKeys,
  isPlain,
  outlineOf,
  schemaIn,
  show,
  suggest,
  type Outline,
} from '@mocksmith/core/adapter'
import type { Database } from '../db/database'
import { badOption } from '../errors'
import type { ApiOptions } from '../types/api'
import { matcherOf, overlaps, patternOf, withoutEndSlash, type Endpoint, type Pattern } from './endpoint'
import { ownEndpoint } from './own-routes'
import { tableEndpoints } from './table-routes'

/** A longer wait makes a timer fire at once. */
const MAX_DELAY = 2 ** 31 - 1

export type Matcher = ReturnType<typeof matcherOf>

/** `mockApi`'s options, checked. */
export interface Settings {
  readonly base: string
  /** `undefined` where the base is a path, which any origin may have. */
  readonly origin: string | undefined
  readonly basePath: string
  readonly delay: { readonly min: number; readonly max: number }
  readonly own: readonly Endpoint[]
  readonly tables: readonly Endpoint[]
  readonly bodies: readonly (readonly [Matcher, Outline])[]
  readonly renames: ReadonlyMap<string, string | false>
}

export function readOptions(database: Database, options: ApiOptions): Settings {
  expectKeys("mockApi's second argument", options, ['base', 'delay', 'routes', 'bodies', 'list', 'params'])
  const { list } = options
  if (list !== undefined && typeof list !== 'function')
    throw badOption(
      `"list" must be a function, as in ({ rows, total }) => ({ data: rows, total }), but is ${show(list)}.`,
    )
  for (const { name } of database.layouts.filter((layout) => /[/:*?#{}%\\]|^\.+$/.test(layout.name)))
    throw badOption(`The table ${show(name)} cannot be part of a URL. Give it a plainer name.`)
  const own = entriesOf('routes', options.routes).map(([route, given]) => ownEndpoint(database, route, given))
  const tables = database.layouts.flatMap((layout) => tableEndpoints(database, layout, list))
  const bodies = entriesOf('bodies', options.bodies).map(([route, given]) => {
    const schema = schemaIn(given)
    if (!schema) throw badOption(`The body of "${route}" must be a Zod schema, but is ${show(given)}.`)
    return [matcherAmong([...own, ...tables], route, 'A key of "bodies"'), outlineOf(schema)] as const
  })
  const renames = entriesOf('params', options.params).map(([name, meaning]) => {
    if (meaning === false || typeof meaning === 'string') return [name, meaning] as const
    throw badOption(
      `"params.${name}" must be the name that it stands for, or false, but is ${show(meaning)}.`,
    )
  })
  return {
    ...baseOf(options.base),
    delay: delayOf(options.delay),
    own,
    tables,
    bodies,
    renames: new Map(renames),
  }
}

/** A pattern that no route can match is a slip, and would make a test pass for the wrong reason. */
export function matcherAmong(routes: readonly Pattern[], text: unknown, subject: string): Matcher {
  const pattern = patternOf(text, subject)
  if (routes.some((route) => overlaps(route, pattern))) return matcherOf(pattern)
  const hint = suggest(String(text), routes.map(routeName), 'routes')
  throw badOption(`The API has no route ${show(text)}. Write it without the base. ${hint}`)
}

export function routeName({ method, path }: Pattern): string {
  return `${method === 'ALL' ? '*' : method} ${path}`
}

function entriesOf(option: string, value: unknown): [string, unknown][] {
  if (value !== undefined && !isPlain(value))
    throw badOption(`"${option}" must be an object, but is ${show(value)}.`)
  return Object.entries(value ?? {}).filter(([, each]) => each !== undefined)
}

function baseOf(base: unknown = ''): Pick<Settings, 'base' | 'origin' | 'basePath'> {
  const isWhole = typeof base === 'string' && /^https?:\/\//i.test(base)
  const text = isWhole ? base : `http://localhost/${String(base).replace(/^\//, '')}`
  if (
    typeof base !== 'string' ||
    /[?#*]|^\/\//.test(base) ||
    (!isWhole && base.includes(':')) ||
    !isUrl(text)
  )
    throw badOption(
      `"base" must be a path such as '/api', or a whole URL that starts with http, but is ${show(base)}.`,
    )
  const url = new URL(text)
  const [origin, basePath] = [isWhole ? url.origin : undefined, withoutEndSlash(url.pathname)]
  return { base: (origin ?? '') + basePath, origin, basePath }
}

function isUrl(text: string): boolean {
  try {
    return Boolean(new URL(text))
  } catch {
    return false
  }
}

function delayOf(delay: unknown = 0): Settings['delay'] {
  const { min = 0, max = min } = isPlain(delay)
    ? expectKeys('"delay"', delay, ['min', 'max'])
    : { min: delay }
  const isTime = (value: unknown): value is number =>
    typeof value === 'number' && value >= 0 && value <= MAX_DELAY
  if (isTime(min) && isTime(max) && min <= max) return { min, max }
  throw badOption(
    `"delay" must be milliseconds, or { min, max } with min not above max, but is ${show(delay)}.`,
  )
}
