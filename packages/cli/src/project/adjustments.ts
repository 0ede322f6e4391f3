import * as backend from '@mocksmith/backend'
import type { ApiOptions, MockDb } from '@mocksmith/backend'
import type { MockOptions } from '@mocksmith/core'
import { getOwn, isPlain } from '@mocksmith/core/adapter'
import { counted, showStatus } from '../io/terminal'
import { Loader } from '../load/loader'
import { isSource, type Source } from './project'

/** A table as `mockDb` takes it. */
export interface Table {
  readonly schema: Source
  readonly count?: number | undefined
  readonly rows?: readonly unknown[] | undefined
}

/** What the command line changes about a db and an api. */
export interface Adjustments {
  /** These yield to the user's own options. */
  readonly defaults?: MockOptions
  /** These outrank the user's own options. */
  readonly options?: MockOptions
  readonly table?: (table: Table, name: string) => Table
  readonly api?: Pick<ApiOptions, 'base' | 'delay'>
}

type Makers = Pick<typeof backend, 'mockDb' | 'mockApi'>

const MANY_ROWS = 20_000

const adjustedDbs = new WeakSet<object>()

/** Refuses to ignore a flag. The imports of an installed package are out of the loader's reach. */
export function expectAdjusted(db: MockDb, { options, table, api }: Adjustments): void {
  if (adjustedDbs.has(db) || (!table && Object.keys({ ...options, ...api }).length === 0)) return
  throw new Error(
    'The db is made inside an installed package, where flags cannot change it. Call mockDb() in a file of your own.',
  )
}

/** `mockDb` and `mockApi`, obeying the command line. */
export function adjustedMakers(adjustments: Adjustments, makers: Makers = backend): Makers {
  const { defaults, options, table: adjust, api } = adjustments
  const mockDb = (tables: unknown, own?: MockOptions): MockDb => {
    const given = adjust && isPlain(tables) ? eachTable(tables, adjust) : tables
    const stated = Object.entries(own ?? {}).filter(([, value]) => value !== undefined)
    const db = announced(given, () =>
      makers.mockDb(given as never, { ...defaults, ...Object.fromEntries(stated), ...options }),
    )
    adjustedDbs.add(db)
    return db
  }
  const mockApi = (db: MockDb, own?: ApiOptions): unknown => {
    const given = { ...own, ...api }
    // The server is not at the origin that a whole URL names, but has the same paths.
    return makers.mockApi(
      db,
      URL.canParse(given.base ?? '') ? { ...given, base: new URL(given.base ?? '').pathname } : given,
    )
  }
  return { mockDb, mockApi } as Makers
}

/** A db is built in one go, so all that a terminal can show of a large one is that it is under way. */
function announced(tables: unknown, build: () => MockDb): MockDb {
  const counts = Object.values(Object(tables) as object).map((table) => Number(getOwn(table, 'count')) || 0)
  const rows = counts.reduce((sum, count) => sum + count, 0)
  if (rows < MANY_ROWS) return build()
  showStatus(`Building ${counted(rows, 'related row')}…`)
  try {
    return build()
  } finally {
    showStatus('')
  }
}

/** An entry that is no table is left for `mockDb` to refuse. */
function eachTable(tables: object, adjust: NonNullable<Adjustments['table']>): object {
  const entries = Object.entries(tables).map(([name, given]: [string, unknown]) => {
    const table = (isSource(given) ? { schema: given } : given) as Table | undefined
    return [name, isSource(table?.schema) ? adjust(table, name) : given] as const
  })
  return Object.fromEntries(entries)
}

/** The table with this many rows, or as it is if no count is given. Stated rows beyond the count are left out. */
export function withCount(table: Table, count: number | undefined): Table {
  return count === undefined ? table : { ...table, count, rows: table.rows?.slice(0, count) }
}

/**
 * A loader that hands the user's files the adjusted `mockDb` and `mockApi`. Making a second db afterwards
 * would not do, since their own routes and set-up code use the first.
 */
export function createLoader(adjustments: Adjustments): Loader {
  return new Loader((specifier, exports) => {
    if (/^zod(\/|$)/.test(specifier)) forgetSchemaIds(exports)
    if (!/^@?mocksmith\/backend$/.test(specifier)) return exports
    return { ...(exports as Makers), ...adjustedMakers(adjustments, exports as Makers), __esModule: true }
  })
}

/** Early versions of Zod 4 throw when `.meta({ id })` repeats an id, as it does when a file is loaded again. */
function forgetSchemaIds(zod: unknown): void {
  const { globalRegistry } = zod as { globalRegistry?: { _idmap?: Map<string, unknown> } }
  globalRegistry?._idmap?.clear()
}
