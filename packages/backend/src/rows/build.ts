import { getOwn, isEqual, isPlain, type RowOptions } from '@mocksmith/core/adapter'
import { attempting } from '../errors'
import type { Batch } from '../layout/order'
import type { Store } from '../store/store'
import { newRow, valuesIn, type Content, type Row, type Table } from '../store/table'
import { compose } from './compose'
import { buildCycle, type Slot } from './cycles'
import { byKeys } from './exact'
import type { HeldCopies } from './held-copies'
import { Work, type Stage } from './job'

/** Where a table's rows come from: `mockDb`'s arguments, or a snapshot. */
export interface RowSource {
  readonly count: number
  /** The overrides of the first rows, or of all. */
  readonly stated: readonly unknown[]
  readonly optionsAt?: (position: number) => RowOptions
  /** What is being done, for an error's message. */
  readonly taskAt: (position: number) => string
  /** For saved rows: the embedded rows that each came with. */
  readonly heldAt?: (position: number) => HeldCopies
  /** For saved rows: puts back what the schema does not know of. */
  readonly finish?: (content: Content, position: number) => Content
}

/** The rows that `mockDb` was asked for. */
export function generatedRows(store: Store, { layout }: Table): RowSource {
  return {
    count: layout.count,
    stated: layout.rows.map((row) => byKeys(row, layout.route, store)),
    taskAt: (position) => `build row ${position + 1} of ${layout.count} of the table "${layout.name}"`,
  }
}

/** Fills a batch of empty tables, whose targets outside the batch are filled already. */
export function buildBatch(store: Store, batch: Batch, sourceOf: (table: Table) => RowSource): void {
  const work = new Work(store)
  const slots = batch.flatMap((layout) => slotsOf(work, store.table(layout), sourceOf(store.table(layout))))
  if (batch.some(({ references }) => references.some(({ isCyclic }) => isCyclic))) buildCycle(slots)
  else for (const { make } of slots) make()
}

function slotsOf(work: Work, table: Table, source: RowSource): Slot[] {
  const isSaved = source.finish !== undefined
  const make = (row: Row, stage: Stage | undefined): boolean => {
    const position = row.index
    const before = row.content as Content | undefined
    const [overrides, options] = [source.stated[position], source.optionsAt?.(position)]
    const held = source.heldAt?.(position)
    const made = attempting(
      () => source.taskAt(position),
      () => compose(work, { table, row, overrides, options, position, stage, held, isSaved }),
    )
    if (before) table.withdraw(row)
    else table.rows.push(row)
    row.content = source.finish?.(made, position) ?? made
    if (stage?.isKeyOnly) row.content = { ...row.content, marks: row.content.marks.slice(0, 1) }
    table.enter(row)
    return before !== undefined && !isEqual(before.input, row.content.input)
  }
  const listsChildren = table.layout.references.some(({ inverse }) => inverse)
  table.nextIndex = source.count
  return Array.from({ length: source.count }, (_, position) => {
    const row = newRow(position)
    if (position < source.stated.length) reserve(table, row, source.stated[position])
    return { row, isSaved, listsChildren, make: (stage) => make(row, stage) }
  })
}

/** Keeps the unique values that a row states from being generated for an earlier one. */
function reserve(table: Table, row: Row, overrides: unknown): void {
  const isWritten = (value: unknown): boolean =>
    typeof value !== 'function' && !isPlain(value) && !getOwn(value, '~mocksmith')
  table.layout.groups.forEach((group) => {
    const values = valuesIn(overrides, group)
    const mark = values.every(isWritten) ? table.markOf(group, values) : undefined
    if (mark !== undefined) table.reserve(group, mark, row)
  })
}
