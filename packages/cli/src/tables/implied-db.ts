import { mockDb, type MockDb } from '@mocksmith/backend'
import { say } from '../io/terminal'
import type { Project } from '../project/project'
import { isSource } from '../project/source'
import { peekAt, tablesIn } from '../state/contents'
import { candidatesIn, type FoundTable } from './candidates'
import { findTables } from './find-tables'
import { tablesByFirstRule } from './first-rule'
import { reportOn } from './report'

type Tables = Map<string, FoundTable>

/** What has been said already, which a reload need not say again. */
let lastReport = ''

/** The names of the tables in a file that has no db. */
export function impliedTables(project: Project): string[] {
  return [...findTables(candidatesIn(project)).keys()].sort()
}

/**
 * A db of the file's schemas and factories.
 * @param stateFile will fill it. If the first release's tables suit that file better, they are used.
 */
export function impliedDb(project: Project, stateFile?: string): MockDb {
  const candidates = candidatesIn(project)
  const [tables, first] = [findTables(candidates), tablesByFirstRule(candidates)]
  if (stateFile !== undefined && suitsOnly(first, tables, peekAt(stateFile))) {
    tell([
      'The state file has a table for every schema with an "id", so those are served. Move it away to get one for each thing.',
    ])
    return dbOf(first)
  }
  if (tables.size === 0) throw noTables(project)
  const db = dbOf(tables)
  tell(reportOn(db, tables, candidates))
  return db
}

function dbOf(tables: Tables): MockDb {
  const entries = [...tables].map(
    ([name, { candidate, key }]) => [name, { schema: candidate.source, key }] as const,
  )
  return mockDb(Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1))) as never)
}

function suitsOnly(first: Tables, tables: Tables, saved: unknown): boolean {
  const held = tablesIn(saved)
  const names = [...first.keys()].filter((name) => held.has(name))
  if (names.some((name) => tables.get(name)?.candidate.export !== first.get(name)?.candidate.export))
    return true
  // A table that has been found since turns an id that meant nothing into a reference, which saved rows may break.
  const isNew = (name: string): boolean => !first.has(name) && !held.has(name)
  if (names.length === 0 || ![...tables.keys()].some(isNew)) return false
  try {
    dbOf(tables).$restore(saved as object)
    return false
  } catch {
    return true
  }
}

function tell(lines: readonly string[]): void {
  const report = lines.join('\n')
  if (report !== '' && report !== lastReport) say(report)
  lastReport = report
}

function noTables({ file, exports }: Project): Error {
  const names = [...exports.keys()].filter((name) => isSource(exports.get(name)))
  const found =
    names.length === 0 ? 'It exports no schema.' : `These are not objects with an "id": ${names.join(', ')}.`
  const advice =
    'Export an object schema that has an "id", a contract, or a db from mockDb(), where a table may have any key.'
  return new Error(`${file} has no tables. ${found}\n${advice}`)
}
