import { getOwn, isPlain, type Outline, wordsOf } from '@mocksmith/core/adapter'
import type { Sheet } from './sheets'

/** One column of a CSV file or an SQL table. */
export interface Column {
  readonly name: string
  /** What the schema says it holds. A key that only the rows have has none. */
  readonly outline: Outline | undefined
  readonly valueIn: (row: unknown) => unknown
}

export interface Layout {
  /** Whether an object's fields get columns of their own, as `address.city`. */
  readonly flattens: boolean
  readonly case: 'snake' | undefined
}

type Path = readonly string[]

/** Schemas that hold each other would otherwise spread into a column for every route among them. */
const MAX_RECURSIVE_DEPTH = 2

/**
 * The columns of all the sheet's rows, whichever branch of a union they take. A loose object may have further
 * keys, and those that `sample` has get columns too.
 */
function columnsOf(sheet: Sheet, sample: readonly unknown[], layout: Layout): Column[] {
  const found: (Omit<Column, 'name'> & { path: Path })[] = []
  const visit = (outline: Outline | undefined, path: Path, outer: readonly Outline[]): void => {
    const at = (row: unknown): unknown => path.reduce(getOwn, row)
    if (!outline || !spreads(outline, outer, layout)) return void found.push({ path, outline, valueIn: at })
    if (outline.types.size > 1)
      found.push({ path, outline, valueIn: (row) => (isPlain(at(row)) ? undefined : at(row)) })
    const further = outline.rest?.types.has('any') ? sample.map(at).filter(isPlain).flatMap(Object.keys) : []
    const keys = new Set([...outline.fields.keys(), ...further])
    for (const key of keys) visit(outline.fields.get(key), [...path, key], [...outer, outline])
    if (outline.rest && !outline.rest.types.has('any'))
      found.push({ path: [...path, '*'], outline: undefined, valueIn: (row) => without(keys, at(row)) })
  }
  visit(sheet.outline, [], [])

  const columns = found.map(({ path, ...column }) => {
    return { ...column, name: (layout.case ? path.map(snakeCase) : path).join('.') || 'value' }
  })
  const names = new Set<string>()
  const repeated = columns.find(({ name }) => names.size === names.add(name).size)
  if (repeated)
    throw new Error(
      `Two fields of "${sheet.name}" would both be the column "${repeated.name}". Rename one, or write JSON.`,
    )
  return columns
}

function spreads(outline: Outline, outer: readonly Outline[], { flattens }: Layout): boolean {
  if (outline.fields.size === 0 || outline.types.has('record') || outline.types.has('any')) return false
  if (outer.length === 0) return true
  if (!flattens) return false
  return (
    !outline.isRecursive ||
    (outer.length <= MAX_RECURSIVE_DEPTH && !outer.some((each) => each.isLike(outline)))
  )
}

/** The entries that an object has by its catchall. */
function without(keys: ReadonlySet<string>, object: unknown): unknown {
  const entries = isPlain(object) ? Object.entries(object).filter(([key]) => !keys.has(key)) : []
  return entries.length === 0 ? undefined : Object.fromEntries(entries)
}

/** `userID` gives `user_id`, and `HTMLPage` gives `html_page`. */
export function snakeCase(name: string): string {
  return name.replace(/[\p{L}\d]+/gu, (letters) => wordsOf(letters).join('_')).replace(/[\s-]+/g, '_')
}

/** Each batch of rows, with the columns that all of them share. With no rows, there is one empty batch. */
export async function* withColumns(
  sheet: Sheet,
  layout: Layout,
): AsyncIterable<[readonly unknown[], Column[]]> {
  let columns: Column[] | undefined
  for await (const rows of sheet.batches())
    yield [rows, (columns ??= columnsOf(sheet, sheet.rows ?? rows, layout))]
  if (!columns) yield [[], columnsOf(sheet, [], layout)]
}
