import type { RowMaker } from '@mocksmith/core/adapter'
import type { Layout } from '../layout/layout'
import { SECOND } from '../values/instants'
import { newRow, Table, type Content, type Link, type Row } from './table'

/** What a write does to each row that it touches. No content means that the row is deleted. */
export type Changes = Map<Row, { readonly table: Table; readonly content: Content | undefined }>

/** A write that has been worked out and checked, but not made. */
export interface Write<Result = Content> {
  readonly changes: Changes
  /** The row after the write, or as it was before a delete. */
  readonly content: Result
}

/** The state of a db. A write is worked out in full first, and only then committed, which cannot fail. */
export class Store {
  readonly tables = new Map<Layout, Table>()
  /** The time of the next write, in epoch milliseconds, unless `now` tells it. */
  clock: number

  constructor(
    private readonly makers: ReadonlyMap<Layout, RowMaker>,
    readonly refDate: number,
    private readonly now?: () => number,
  ) {
    this.clock = refDate
    for (const [layout, maker] of makers) this.add(layout, maker)
  }

  get size(): number {
    let size = 0
    for (const { rows } of this.tables.values()) size += rows.length
    return size
  }

  /** The time of a write that is made now. */
  get time(): number {
    return this.now?.() ?? this.clock
  }

  table(layout: Layout): Table {
    return this.tables.get(layout) as Table
  }

  /** Gives the store an empty table, in place of the one that it had. That is no write. */
  add(layout: Layout, maker: RowMaker): Table {
    const table = new Table(layout, maker)
    this.tables.set(layout, table)
    return table
  }

  /** Makes the changes, and returns a function that undoes them while they are the latest. */
  commit(changes: Changes): () => void {
    const { clock, time } = this
    const before = [...changes].map(([row, { table }]) => ({ row, table, content: row.content }))
    const tables = [...new Set(before.map(({ table }) => table))]
    const saved = tables.map(({ rows, nextIndex, lastKey }) => ({ rows, nextIndex, lastKey }))
    const lengths = tables.map(({ rows }) => rows.length)
    const shrunk = new Set<Table>()
    const retired = before.filter(({ row, table }) => !changes.get(row)?.content && table.retire(row))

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
    this.clock = time + SECOND

    return () => {
      for (const [row, { table, content }] of changes) if (content) table.withdraw(row)
      for (const { row, table, content } of before) {
        row.content = content
        if (content) table.enter(row)
      }
      tables.forEach((table, i) => (Object.assign(table, saved[i]).rows.length = lengths[i] as number))
      for (const { table, content } of retired) table.deletedKeys.delete(content.marks[0] as string)
      this.clock = clock
    }
  }

  /** A store of the tables that this one began with, and no rows. */
  blank(): Store {
    return new Store(this.makers, this.refDate, this.now)
  }

  /** Returns a function that makes a new store with the rows as they are now. The stores share only values. */
  checkpoint(): () => Store {
    const { clock } = this
    const saved = [...this.tables.values()].map(
      ({ layout, maker, rows, nextIndex, lastKey, deletedKeys }) => ({
        layout,
        deletedKeys: [...deletedKeys],
        maker,
        counters: { nextIndex, lastKey },
        rows: [...rows],
        contents: rows.map((row) => row.content),
      }),
    )
    return () => {
      const store = Object.assign(this.blank(), { clock })
      const copies = new Map<Row, Row>()
      for (const { rows } of saved) for (const row of rows) copies.set(row, newRow(row.index))
      const relinked = (link: Link): Link => ({ ...link, target: copies.get(link.target) as Row })
      for (const { layout, maker, counters, deletedKeys, rows, contents } of saved) {
        const table = Object.assign(store.add(layout, maker), counters, { deletedKeys: new Set(deletedKeys) })
        table.rows = contents.map((content, i) => {
          const row = copies.get(rows[i] as Row) as Row
          row.content =
            content.links.length > 0 ? { ...content, links: content.links.map(relinked) } : content
          table.enter(row)
          return row
        })
      }
      return store
    }
  }
}
