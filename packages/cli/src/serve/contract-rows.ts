import { describeDb, toWire, type MockDb } from '@mocksmith/backend'
import { getOwn } from '@mocksmith/core/adapter'
import { DATA_PATH } from './page/overview'
import { problem } from './responses'

/** The part of json-server's dialect that the page speaks, for a contract's tables, which have no such routes. */
export function contractRows(db: MockDb): (request: Request) => Response | undefined {
  return ({ url }) => {
    const { pathname, searchParams } = new URL(url)
    if (!pathname.startsWith(`${DATA_PATH}/`)) return undefined
    const [name, key] = pathname
      .slice(DATA_PATH.length + 1)
      .split('/')
      .map(decodeURIComponent)
    const table = describeDb(db).find((each) => each.name === name)
    if (!table) return undefined
    const rows = toWire(table.rows()) as unknown[]
    if (key === undefined) return listOf(rows, Object.fromEntries(searchParams))
    const row = rows.find((each) => String(getOwn(each, table.key[0] ?? '')) === key)
    return row ? Response.json(row) : problem(404, `"${name}" has no row with the key "${key}".`)
  }
}

function listOf(rows: readonly unknown[], query: Record<string, string>): Response {
  const { q = '', _page = 1, _limit = rows.length, _sort, _order, ...filters } = query
  const found = rows.filter(
    (row) =>
      textsIn(row).some((text) => text.toLowerCase().includes(q.toLowerCase())) &&
      Object.entries(filters).every(([path, value]) => textsIn(row, path.split('.')).includes(value)),
  )
  if (_sort) found.sort((a, b) => compare(getOwn(a, _sort), getOwn(b, _sort)) * (_order === 'desc' ? -1 : 1))
  const start = (Number(_page) - 1) * Number(_limit)
  const headers = { 'x-total-count': String(found.length) }
  return Response.json(found.slice(start, start + Number(_limit)), { headers })
}

/** The text of each plain value at `path` or beneath it. A path leads through lists. */
function textsIn(value: unknown, path: readonly string[] = []): string[] {
  const [first, ...rest] = path
  if (Array.isArray(value)) return value.flatMap((item) => textsIn(item, path))
  if (first !== undefined) return textsIn(getOwn(value, first), rest)
  return Object(value) === value ? ['', ...textsIn(Object.values(value as object))] : [String(value ?? '')]
}

function compare(a: unknown, b: unknown): number {
  return typeof a === 'number' && typeof b === 'number'
    ? a - b
    : String(a ?? '').localeCompare(String(b ?? ''), 'en')
}
