import type { Row } from '../store/table'
import { textOf } from '../values/wire'
import type { Sort } from './query'

/** The rows in order. Equal rows keep theirs, and empty values count as the highest, as in json-server. */
export function sorted(rows: readonly Row[], sorts: readonly Sort[]): readonly Row[] {
  if (sorts.length === 0) return rows
  const keys = sorts.map(({ column }) =>
    rows.map((row) => {
      const value = column.comparable(column.read(row))
      return typeof value === 'object' && value !== null ? textOf(value) : value
    }),
  )
  const positions = rows.map((_, i) => i)
  positions.sort((a, b) => {
    for (let i = 0; i < keys.length; i++) {
      const values = keys[i] as unknown[]
      const order = compare(values[a], values[b])
      if (order !== 0) return sorts[i]?.isDescending ? -order : order
    }
    return 0
  })
  return positions.map((i) => rows[i] as Row)
}

function compare(a: unknown, b: unknown): number {
  if (a === b) return 0
  const order = rankOf(a) - rankOf(b)
  return order !== 0 ? order : (a as number) < (b as number) ? -1 : (a as number) > (b as number) ? 1 : 0
}

function rankOf(value: unknown): number {
  return value === undefined ? 3 : value === null ? 2 : typeof value === 'string' ? 1 : 0
}
