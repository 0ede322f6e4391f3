import { isContract, isMockApi, isMockDb, mockApi, tableNameOf, withHost } from '@mocksmith/backend'
import type { Contract, MockDb } from '@mocksmith/backend'
import type { GenerateFlags } from '../arguments'
import { UsageError } from '../io/failure'
import { Sources } from '../io/sources'
import { hostOf } from '../project/adjustments'
import { optionsOf } from '../project/options'
import { loadProject, subjectOf, unknownExport, type Project } from '../project/project'
import { isSource, schemaOf } from '../project/source'
import { contractIn, exportedContract, exportedDb } from '../project/subject'
import { impliedDb, impliedTables } from '../tables/implied-db'
import { overridesOf } from './assignments'
import { sheetsOf, streamedSheet, type Sheet } from './sheets'
import { expectTableIn, scopeOf, tableChanges } from './table-changes'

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
  given: string | undefined,
  flags: GenerateFlags,
): Promise<Selection> {
  const options = await optionsOf(flags)
  const scope = await scopeOf(file, given, flags)
  const read = new Sources()
  const project = await loadProject(file, { options, table: tableChanges(flags, scope) }, read)
  const sources = [...read.stamps.keys()]
  // A JSON Schema file is about its root.
  const name =
    given ?? (project.document && project.exports.has('default') && !project.contract ? 'default' : undefined)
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
  const contract = own ? undefined : (contractIn(source) ?? contractFor(project))
  const tables =
    own || contract ? Object.keys(own ?? mockApi(contract as Contract).db) : impliedTables(project)
  const only =
    name === undefined || isMockDb(source) || isMockApi(source) || contractIn(source) ? undefined : name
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
  const make = (): MockDb => (contract ? mockApi(contract).db : impliedDb(project))
  const sheets = sheetsOf(db ?? (await withHost(hostOf(adjustments), make)), only)
  if (only !== undefined && sheets.length === 0) throw new Error(`The table "${only}" could not be made.`)
  if (contract && sheets.length === 0)
    throw new Error(`No operation of ${file} keeps a table. Name one of its schemas after the file.`)
  return { sheets, isWholeDb: only === undefined, sources }
}

/** Beside another library's contract, the exported schemas say which tables are wanted. */
function contractFor(project: Project): Contract | undefined {
  const isOurs = project.contract || [...project.exports.values()].some(isContract)
  return isOurs || impliedTables(project).length === 0 ? exportedContract(project) : undefined
}

function dbIn(project: Project, name: string | undefined): MockDb | undefined {
  const named = name === undefined ? undefined : project.exports.get(name)
  return isMockDb(named) ? named : isMockApi(named) ? named.db : exportedDb(project)
}
