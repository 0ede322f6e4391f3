import { MockError } from '@mocksmith/core'
import { getOwn, isPlain, show } from '@mocksmith/core/adapter'
import { attempting, badOption } from '../errors'
import type { Layout } from '../layout/layout'
import type { Batch } from '../layout/order'
import { buildBatch, generatedRows, type RowSource } from '../rows/build'
import { byKeys, declared, STORED, withUndeclared } from '../rows/exact'
import { HeldCopies } from '../rows/held-copies'
import type { Store } from '../store/store'
import type { Table } from '../store/table'
import { isEmpty, type Plain } from '../values/paths'
import { fromTagged } from '../values/tagged'
import { expectPlainData } from '../values/untrusted'
import { fromWire } from '../values/wire'
import type { Saved, SavedTable } from './snapshot'
import { sparse } from './sparse'

/** For a row that lacks a field, which a factory's defaults may then supply. */
const INCOMPLETE = { ...STORED, ignoresFactory: false }

/** A new store with the saved rows, and generated ones in each table that was not saved. */
export function restored(present: Store, batches: readonly Batch[], saved: Saved): Store {
  const store = present.blank()
  for (const batch of batches) restoreBatch(store, batch, saved)
  store.clock = Math.max(store.clock, saved.clock ?? -Infinity)
  for (const table of store.tables.values()) {
    const { created = 0, lastKey = 0, deletedKeys = [] } = saved.tables.get(table.layout.name) ?? {}
    table.nextIndex = Math.max(table.nextIndex, created)
    table.lastKey = Math.max(table.lastKey, lastKey)
    table.deletedKeys = new Set(deletedKeys)
  }
  return store
}

function restoreBatch(store: Store, batch: Batch, saved: Saved): void {
  const build = (most: number): void =>
    buildBatch(store, batch, (table) => {
      const rows = saved.tables.get(table.layout.name)
      if (rows) return savedRows(store, table, rows)
      return { ...generatedRows(store, table), count: Math.min(table.layout.count, most) }
    })
  try {
    build(Infinity)
  } catch (error) {
    // The saved rows may be too few to be the targets of all the rows that were asked for. That is no fault of theirs.
    if (!(error instanceof MockError) || batch.every(({ name }) => saved.tables.has(name))) throw error
    const isCycle = batch.some(({ references }) => references.some(({ isCyclic }) => isCyclic))
    const fitted = isCycle ? 0 : store.table(batch[0] as Layout).rows.length
    for (const layout of batch) store.add(layout, store.table(layout).maker)
    build(fitted)
  }
}

/** Saved rows as overrides, which leave only the fields that the schema has gained to be generated. */
function savedRows(store: Store, table: Table, { rows, isTagged }: SavedTable): RowSource {
  const { layout } = table
  const { name, outline, route, key } = layout
  const taskAt = (position: number): string => {
    const row = inputs[position] ?? rows[position]
    const hasKey = key.every((field) => !isEmpty(getOwn(row, field)))
    return `restore ${hasKey ? `row ${table.keyOf(row)}` : `the row at index ${position}`} of "${name}"`
  }
  const inputs: Plain[] = []
  for (const row of rows) {
    const read = (): Plain => {
      if (!isPlain(row)) throw badOption(`A row must be an object, but is ${show(row)}.`)
      if (!isTagged) expectPlainData(row)
      return fromWire(isTagged ? fromTagged(row) : row, outline) as Plain
    }
    inputs.push(attempting(() => taskAt(inputs.length), read))
  }
  const stated = inputs.map(
    (input) => byKeys(sparse(declared(input, outline) as Plain, layout), route) as Plain,
  )
  const isWhole = (row: Plain): boolean =>
    [...outline.branchFor(row).fields.keys()].every((field) => Object.hasOwn(row, field))
  return {
    count: rows.length,
    stated,
    taskAt,
    optionsAt: (position) => (isWhole(stated[position] as Plain) ? STORED : INCOMPLETE),
    heldAt: (position) => new HeldCopies(store, table, declared(inputs[position], outline)),
    finish: (content, position) => ({
      ...content,
      input: withUndeclared(content.input, inputs[position], outline) as Plain,
    }),
  }
}
