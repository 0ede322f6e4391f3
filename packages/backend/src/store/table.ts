import { getOwn, isDate, isEqual, isPlain, type InputType, type RowMaker } from '@mocksmith/core/adapter'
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

type Side = 'input' | 'output'

/** A table's rows, and the indexes that keep each look-up independent of their number. */
export class Table {
  rows: Row[] = []
  /** The index of the next new row. */
  nextIndex = 0
  /** The highest whole-number key so far. */
  lastKey = 0
  /** The marks of the keys that deleted rows had. None is given out again, though a write may state one. */
  deletedKeys = new Set<string>()
  /** The row that holds each mark, for each unique group. A key's mark is its text, as a rule. */
  private readonly taken: readonly Map<string, Row>[]
  /** The rows whose key has another text than its mark, as it is stored and as it is read. */
  private readonly aliases = { input: new Map<string, Row>(), output: new Map<string, Row>() }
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
  }

  /** The row whose key has this text, as it is stored or else as it is read. `side` turns that round. */
  find(key: string, side: Side = 'input'): Row | undefined {
    const other = side === 'input' ? 'output' : 'input'
    const row = this.aliases[side].get(key) ?? this.holderOf(0, key) ?? this.aliases[other].get(key)
    return row?.content && row
  }

  /** The row that has a mark in the unique group at an index, or that it is kept for. */
  holderOf(group: number, mark: string): Row | undefined {
    return this.taken[group]?.get(mark)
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

  /** Whether a mark may be generated for `row`. */
  isFree(group: Group, mark: string | undefined, row: Row): boolean {
    const isDeleted = group === this.layout.groups[0] && this.deletedKeys.has(mark as string)
    return !isDeleted && !this.clashes(group, mark, row)
  }

  /** Whether a transform of the whole row gives this one the key that another is read with. */
  isReadAsOther(content: Content, row: Row): boolean {
    const key = this.keyAsRead(content)
    const other = this.find(key, 'output')
    return other !== undefined && other !== row && this.keyAsRead(other.content) === key
  }

  /** Keeps a mark for a row that is still to be made, unless it is taken. */
  reserve(group: Group, mark: string, row: Row): void {
    if (!this.clashes(group, mark, row)) this.taken[this.layout.groups.indexOf(group)]?.set(mark, row)
  }

  keyOf(object: unknown): string {
    return keyTextOf(this.layout.key.map((field) => getOwn(object, field)))
  }

  /** The values that have not changed since `before` keep their marks. */
  contentOf(input: Plain, output: unknown, { links, strays }: Links, before?: Content): Content {
    const { groups, times } = this.layout
    const marks = groups.map((group, i) => {
      const values = valuesIn(input, group)
      const isSame = before && isEqual(values, valuesIn(before.input, group))
      return (isSame ? before.marks[i] : undefined) ?? this.markOf(group, values, output)
    })
    const time = times.created && instantOf(valueAt(input, times.created.path))
    const createdAt = times.isUnsure && (time as number) > this.maker.refDate ? undefined : time
    // Most schemas put out what they take in, and then one copy of the row is enough.
    if (isEqual(input, output)) output = input
    return {
      input,
      output,
      key: this.keyOf(input),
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
      // So are 1 and '01', where it coerces.
      const isAsTaken = !outline.rewrites && outline.types.has(typeof value as InputType)
      const isSame = isAsTaken || valueAt(rowOutput, path) === value
      const output = isSame ? value : outline.parse(value).output
      return isEmpty(output) || (typeof output === 'object' && !isDate(output)) ? value : output
    })
    return group === this.layout.groups[0] && parts.some(isUnfitForKey) ? undefined : keyTextOf(parts)
  }

  /** Enters a row's content in the indexes. */
  enter(row: Row): void {
    const { key, marks, links, strays, input } = row.content
    const asRead = this.keyAsRead(row.content)
    if (key !== marks[0]) this.aliases.input.set(key, row)
    if (asRead !== marks[0] && !this.aliases.output.has(asRead)) this.aliases.output.set(asRead, row)
    marks.forEach((mark, i) => mark === undefined || this.taken[i]?.set(mark, row))
    if (this.holders.size > 0)
      for (const { reference, target } of links) add(this.holders.get(reference), target, row)
    for (const stray of strays) add(this.strays.get(stray.reference), stray.key, row)
    const number = Number(getOwn(input, this.layout.key[0] as string))
    if (Number.isSafeInteger(number) && number > this.lastKey) this.lastKey = number
  }

  /** Notes the key of a row that is being deleted, and says whether that is news. A key of references may come back. */
  retire({ content }: Row): boolean {
    const [mark] = content.marks
    const isOwn = this.layout.key.some((field) => !referenceAt(this.layout, [field]))
    if (mark === undefined || !isOwn || this.deletedKeys.has(mark)) return false
    this.deletedKeys.add(mark)
    return true
  }

  /** Takes a row's content out of the indexes. */
  withdraw(row: Row): void {
    const { key, marks, links, strays } = row.content
    const asRead = this.keyAsRead(row.content)
    if (this.aliases.input.get(key) === row) this.aliases.input.delete(key)
    if (this.aliases.output.get(asRead) === row) this.aliases.output.delete(asRead)
    marks.forEach((mark, i) => mark === undefined || this.taken[i]?.delete(mark))
    for (const { reference, target } of links) remove(this.holders.get(reference), target, row)
    for (const stray of strays) remove(this.strays.get(stray.reference), stray.key, row)
  }

  private keyAsRead({ input, output, key }: Content): string {
    if (output === input) return key
    const fields = this.layout.key
    const shown = (field: string): unknown => (output as Plain | null | undefined)?.[field]
    return fields.some((field) => isEmpty(shown(field))) ? key : keyTextOf(fields.map(shown))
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

export function isBlank(value: unknown): boolean {
  return isEmpty(value) || (typeof value === 'string' && value.trim() === '')
}

/** No URL can name a row by blank text, or by text with half a character in it. */
function isUnfitForKey(value: unknown): boolean {
  return isBlank(value) || (typeof value === 'string' && /\p{Surrogate}/u.test(value))
}

export function valuesIn(input: unknown, group: Group): unknown[] {
  return group.map(({ path }) => valueAt(input, path))
}

/** A row that has no content yet. */
export function newRow(index: number): Row {
  return { index, content: undefined as unknown as Content }
}
