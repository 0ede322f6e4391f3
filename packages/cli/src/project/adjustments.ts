import {
  explainContract,
  isContract,
  type Contract,
  type ApiOptions,
  type DbOptions,
  type Host,
} from '@mocksmith/backend'
import { getOwn, isPlain } from '@mocksmith/core/adapter'
import { counted, showStatus } from '../io/terminal'
import { openIfReal, withRealTablesOpen, type IsReal } from './real-tables'
import { isSource, type Source } from './source'

/** A table as `mockDb` takes it, or an entry in a contract's `tables`, which has no schema. */
export interface Table {
  readonly schema?: Source
  readonly count?: number | undefined
  readonly rows?: readonly unknown[] | undefined
}

/** What the command line changes about a db and an api. */
export interface Adjustments {
  /** These outrank the user's own options. */
  readonly options?: DbOptions
  /** Whether dates are those of today, and writes those of now, where no option states a date. */
  readonly isLive?: boolean
  /** The table to make in place of one that is given. */
  readonly table?: ((table: Table, name: string) => Table) | undefined
  readonly api?: Pick<ApiOptions, 'base' | 'delay' | 'onUnknownKeys'>
  /** Hears the options of each db and contract. */
  readonly onOptions?: (options: DbOptions) => void
  /** Whether a real API answers a route, so that its table has rows which the mock lacks. */
  readonly isReal?: IsReal | undefined
  /** The file that will fill the db. */
  readonly stateFile?: string | undefined
}

const MANY_ROWS = 20_000
const LIVE: DbOptions = { refDate: 'today', now: () => new Date() }

/** Makes `mockDb` and `mockApi` obey the command line. What they cannot take is left for them to refuse. */
export function hostOf({ options, isLive, table: adjust, api, onOptions, isReal }: Adjustments): Host {
  const dataOptions = (own: object): object => {
    const stated = { ...withoutUndefined(own), ...options }
    onOptions?.(stated)
    return isLive && stated.refDate === undefined ? { ...LIVE, ...stated } : stated
  }
  const contractOptions = (contract: Contract, own: { tables?: unknown }): object => {
    if (!adjust) return dataOptions(own)
    const tables = { ...(own.tables as Record<string, Table> | undefined) }
    for (const name of new Set(explainContract(contract).flatMap(({ table }) => table ?? [])))
      tables[name] = adjust(tables[name] ?? {}, name)
    return dataOptions({ ...own, tables })
  }
  return {
    db: (given, own = {}) => {
      const steps = [adjust, isReal && openIfReal(isReal)]
      const tables = steps.reduce((all, step) => (step && isPlain(all) ? eachTable(all, step) : all), given)
      announce(tables)
      return [tables, isPlain(own) ? dataOptions(own) : own]
    },
    api: (source, own = {}) => {
      if (!isPlain(own)) return own
      const given: ApiOptions = {
        ...(isContract(source) ? contractOptions(source, withRealTablesOpen(source, own, isReal)) : own),
        ...api,
        ...withoutUndefined({ onUnknownKeys: own.onUnknownKeys }),
      }
      // The server is not at the origin that a whole URL names, but has the same paths.
      return URL.canParse(given.base ?? '') ? { ...given, base: new URL(given.base ?? '').pathname } : given
    },
  }
}

function withoutUndefined(options: object): DbOptions {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined))
}

/** A db is built in one go, so all that a terminal can show of a large one is that it is under way. */
function announce(tables: unknown): void {
  const counts = Object.values(Object(tables) as object).map((table) => Number(getOwn(table, 'count')) || 0)
  const rows = counts.reduce((sum, count) => sum + count, 0)
  if (rows < MANY_ROWS) return
  showStatus(`Building ${counted(rows, 'related row')}…`)
  queueMicrotask(() => showStatus(''))
}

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
