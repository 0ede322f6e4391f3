import { getOwn, isDate, isEqual, isPlain, type RowMaker } from '@mocksmith/core/adapter'
import { referenceAt, type Group, type Layout, type Reference } from '../layout/layout'
import { instantOf } from '../values/instants'
import { isEmpty, valueAt, type Path, type Plain } from '../values/paths'
import { keyTextOf } from '../values/wire'

/** One row. It stays the same object through updates, so that links to it hold. */
export interface Row {
  /** Rises through the table, and seeds what is generated for the row. */
  readonly index: number
  /** `undefined` only while the row is first made. */
  content: Content
}

/** One version of a row. Nothing in it is ever changed or handed out. */
export interface Content extends Links {
  readonly input: Plain
  readonly output: unknown
  readonly key: string
  /** What stands for its values in each of the table's unique groups. */
  readonly marks: readonly (string | undefined)[]
  readonly createdAt: number | undefined
}

/** What the references in one row name. */
export interface Links {
  readonly links: readonly Link[]
  readonly strays: readonly Stray[]
}

/** A key in a loose reference that no row has. */
export interface Stray {
  readonly reference: Reference
  readonly key: string
}

/** One reference in one row, and the row that it names. */
export interface Link {
  readonly reference: Reference
  readonly path: Path
  readonly target: Row
}

/** A table's rows, and the indexes that keep each look-up independent of their number. */
export class Table {
  rows: Row[] = []
  /** The index of the next new row. */
  nextIndex = 0
  /** The highest whole-number key so far. A deleted row's key is not given out again. */
  lastKey = 0
  /** The row that holds each mark, for each unique group. */
  private readonly taken: readonly Map<string, Row>[]
  private readonly byKey: Map<string, Row>
  /** The rows whose key a transform changes, by what it becomes. */
  private readonly byOutputKey = new Map<string, Row>()
  /** For each reference, the rows that name each target. Made when it is first needed. */
  private readonly holders = new Map<Reference, RowsBy<Row>>()
  /** For each loose reference, the rows that hold each key that no row has. */
  private readonly strays = new Map<Reference, RowsBy<string>>()

  constructor(
    readonly layout: Layout,
    readonly maker: RowMaker,
  ) {
    this.taken = layout.groups.map(() => new Map())
    for (const reference of layout.references) if (reference.isLoose) this.strays.set(reference, new Map())
    const isKeyItsMark = layout.groups[0]?.every(
      ({ outline }) => !outline.rewrites && !outline.types.has('object'),
    )
    this.byKey = isKeyItsMark ? (this.taken[0] as Map<string, Row>) : new Map()
  }

  /** The row whose key has this text, as it is stored or else as it is read. `side` turns that round. */
  find(key: string, side: 'input' | 'output' = 'input'): Row | undefined {
    const [first, second] = side === 'input' ? [this.byKey, this.byOutputKey] : [this.byOutputKey, this.byKey]
    const row = first.get(key) ?? second.get(key)
    return row?.content && row
  }

  /** The rows of this table in which `reference` names `target`. */
  holdersOf(reference: Reference, target: Row): ReadonlySet<Row> {
    if (!this.holders.has(reference)) {
      const byTarget: RowsBy<Row> = new Map()
      this.holders.set(reference, byTarget)
      for (const row of this.rows)
        for (const link of row.content.links)
          if (link.reference === reference) add(byTarget, link.target, row)
    }
    return this.holders.get(reference)?.get(target) ?? NO_ROWS
  }

  /** The rows of this table in which `reference` holds a key that no row has. */
  straysOf(reference: Reference, key: string): ReadonlySet<Row> {
    return this.strays.get(reference)?.get(key) ?? NO_ROWS
  }

  /** Whether a row other than `row` has the mark. A key that is missing counts too. */
  clashes(group: Group, mark: string | undefined, row: Row): boolean {
    const i = this.layout.groups.indexOf(group)
    return mark === undefined ? i === 0 : (this.taken[i]?.get(mark) ?? row) !== row
  }

  /** Keeps a mark for a row that is still to be made, unless it is taken. */
  reserve(group: Group, mark: string, row: Row): void {
    if (!this.clashes(group, mark, row)) this.taken[this.layout.groups.indexOf(group)]?.set(mark, row)
  }

  keyOf(object: unknown): string {
    return keyTextOf(this.layout.key.map((field) => getOwn(object, field)))
  }

  contentOf(input: Plain, output: unknown, { links, strays }: Links): Content {
    const { groups, times } = this.layout
    const marks = groups.map((group) => this.markOf(group, valuesIn(input, group), output))
    const createdAt = times.created && instantOf(valueAt(input, times.created.path))
    // Most schemas put out what they take in, and then one copy of the row is enough.
    if (isEqual(input, output)) output = input
    return {
      input,
      output,
      key: this.byKey === this.taken[0] ? (marks[0] as string) : this.keyOf(input),
      links,
      strays,
      marks,
      createdAt,
    }
  }

  /** Text that is the same for values that count as duplicates. As in SQL, an empty value clashes with none. */
  markOf(group: Group, values: readonly unknown[], rowOutput?: unknown): string | undefined {
    if (values.some(isEmpty)) return undefined
    const parts = group.map(({ path, outline }, i) => {
      const value = values[i]
      if (isPlain(value)) {
        const key = referenceAt(this.layout, path)?.to.key.map((field) => getOwn(value, field))
        return key && !key.some(isEmpty) ? keyTextOf(key) : value
      }
      // Two addresses that differ only until the schema trims them or lowers their case are one address.
      const isSame = !outline.rewrites || valueAt(rowOutput, path) === value
      const output = isSame ? value : outline.parse(value).output
      return isEmpty(output) || (typeof output === 'object' && !isDate(output)) ? value : output
    })
    return keyTextOf(parts)
  }

  /** Enters a row's content in the indexes. */
  enter(row: Row): void {
    const { key, marks, links, strays, input } = row.content
    if (this.byKey !== this.taken[0]) this.byKey.set(key, row)
    const outputKey = this.outputKeyOf(row.content)
    if (outputKey !== undefined) this.byOutputKey.set(outputKey, row)
    marks.forEach((mark, i) => mark === undefined || this.taken[i]?.set(mark, row))
    if (this.holders.size > 0)
      for (const { reference, target } of links) add(this.holders.get(reference), target, row)
    for (const stray of strays) add(this.strays.get(stray.reference), stray.key, row)
    const number = Number(getOwn(input, this.layout.key[0] as string))
    if (Number.isSafeInteger(number) && number > this.lastKey) this.lastKey = number
  }

  /** Takes a row's content out of the indexes. */
  withdraw(row: Row): void {
    const { key, marks, links, strays } = row.content
    this.byKey.delete(key)
    const outputKey = this.outputKeyOf(row.content)
    if (outputKey !== undefined) this.byOutputKey.delete(outputKey)
    marks.forEach((mark, i) => mark === undefined || this.taken[i]?.delete(mark))
    for (const { reference, target } of links) remove(this.holders.get(reference), target, row)
    for (const stray of strays) remove(this.strays.get(stray.reference), stray.key, row)
  }

  private outputKeyOf({ input, output, key }: Content): string | undefined {
    const fields = this.layout.key
    const shown = (field: string): unknown => (output as Plain | null | undefined)?.[field]
    if (fields.every((field) => shown(field) === input[field] || isEmpty(shown(field)))) return undefined
    const text = keyTextOf(fields.map(shown))
    return text === key ? undefined : text
  }
}

const NO_ROWS: ReadonlySet<Row> = new Set()

type RowsBy<Key> = Map<Key, Set<Row>>

function add<Key>(index: RowsBy<Key> | undefined, key: Key, row: Row): void {
  if (!index?.get(key)?.add(row)) index?.set(key, new Set([row]))
}

function remove<Key>(index: RowsBy<Key> | undefined, key: Key, row: Row): void {
  const rows = index?.get(key)
  if (rows?.delete(row) && rows.size === 0) index?.delete(key)
}

export function valuesIn(input: unknown, group: Group): unknown[] {
  return group.map(({ path }) => valueAt(input, path))
}

/** A row that has no content yet. */
export function newRow(index: number): Row {
  return { index, content: undefined as unknown as Content }
}
