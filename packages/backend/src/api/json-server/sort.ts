import type { Row } from '../../store/table'
import { numberIn } from '../../values/numerals'
import { textOf } from '../../values/wire'
import type { Column } from './columns'
import type { Sort } from './query'

/** Up to this many rows are picked out one by one, which costs less than sorting them all. */
const MAX_PICKED = 500

type Order = (a: number, b: number) => number

/** The first `count` rows in order. Equal rows keep theirs, and empty values count as the highest, as in json-server. */
export function firstSorted(rows: readonly Row[], sorts: readonly Sort[], count: number): readonly Row[] {
  if (sorts.length === 0 || count === 0) return rows.slice(0, count)
  const keys = sorts.map(({ column }) => keysOf(rows, column))
  const order: Order = (a, b) => {
    for (let i = 0; i < keys.length; i++) {
      const values = keys[i] as unknown[]
      const difference = compare(values[a], values[b])
      if (difference !== 0) return sorts[i]?.isDescending ? -difference : difference
    }
    return a - b
  }
  const positions =
    count <= MAX_PICKED ? lowest(rows.length, count, order) : rows.map((_, i) => i).sort(order)
  return positions.slice(0, count).map((i) => rows[i] as Row)
}

/** What each row is sorted by. Text is sorted as numbers if all of it is numbers, blank text apart. */
function keysOf(rows: readonly Row[], column: Column): unknown[] {
  const keys = rows.map((row) => {
    const value = column.comparable(column.read(row))
    return typeof value === 'object' && value !== null ? textOf(value) : value
  })
  const isNumeric = keys.every((key) => typeof key !== 'string' || key === '' || numberIn(key) !== undefined)
  return isNumeric ? keys.map((key) => (typeof key === 'string' ? (numberIn(key) ?? -Infinity) : key)) : keys
}

/** At least the lowest `count` positions below `length`, in order. Most are turned away by one comparison. */
function lowest(length: number, count: number, order: Order): number[] {
  const kept: number[] = []
  let bar: number | undefined
  for (let position = 0; position < length; position++) {
    if (bar !== undefined && order(position, bar) > 0) continue
    if (kept.push(position) < 2 * count) continue
    kept.sort(order).length = count
    bar = kept.at(-1)
  }
  return kept.sort(order)
}

function compare(a: unknown, b: unknown): number {
  if (a === b) return 0
  const order = rankOf(a) - rankOf(b)
  return order !== 0 ? order : (a as number) < (b as number) ? -1 : (a as number) > (b as number) ? 1 : 0
}

function rankOf(value: unknown): number {
  return value === undefined ? 3 : value === null ? 2 : typeof value === 'string' ? 1 : 0
}
