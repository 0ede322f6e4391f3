import { getOwn, isPlain, show, suggest } from '@mocksmith/core/adapter'
import { attempting, badOption } from '../errors'
import type { Layout } from '../layout/layout'
import { expectRoomFor } from '../layout/read-tables'
import type { Store } from '../store/store'
import type { Snapshot } from '../types/db'
import { parseInstant } from '../values/instants'
import { toTagged } from '../values/tagged'

const FORMAT = 'mocksmith-db'
const VERSION = 1

export function snapshotOf(store: Store): Snapshot {
  const tables = [...store.tables.values()].map(({ layout: { name }, rows, nextIndex, lastKey }) => {
    const saved = rows.map(({ content }) =>
      attempting(
        () => `save row ${content.key} of "${name}"`,
        () => toTagged(content.input),
      ),
    )
    return [name, { created: nextIndex, lastKey, rows: saved }]
  })
  return {
    format: FORMAT,
    version: VERSION,
    clock: new Date(store.clock).toISOString(),
    tables: Object.fromEntries(tables),
  }
}

/** What a snapshot or a `db.json` holds, checked as far as its outline. */
export interface Saved {
  readonly clock: number | undefined
  readonly tables: ReadonlyMap<string, SavedTable>
}

export interface SavedTable {
  readonly rows: readonly unknown[]
  readonly created: number
  readonly lastKey: number
  readonly isTagged: boolean
}

export function readSaved(data: unknown, layouts: readonly Layout[]): Saved {
  const expected = '$restore takes what $snapshot() returned, or the parsed content of a json-server db.json'
  if (!isPlain(data)) throw badOption(`${expected}, but got ${show(data)}.`)
  const isTagged = data.format === FORMAT
  if (isTagged && data.version !== VERSION)
    throw badOption(
      `This release reads snapshots of version ${VERSION}, but this one has version ${show(data.version)}. Upgrade @mocksmith/backend.`,
    )
  const given = isTagged ? data.tables : data
  if (!isPlain(given)) throw badOption(`The snapshot's "tables" must be an object, but is ${show(given)}.`)

  const names = layouts.map(({ name }) => name)
  const tables = new Map<string, SavedTable>()
  for (const [name, table] of Object.entries(given)) {
    const rows = isTagged ? getOwn(table, 'rows') : table
    // A db.json may also hold `$schema`, and single objects such as `profile`.
    if (!names.includes(name) && (Array.isArray(rows) ? rows.length === 0 : !isTagged)) continue
    if (!names.includes(name))
      throw badOption(
        `Cannot restore "${name}": the db has no such table. Add it, or take it out of the data. ${suggest(name, names, 'tables')}`,
      )
    if (!Array.isArray(rows))
      throw badOption(`Cannot restore "${name}": its rows must be an array, but are ${show(rows)}.`)
    const count = (key: string): number => {
      const value = getOwn(table, key)
      return isTagged && Number.isSafeInteger(value) ? Math.max(0, value as number) : 0
    }
    tables.set(name, { rows, created: count('created'), lastKey: count('lastKey'), isTagged })
  }
  if (!isTagged && tables.size === 0) throw badOption(`${expected}, but this has none of the db's tables.`)
  expectRoomFor(layouts.reduce((sum, { name, count }) => sum + (tables.get(name)?.rows.length ?? count), 0))
  return { clock: isTagged && typeof data.clock === 'string' ? parseInstant(data.clock) : undefined, tables }
}
