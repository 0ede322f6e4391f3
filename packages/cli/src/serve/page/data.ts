import { DATA_PATH, OPERATIONS_PATH, OVERVIEW_PATH, PAGE_PATH, STATUS_PATH } from './overview'
import type { OperationOverview, Overview, Status, TableOverview } from './overview'

export type Row = Readonly<Record<string, unknown>>

async function ask(url: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(url, init).catch(() => undefined)
  if (!response) throw new Error('The server does not answer. Is mocksmith serve still running?')
  if (!response.ok) throw new Error(((await response.json()) as { message: string }).message)
  return response
}

const json = async <T>(url: string): Promise<T> => (await ask(url)).json() as Promise<T>

export const fetchOverview = (): Promise<Overview> => json(OVERVIEW_PATH)

export const fetchStatus = (): Promise<Status> => json(STATUS_PATH)

export const fetchOperations = (): Promise<OperationOverview[]> => json(OPERATIONS_PATH)

export const fetchRow = (path: string): Promise<Row> => json(DATA_PATH + path)

/** Applies a scenario, or resets the API if the name is empty. */
export function control(name: string): Promise<Response> {
  return ask(`${PAGE_PATH}/${name ? 'scenario' : 'reset'}`, {
    method: 'POST',
    body: JSON.stringify({ name }),
  })
}

export async function fetchRows(path: string): Promise<{ rows: Row[]; total: number }> {
  const response = await ask(DATA_PATH + path)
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
