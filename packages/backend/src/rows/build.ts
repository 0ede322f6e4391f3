import { getOwn, isEqual, isPlain, type RowOptions } from '@mocksmith/core/adapter'
import { attempting } from '../errors'
import type { Batch } from '../layout/order'
import type { Store } from '../store/store'
import { newRow, valuesIn, type Content, type Row, type Table } from '../store/table'
import { compose } from './compose'
import { byKeys } from './exact'
import { Work, type Stage } from './job'

/** Copies and embedded rows settle in as many passes as their chain is long. */
const MAX_PASSES = 200

/** Where a table's rows come from: `mockDb`'s arguments, or a snapshot. */
export interface RowSource {
  readonly count: number
  /** The overrides of the first rows, or of all. */
  readonly stated: readonly unknown[]
  readonly indexAt?: (position: number) => number
  readonly optionsAt?: (position: number) => RowOptions
  /** What is being done, for an error's message. */
  readonly taskAt: (position: number) => string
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

interface Slot {
  readonly table: Table
  readonly source: RowSource
  readonly row: Row
  readonly position: number
}

/** Fills a batch of empty tables, whose targets outside the batch are filled already. */
export function buildBatch(store: Store, batch: Batch, sourceOf: (table: Table) => RowSource): void {
  const work = new Work(store)
  const slots = batch.flatMap((layout) => slotsOf(store.table(layout), sourceOf))
  const make = ({ table, source, row, position }: Slot, stage?: Stage): boolean => {
    const before = row.content as Content | undefined
    const request = {
      table,
      row,
      overrides: source.stated[position],
      options: source.optionsAt?.(position),
      position,
      stage,
    }
    const made = attempting(
      () => source.taskAt(position),
      () => compose(work, request),
    )
    if (before) table.withdraw(row)
    else table.rows.push(row)
    row.content = source.finish?.(made, position) ?? made
    if (stage?.isKeyOnly) row.content = { ...row.content, marks: row.content.marks.slice(0, 1) }
    table.enter(row)
    return before !== undefined && !isEqual(before.input, row.content.input)
  }

  if (!batch.some(({ references }) => references.some(({ isCyclic }) => isCyclic))) {
    for (const slot of slots) make(slot)
    return
  }
  // Rows that refer to each other get their keys first, and the rest once every key is known.
  for (const slot of slots) make(slot, { isKeyOnly: true })
  const changedAt = new Map<Row, number>()
  const madeAt = new Map<Row, number>()
  let turn = 0
  const remake = (slot: Slot, createdAt?: number): void => {
    madeAt.set(slot.row, ++turn)
    if (make(slot, { kept: slot.row.content, createdAt })) changedAt.set(slot.row, turn)
  }
  for (const slot of slots) remake(slot)
  for (let pass = 0, before = -1; pass < MAX_PASSES && before < turn; pass++) {
    before = turn
    const times = pass < 3 ? laterTimes(slots) : undefined
    for (const slot of slots) {
      const { row } = slot
      const isOutdated = row.content.links.some(
        ({ reference, target }) =>
          (reference.isEmbedded || reference.copies.length > 0) &&
          (changedAt.get(target) ?? 0) > (madeAt.get(row) as number),
      )
      if (isOutdated || times?.has(row)) remake(slot, times?.get(row) ?? row.content.createdAt)
    }
  }
}

function slotsOf(table: Table, sourceOf: (table: Table) => RowSource): Slot[] {
  const source = sourceOf(table)
  const slots = Array.from({ length: source.count }, (_, position) => {
    return { table, source, position, row: newRow(source.indexAt?.(position) ?? position) }
  })
  table.nextIndex = (slots.at(-1)?.row.index ?? -1) + 1
  source.stated.forEach((overrides, position) => reserve(table, (slots[position] as Slot).row, overrides))
  return slots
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

/** The rows that are older than a target, and when they must be created instead. A ring of rows shares one time. */
function laterTimes(slots: readonly Slot[]): Map<Row, number> {
  const times = new Map<Row, number>()
  const timeOf = (row: Row): number | undefined => times.get(row) ?? row.content.createdAt
  const movable = slots.filter(({ row, source }) => row.content.createdAt !== undefined && !source.finish)
  for (let hasMoved = true; hasMoved;) {
    hasMoved = false
    for (const { row } of movable) {
      for (const { target } of row.content.links) {
        if (!((timeOf(target) as number) > (timeOf(row) as number))) continue
        times.set(row, timeOf(target) as number)
        hasMoved = true
      }
    }
  }
  return times
}
