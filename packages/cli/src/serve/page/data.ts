import { DATA_PATH, OVERVIEW_PATH, type Overview, type TableOverview } from './overview'

export type Row = Readonly<Record<string, unknown>>

async function get(url: string): Promise<Response> {
  const response = await fetch(url).catch(() => undefined)
  if (!response) throw new Error('The server does not answer. Is mocksmith serve still running?')
  if (!response.ok) throw new Error(((await response.json()) as { message: string }).message)
  return response
}

export async function fetchOverview(): Promise<Overview> {
  return (await get(OVERVIEW_PATH)).json() as Promise<Overview>
}

export async function fetchRow(path: string): Promise<Row> {
  return (await get(DATA_PATH + path)).json() as Promise<Row>
}

export async function fetchRows(path: string): Promise<{ rows: Row[]; total: number }> {
  const response = await get(DATA_PATH + path)
  return { rows: (await response.json()) as Row[], total: Number(response.headers.get('x-total-count')) }
}

/** The API's path for a list. After a `#`, it is the page's address for that list too. */
export function listPath(table: string, query: Record<string, string> = {}): string {
  const search = String(new URLSearchParams(query))
  return `/${encodeURIComponent(table)}${search && `?${search}`}`
}

export function rowPath(table: string, key: readonly unknown[]): string {
  return `${listPath(table)}/${key.map((part) => encodeURIComponent(String(part))).join(',')}`
}

export function keyOf(table: TableOverview, row: Row): unknown[] {
  return table.key.map((field) => row[field])
}
