import type { RowMaker } from '@mocksmith/core/adapter'
import type { Layout } from '../layout/layout'
import { SECOND } from '../values/instants'
import { Table, type Content, type Row } from './table'

/** What a write does to each row that it touches. No content means that the row is deleted. */
export type Changes = Map<Row, { readonly table: Table; readonly content: Content | undefined }>

/** The state of a db. A write is worked out in full first, and only then committed, which cannot fail. */
export class Store {
  readonly tables = new Map<Layout, Table>()
  /** The time of the next write, in epoch milliseconds. */
  clock: number

  constructor(
    readonly makers: ReadonlyMap<Layout, RowMaker>,
    readonly refDate: number,
  ) {
    this.clock = refDate
    for (const [layout, maker] of makers) this.tables.set(layout, new Table(layout, maker))
  }

  get size(): number {
    let size = 0
    for (const { rows } of this.tables.values()) size += rows.length
    return size
  }

  table(layout: Layout): Table {
    return this.tables.get(layout) as Table
  }

  /** Makes the changes, and returns a function that undoes them while they are the latest. */
  commit(changes: Changes): () => void {
    const { clock } = this
    const before = [...changes].map(([row, { table }]) => ({ row, table, content: row.content }))
    const tables = [...new Set(before.map(({ table }) => table))]
    const saved = tables.map(({ rows, nextIndex, lastKey }) => ({ rows, nextIndex, lastKey }))
    const lengths = tables.map(({ rows }) => rows.length)
    const shrunk = new Set<Table>()

    for (const { row, table, content } of before) if (content) table.withdraw(row)
    for (const [row, { table, content }] of changes) {
      if (!content) shrunk.add(table)
      else {
        if (!row.content) table.rows.push(row)
        table.nextIndex = Math.max(table.nextIndex, row.index + 1)
        row.content = content
        table.enter(row)
      }
    }
    for (const table of shrunk)
      table.rows = table.rows.filter((row) => !changes.has(row) || changes.get(row)?.content)
    this.clock += SECOND

    return () => {
      for (const [row, { table, content }] of changes) if (content) table.withdraw(row)
      for (const { row, table, content } of before) {
        row.content = content
        if (content) table.enter(row)
      }
      tables.forEach((table, i) => (Object.assign(table, saved[i]).rows.length = lengths[i] as number))
      this.clock = clock
    }
  }

  /** Returns a function that makes a new store with the rows as they are now. It takes the rows over. */
  checkpoint(): () => Store {
    const saved = [...this.tables.values()].map(({ layout, rows, nextIndex }) => ({
      layout,
      nextIndex,
      rows: [...rows],
      contents: rows.map((row) => row.content),
    }))
    const { makers, refDate } = this
    return () => {
      const store = new Store(makers, refDate)
      for (const { layout, rows, contents, nextIndex } of saved) {
        const table = Object.assign(store.table(layout), { rows: [...rows], nextIndex })
        rows.forEach((row, i) => {
          row.content = contents[i] as Content
          table.enter(row)
        })
      }
      return store
    }
  }
}
