import { describeDb, isMockApi, isMockDb, tableNameOf, type MockDb } from '@mocksmith/backend'
import { defineFactory } from '@mocksmith/core'
import { suggest } from '@mocksmith/core/adapter'
import type { Assignment, GenerateFlags } from '../arguments'
import { UsageError } from '../io/failure'
import { createLoader, expectAdjusted, withCount, type Adjustments, type Table } from '../project/adjustments'
import { optionsOf } from '../project/options'
import {
  isFactory,
  isSource,
  loadProject,
  schemaOf,
  subjectOf,
  unknownExport,
  type Project,
} from '../project/project'
import { exportedDb, impliedDb, impliedTables } from '../project/tables'
import { overridesOf } from './assignments'
import { sheetsOf, streamedSheet, type Sheet } from './sheets'

const DEFAULT_COUNT = 10

/** What the command line asks for. */
export interface Selection {
  readonly sheets: readonly Sheet[]
  /** Whether it is every table of a db, and not the rows of one export or table. */
  readonly isWholeDb: boolean
  /** The files that were loaded. */
  readonly sources: readonly string[]
}

/** Loads `file`, and finds the rows that `name` stands for. */
export async function select(
  file: string,
  name: string | undefined,
  flags: GenerateFlags,
): Promise<Selection> {
  const options = await optionsOf(flags)
  const loader = createLoader({ options })
  const project = await loadProject(file, loader)
  const sources = [...loader.stamps.keys()]
  const source = name === undefined ? undefined : project.exports.get(name)
  if (name !== undefined && isSource(source)) {
    const sheet = streamedSheet({
      name: tableNameOf(subjectOf(project, name)),
      source,
      count: flags.count ?? DEFAULT_COUNT,
      overrides: overridesOf(flags.set ?? [], schemaOf(source)),
      options: { ...options, start: flags.start },
    })
    return { sheets: [sheet], isWholeDb: false, sources }
  }

  const own = dbIn(project, name)
  const tables = own ? describeDb(own).map((table) => table.name) : [...impliedTables(project).keys()]
  const only = name === undefined || isMockDb(source) || isMockApi(source) ? undefined : name
  if (only !== undefined && !tables.includes(only)) throw unknownExport(project, only, tables)
  if (flags.start !== undefined)
    throw new UsageError(
      '--start splits the rows of one schema or factory. Tables refer to each other, and are made whole.',
    )
  const adjustments = { options, table: tableChanges(flags, only, tables) }
  // Only the loaded file could say whether -n and --set are meant for its db, which it had made by then.
  const db = own && adjustments.table ? dbIn(await loadProject(file, createLoader(adjustments)), name) : own
  if (db) expectAdjusted(db, adjustments)
  const sheets = sheetsOf(db ?? impliedDb(project, adjustments))
  return {
    sheets: sheets.filter((sheet) => only === undefined || sheet.name === only),
    isWholeDb: only === undefined,
    sources,
  }
}

function dbIn(project: Project, name: string | undefined): MockDb | undefined {
  const named = name === undefined ? undefined : project.exports.get(name)
  return isMockDb(named) ? named : isMockApi(named) ? named.db : exportedDb(project)
}

/** Applies `-n` and `--set` to the `only` table that is written, or else to all. */
function tableChanges(
  { count, set = [] }: GenerateFlags,
  only: string | undefined,
  tables: readonly string[],
): Adjustments['table'] {
  if (count === undefined && set.length === 0) return undefined
  const assignments = set.map((each) =>
    only === undefined ? inTable(each, tables) : { ...each, table: only },
  )
  return (table, name) => {
    if (only !== undefined && name !== only) return table
    return withCount(
      withAssignments(
        table,
        assignments.filter((each) => each.table === name),
      ),
      count,
    )
  }
}

function inTable({ path, text }: Assignment, tables: readonly string[]): Assignment & { table: string } {
  const table = tables.find((each) => path.startsWith(`${each}.`))
  if (table !== undefined) return { table, path: path.slice(table.length + 1), text }
  const advice = suggest(path.split('.')[0] ?? '', tables, 'tables')
  throw new UsageError(
    `With several tables, --set names the table first, as in --set table.field=value. ${advice}`,
  )
}

function withAssignments(table: Table, assignments: readonly Assignment[]): Table {
  if (assignments.length === 0) return table
  const { schema } = table
  const defaults = overridesOf(assignments, schemaOf(schema)) as never
  return {
    ...table,
    schema: isFactory(schema) ? schema.extend({ defaults }) : defineFactory(schema, { defaults }),
  }
}
