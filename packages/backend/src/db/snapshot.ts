import { getOwn, isPlain, show, suggest } from '@mocksmith/core/adapter'
import { attempting, badOption } from '../errors'
import type { Store } from '../store/store'
import type { Snapshot } from '../types/db'
import { parseInstant } from '../values/instants'
import { toTagged } from '../values/tagged'

const FORMAT = 'mocksmith-db'
const VERSION = 1

export function snapshotOf(store: Store): Snapshot {
  const tables = [...store.tables.values()].map(
    ({ layout: { name }, rows, nextIndex, lastKey, deletedKeys }) => {
      const saved = rows.map(({ content }) =>
        attempting(
          () => `save row ${content.key} of "${name}"`,
          () => toTagged(content.input),
        ),
      )
      return [
        name,
        {
          created: nextIndex,
          lastKey,
          ...(deletedKeys.size > 0 && { deletedKeys: [...deletedKeys].sort() }),
          rows: saved,
        },
      ]
    },
  )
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
  readonly deletedKeys: readonly string[]
  readonly isTagged: boolean
}

/** The tables that saved rows may go to. */
export interface KnownTables {
  /** The table that takes the rows which were saved under a name. */
  tableFor(savedName: string): string | undefined
  /** Asked for only to word an error. */
  names(): readonly string[]
}

export function readSaved(data: unknown, known: KnownTables): Saved {
  const expected = '$restore takes what $snapshot() returned, or the parsed content of a json-server db.json'
  if (!isPlain(data)) throw badOption(`${expected}, but got ${show(data)}.`)
  const isTagged = data.format === FORMAT
  if (isTagged && data.version !== VERSION)
    throw badOption(
      `This release reads snapshots of version ${VERSION}, but this one has version ${show(data.version)}. Upgrade @mocksmith/backend.`,
    )
  const given = isTagged ? data.tables : data
  if (!isPlain(given)) throw badOption(`The snapshot's "tables" must be an object, but is ${show(given)}.`)

  const tables = new Map<string, SavedTable>()
  for (const [name, table] of Object.entries(given)) {
    const rows = isTagged ? getOwn(table, 'rows') : table
    // A db.json may also hold `$schema`, and single objects such as `profile`.
    const to = known.tableFor(name)
    if (to === undefined && (Array.isArray(rows) ? rows.length === 0 : !isTagged)) continue
    if (to === undefined)
      throw badOption(
        `Cannot restore "${name}": the db has no such table. Add it, or take it out of the data. ${suggest(name, known.names(), 'tables')}`,
      )
    if (!Array.isArray(rows))
      throw badOption(`Cannot restore "${name}": its rows must be an array, but are ${show(rows)}.`)
    const count = (key: string): number => {
      const value = getOwn(table, key)
      return isTagged && Number.isSafeInteger(value) ? Math.max(0, value as number) : 0
    }
    const deleted = getOwn(table, 'deletedKeys')
    const deletedKeys = Array.isArray(deleted) ? deleted.map(String) : []
    tables.set(to, { rows, created: count('created'), lastKey: count('lastKey'), deletedKeys, isTagged })
  }
  const isEmpty = Object.keys(data).every((key) => key === '$schema')
  if (!isTagged && tables.size === 0 && !isEmpty)
    throw badOption(`${expected}, but this has none of the db's tables.`)
  return { clock: isTagged && typeof data.clock === 'string' ? parseInstant(data.clock) : undefined, tables }
}
