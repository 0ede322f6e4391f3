import { describeDb, toWire, type MockDb } from '@mocksmith/backend'
import { getOwn } from '@mocksmith/core/adapter'
import { reasonOf } from '../io/failure'
import { parseJson } from '../io/json'
import { readText } from '../io/read-text'

/** Rows as JSON holds them, by table. */
export type Tables = ReadonlyMap<string, readonly unknown[]>

/** Whether the contents of a state file are a db's snapshot, and not a json-server `db.json`. */
export function isSnapshot(contents: unknown): boolean {
  return getOwn(contents, 'format') === 'mocksmith-db'
}

/** The tables in a snapshot or a `db.json`. */
export function tablesIn(contents: unknown): Tables {
  const isTagged = isSnapshot(contents)
  const entries = Object.entries(Object(isTagged ? getOwn(contents, 'tables') : contents) as object)
  const lists = entries.map(([name, table]) => [name, isTagged ? getOwn(table, 'rows') : table] as const)
  return new Map(lists.filter((entry): entry is [string, unknown[]] => Array.isArray(entry[1])))
}

/** The db's tables as a `db.json` would hold them. */
export function plainTablesOf(db: MockDb): Tables {
  return new Map(describeDb(db).map(({ name, rows }) => [name, toWire(rows()) as unknown[]]))
}

/** What a state file holds, if it can be read. Whoever opens it reports why not. */
export function peekAt(path: string): unknown {
  try {
    return parseJson(readText(path))
  } catch {
    return undefined
  }
}

/** Why contents were refused. A row's fault comes with advice on overrides and a seed, which are of no use for a file. */
export function faultIn(error: unknown): string {
  const [fault = '', ...rest] = reasonOf(error).split('\n')
  const issues = rest.filter((line) => line.startsWith(' '))
  return [fault.replace('the override', 'the value'), ...issues].join('\n')
}
