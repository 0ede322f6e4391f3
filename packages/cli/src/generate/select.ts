import { describeDb, isMockApi, isMockDb, tableNameOf, withHost, type MockDb } from '@mocksmith/backend'
import { defineFactory } from '@mocksmith/core'
import { suggest } from '@mocksmith/core/adapter'
import type { Assignment, GenerateFlags } from '../arguments'
import { UsageError } from '../io/failure'
import { Sources } from '../io/sources'
import { hostOf, withCount, type Adjustments, type Table } from '../project/adjustments'
import { optionsOf } from '../project/options'
import { exportNamesOf, loadProject, subjectOf, unknownExport, type Project } from '../project/project'
import { isFactory, isSource, schemaOf } from '../project/source'
import { exportedDb } from '../project/subject'
import { impliedDb, impliedTables } from '../tables/implied-db'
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

/** The `only` table that flags apply to, or else all. */
interface Scope {
  readonly only: string | undefined
}

/** Loads `file`, and finds the rows that `name` stands for. */
export async function select(
  file: string,
  name: string | undefined,
  flags: GenerateFlags,
): Promise<Selection> {
  const options = await optionsOf(flags)
  const scope = await scopeOf(file, name, flags)
  const read = new Sources()
  const project = await loadProject(file, { options, table: tableChanges(flags, scope) }, read)
  const sources = [...read.stamps.keys()]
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
  const tables = own ? describeDb(own).map((table) => table.name) : impliedTables(project)
  const only = name === undefined || isMockDb(source) || isMockApi(source) ? undefined : name
  if (only !== undefined && !tables.includes(only)) throw unknownExport(project, only, tables)
  if (flags.start !== undefined)
    throw new UsageError(
      '--start splits the rows of one schema or factory. Tables refer to each other, and are made whole.',
    )
  if (only === undefined) for (const { path } of flags.set ?? []) expectTableIn(path, tables)
  const adjustments = { options, table: tableChanges(flags, { only }) }
  // Nothing but a run could tell that this export is a db, which the flags were therefore meant for.
  const isLate = own && adjustments.table && (!scope || scope.only !== only)
  const db = isLate ? dbIn(await loadProject(file, adjustments), name) : own
  const sheets = sheetsOf(db ?? (await withHost(hostOf(adjustments), () => impliedDb(project))))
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

/** Whom `-n` and `--set` are for, as far as that shows before the file has run and made its db. */
async function scopeOf(
  file: string,
  name: string | undefined,
  flags: GenerateFlags,
): Promise<Scope | undefined> {
  if (name === undefined || !changesTables(flags)) return { only: undefined }
  if (!(await exportNamesOf(file)).includes(name)) return { only: name }
  return name === 'db' || name === 'api' ? { only: undefined } : undefined
}

const changesTables = ({ count, set }: GenerateFlags): boolean => count !== undefined || set !== undefined

function tableChanges(flags: GenerateFlags, scope: Scope | undefined): Adjustments['table'] {
  if (!scope || !changesTables(flags)) return undefined
  return (table, name) => {
    if (scope.only !== undefined && name !== scope.only) return table
    const prefix = scope.only === undefined ? `${name}.` : ''
    const assignments = (flags.set ?? []).flatMap(({ path, text }) =>
      path.startsWith(prefix) ? { path: path.slice(prefix.length), text } : [],
    )
    return withCount(withAssignments(table, assignments), flags.count)
  }
}

function expectTableIn(path: string, tables: readonly string[]): void {
  if (tables.some((each) => path.startsWith(`${each}.`))) return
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
