import { jsonSchema, type Schema } from '@mocksmith/core'
import { createRowMaker, outlineOf, type RowMaker } from '@mocksmith/core/adapter'
import type { Layout } from '../../layout/layout'
import { timesOf } from '../../layout/time-fields'
import type { Store } from '../../store/store'
import type { Content, Row, Table } from '../../store/table'
import type { Plain } from '../../values/paths'
import { entry } from '../read/memo'
import type { Resource } from '../read/resource'
import { keyTextIn, readShelfName, shelfName, type Scope } from './row'

/** The table of what no row can tell: who is signed in, and which keys must not be made on first use. */
export const NOTES = '$notes'
/** The note on a filter's value that has been given rows, and on each of those. */
export const PROVIDED = 'provided'
/** Clients choose scopes, so of the shelves that were only read, no more than this many stay. */
const MAX_UNTOUCHED = 300

let anyRow: Schema | undefined
let anyMaker: RowMaker | undefined

export function contentOf(input: Plain, key: string): Content {
  return { input, output: input, key, links: [], strays: [], marks: [], createdAt: undefined }
}

/** Puts a row on a shelf as if it had always been there, which is no write. */
export function place(shelf: Table, content: Content): Row {
  const row = { index: shelf.nextIndex++, content }
  shelf.rows.push(row)
  shelf.enter(row)
  return row
}

/** The shelves that a store has. Each is one of its tables. */
export class Stock {
  private readonly byName = new Map<string, Table>()
  private readonly scopesByTable = new Map<string, Map<string, Scope>>()
  /** The generated shelves, the oldest first, each with the rows that it was given. */
  private readonly generated = new Map<Table, readonly Plain[]>()

  constructor(private readonly store: Store) {
    for (const table of store.tables.values()) this.index(table)
  }

  /** The names of the tables that have a shelf. */
  get tableNames(): string[] {
    return [...this.scopesByTable.keys()].filter((name) => name !== NOTES)
  }

  has({ name }: Resource): boolean {
    return this.scopesByTable.has(name)
  }

  named(name: string): Table | undefined {
    return this.byName.get(name)
  }

  shelf(resource: Resource, scope: Scope): Table | undefined {
    return this.byName.get(shelfName(resource, scope))
  }

  /** Those of a table's shelves that start with `prefix`. */
  scopes(resource: Resource, prefix: Scope): Scope[] {
    if (prefix.length >= resource.depth)
      return [prefix.slice(0, resource.depth)].filter((scope) => this.shelf(resource, scope))
    const all = [...(this.scopesByTable.get(resource.name)?.values() ?? [])]
    return all.filter((scope) => prefix.every((text, i) => text === scope[i]))
  }

  notes(): Table {
    return this.byName.get(NOTES) ?? this.addTable(NOTES, 'name')
  }

  add(resource: Resource, scope: Scope): Table {
    return this.addTable(shelfName(resource, scope), resource.key.field)
  }

  addGenerated(resource: Resource, scope: Scope, rows: readonly Plain[]): Table {
    const shelf = this.add(resource, scope)
    for (const row of rows) place(shelf, contentOf(row, keyTextIn(resource, row)))
    if (scope.length > 0) this.generated.set(shelf, rows)
    return shelf
  }

  /** Drops the oldest shelves that can be generated again as they are. No write may be under way. */
  tidy(): void {
    for (const [shelf, rows] of this.generated) {
      if (this.generated.size <= MAX_UNTOUCHED) return
      this.generated.delete(shelf)
      if (shelf.nextIndex > rows.length || rows.some((row, i) => row !== shelf.rows[i]?.content.input))
        continue
      const { name } = shelf.layout
      this.store.tables.delete(shelf.layout)
      this.byName.delete(name)
      this.scopesByTable.get(readShelfName(name).table)?.delete(name)
    }
  }

  /** To the store a shelf has any rows, and no rule to keep. What they must be is the contract's business. */
  private addTable(name: string, key: string): Table {
    const schema = (anyRow ??= jsonSchema({ type: 'object' }))
    const layout: Layout = {
      ...{
        name,
        key: [key],
        source: schema,
        schema,
        outline: outlineOf(schema),
        count: 0,
        rows: [],
        groups: [],
      },
      ...{ restricts: false, references: [], incoming: [], unmatched: [], route: { fields: new Map() } },
      times: timesOf(outlineOf(schema)),
    }
    return this.index(this.store.add(layout, (anyMaker ??= createRowMaker(schema, '', {}, {}))))
  }

  private index(shelf: Table): Table {
    const { name } = shelf.layout
    const { table, scope } = readShelfName(name)
    this.byName.set(name, shelf)
    entry(this.scopesByTable, table, () => new Map()).set(name, scope)
    return shelf
  }
}
