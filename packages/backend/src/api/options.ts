import type { Schema } from '@mocksmith/core'
import { expectKeys, isPlain, optionNames, schemaIn, show, suggest } from '@mocksmith/core/adapter'
import { badOption } from '../errors'
import type { Layout } from '../layout/layout'
import type { ApiOptions } from '../types/api'
import type { Contract } from '../types/operation'
import type { Plain } from '../values/paths'
import type { Route } from './call'
import { spanOf, type Span } from './control/delays'
import { contractRoutes } from './declared/contract-routes'
import { tableRoutes } from './json-server/table-routes'
import { ownRoute } from './own-routes'
import type { Renames } from './request/search'
import { matcherAmong, withoutEndSlash, type Matcher } from './routing/pattern'
import { Site } from './routing/site'

/** The options that a db and a contract share. */
export const SERVER_OPTIONS = ['base', 'delay', 'routes', 'bodies', 'auth', 'scenarios', 'onUnknownKeys']
const DB_OPTIONS = ['list', 'params', 'expose']

/** `mockApi`'s options, checked. An API's forks share them. */
export interface Settings extends Pick<ApiOptions, 'auth' | 'onUnknownKeys'> {
  readonly base: string
  /** `undefined` where the base is a path, which any origin may have. */
  readonly origin: string | undefined
  readonly site: Site
  /** `undefined` for a db. */
  readonly contract: Contract | undefined
  readonly delay: Span
  readonly bodies: readonly (readonly [Matcher, Schema])[]
  readonly scenarios: ReadonlyMap<string, NonNullable<ApiOptions['scenarios']>[string]>
}

export function dbSettings(layouts: readonly Layout[], options: Plain): Settings {
  expectKeys("mockApi's second argument", options, [...SERVER_OPTIONS, ...DB_OPTIONS])
  const renames: Renames = new Map(entriesOf('params', options.params).map(renameOf))
  const envelope = functionOf('list', options.list, '({ rows, total }) => ({ data: rows, total })')
  const served = tableRoutes({ exposed: exposedOf(layouts, options.expose), renames, envelope })
  return settingsOf(options, undefined, served, renames)
}

export function contractSettings(contract: Contract, options: Plain): Settings {
  const misplaced = DB_OPTIONS.find((name) => name in options)
  if (misplaced)
    throw badOption(`"${misplaced}" is for a db. A contract states its own routes, parameters and lists.`)
  const names = [...SERVER_OPTIONS, 'tables', 'now', ...optionNames()]
  for (const name of Object.keys(options).filter((each) => !names.includes(each)))
    throw badOption(`There is no option "${name}". ${suggest(name, names, 'options')}`)
  return settingsOf(options, contract, contractRoutes(contract), new Map())
}

function settingsOf(
  options: Plain,
  contract: Contract | undefined,
  served: readonly Route[],
  renames: Renames,
): Settings {
  const { origin, path } = baseOf(options.base)
  const declared = options.base === undefined ? (contract?.basePaths ?? []) : []
  const bases = [...new Set([...declared.map(basePathOf), path])].sort((a, b) => b.length - a.length)
  const own = entriesOf('routes', options.routes).map(([route, given]) => ownRoute(route, given, renames))
  const site = new Site(bases, own, served)
  const bodies = entriesOf('bodies', options.bodies).map(([route, given]) => {
    const schema = schemaIn(given)
    if (!schema) throw badOption(`The body of "${route}" must be a schema, but is ${show(given)}.`)
    return [matcherAmong(site.routes, route, 'A key of "bodies"'), schema] as const
  })
  const scenarios = entriesOf('scenarios', options.scenarios).map(
    ([name, given]) =>
      [name, functionOf(`scenarios.${name}`, given, '({ db }) => db.notes.clear()') as never] as const,
  )
  return {
    base: (origin ?? '') + path,
    origin,
    site,
    contract,
    bodies,
    delay: spanOf('"delay"', options.delay),
    scenarios: new Map(scenarios),
    auth: functionOf('auth', options.auth, '({ request, db }) => db.users.get(1)'),
    onUnknownKeys: functionOf(
      'onUnknownKeys',
      options.onUnknownKeys,
      '({ route, keys }) => console.warn(route, keys)',
    ),
  }
}

function entriesOf(option: string, value: unknown): [string, unknown][] {
  if (value !== undefined && !isPlain(value))
    throw badOption(`"${option}" must be an object, but is ${show(value)}.`)
  return Object.entries(value ?? {}).filter(([, each]) => each !== undefined)
}

function functionOf(
  option: string,
  value: unknown,
  example: string,
): ((given: unknown) => unknown) | undefined {
  if (value === undefined || typeof value === 'function') return value as undefined
  throw badOption(`"${option}" must be a function, as in ${example}, but is ${show(value)}.`)
}

function renameOf([name, meaning]: [string, unknown]): [string, string | false] {
  if (meaning === false || typeof meaning === 'string') return [name, meaning]
  throw badOption(`"params.${name}" must be the name that it stands for, or false, but is ${show(meaning)}.`)
}

function exposedOf(layouts: readonly Layout[], expose: unknown): Layout[] {
  const names = layouts.map(({ name }) => name)
  const wanted = expose ?? names
  if (!Array.isArray(wanted))
    throw badOption(`"expose" must be an array of table names, but is ${show(expose)}.`)
  for (const name of wanted) {
    if (!names.includes(name))
      throw badOption(`"expose" names no table ${show(name)}. ${suggest(String(name), names, 'tables')}`)
    if (/[/:*?#{}%\\]|^\.+$/.test(name))
      throw badOption(`The table ${show(name)} cannot be part of a URL. Give it a plainer name.`)
  }
  return layouts.filter(({ name }) => wanted.includes(name))
}

function baseOf(base: unknown = ''): { origin: string | undefined; path: string } {
  const isWhole = typeof base === 'string' && /^https?:\/\//i.test(base)
  if (typeof base !== 'string' || /[?#*]|^\/\//.test(base) || (isWhole ? !isUrl(base) : base.includes(':')))
    throw badOption(
      `"base" must be a path such as '/api', or a whole URL that starts with http, but is ${show(base)}.`,
    )
  const url = isWhole ? new URL(base) : undefined
  return { origin: url?.origin, path: basePathOf(url?.pathname ?? base) }
}

/** As a URL spells it, with no slash at its end. */
function basePathOf(path: string): string {
  return withoutEndSlash(new URL(`http://localhost/${path.replace(/^\//, '')}`).pathname)
}

function isUrl(text: string): boolean {
  try {
    return Boolean(new URL(text))
  } catch {
    return false
  }
}
