import { mockDb, type MockDb } from '@mocksmith/backend'
import { MockError } from '@mocksmith/core'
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
      'To suit the state file, every schema with an "id" is a table, and no other. Move that file away to have the tables found anew.',
    ])
    return dbOf(first)
  }
  if (tables.size === 0) throw noTables(project)
  const { db, notes } = dbOfWhatFits(tables)
  tell([...notes, ...reportOn(db, tables, candidates)])
  return db
}

/** A table without an `id` is only a guess, which must not keep the others from being made. */
function dbOfWhatFits(tables: Tables): { db: MockDb; notes: string[] } {
  const isGuess = ([, { key }]: [string, FoundTable]): boolean => String(key) !== 'id'
  const [guesses, sure] = [[...tables].filter(isGuess), [...tables].filter((each) => !isGuess(each))]
  try {
    return { db: dbOf(tables), notes: [] }
  } catch (error) {
    if (!(error instanceof MockError) || guesses.length === 0 || sure.length === 0) throw error
    const names = guesses.map(([, { candidate }]) => candidate.export).join(', ')
    const reason = error.message.split('\n')[0]
    return {
      db: dbOf(new Map(sure)),
      notes: [`These are left out, since not all could be tables: ${names}. ${reason}`],
    }
  }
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
  return names.length > 0 && [...tables.keys()].some(isNew) && !opens(tables, saved) && opens(first, saved)
}

function opens(tables: Tables, saved: unknown): boolean {
  try {
    dbOf(tables).$restore(saved as object)
    return true
  } catch {
    return false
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
