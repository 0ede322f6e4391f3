import { isMockApi, isMockDb, tableNameOf, type MockApi, type MockDb } from '@mocksmith/backend'
import { outlineOf } from '@mocksmith/core/adapter'
import { say } from '../io/terminal'
import { adjustedMakers, type Adjustments } from './adjustments'
import { isFactory, isSource, schemaOf, subjectOf, type Project, type Source } from './project'

/** The api that the file exports, if any. */
export function exportedApi(project: Project): MockApi | undefined {
  return theOnly(project, 'api', isMockApi)
}

/** The db that the file exports, by itself or behind an api. */
export function exportedDb(project: Project): MockDb | undefined {
  return theOnly(project, 'db', isMockDb) ?? exportedApi(project)?.db
}

function theOnly<T>(
  { file, exports }: Project,
  kind: string,
  is: (value: unknown) => value is T,
): T | undefined {
  const found = [...exports].filter(([, value]) => is(value))
  const preferred = [kind, 'default'].map((name) => exports.get(name)).find(is)
  if (preferred || new Set(found.map(([, value]) => value)).size < 2)
    return preferred ?? (found[0]?.[1] as T | undefined)
  const names = found.map(([name]) => name).join(', ')
  throw new Error(
    `${file} exports more than one ${kind}: ${names}. Export the one to use under the name "${kind}".`,
  )
}

/** The exports that become tables in a file that has no db, by the name of the table. */
export function impliedTables(project: Project): Map<string, string> {
  const tables = new Map<string, string>()
  for (const [name] of candidatesIn(project)) {
    const table = tableNameOf(subjectOf(project, name))
    if (!tables.has(table)) tables.set(table, name)
  }
  return new Map([...tables].sort(([a], [b]) => (a < b ? -1 : 1)))
}

/** The exports that could be tables. Factories come first, since `userFactory` says more than `User` does. */
function candidatesIn(project: Project): [string, Source][] {
  const all = [...project.exports].filter(
    (entry): entry is [string, Source] => isSource(entry[1]) && hasId(entry[1]),
  )
  const named = all.filter(
    ([name, source]) => name !== 'default' || all.filter(([, same]) => same === source).length === 1,
  )
  // Beside schemas, an object of schemas is more likely a set of shared fields than a set of tables.
  const direct = named.filter(([name]) => !name.includes('.'))
  return (direct.length > 0 ? direct : named).sort(
    ([, a], [, b]) => Number(isFactory(b)) - Number(isFactory(a)),
  )
}

function hasId(source: Source): boolean {
  const { types, branches } = outlineOf(schemaOf(source))
  return types.size === 1 && types.has('object') && branches.every(({ fields }) => fields.has('id'))
}

/** A db of the file's schemas and factories. */
export function impliedDb(project: Project, adjustments: Adjustments): MockDb {
  const tables = impliedTables(project)
  const sourceOf = (name: string): Source => project.exports.get(name) as Source
  const names = [...project.exports.keys()].filter((name) => isSource(project.exports.get(name)))
  if (tables.size === 0) {
    const found =
      names.length === 0
        ? 'It exports no Zod schema.'
        : `These are not objects with an "id": ${names.join(', ')}.`
    const advice =
      'Export an object schema that has an "id", or a db from mockDb(), where a table may have any key.'
    throw new Error(`${project.file} has no tables. ${found}\n${advice}`)
  }
  for (const [name] of candidatesIn(project)) {
    const table = tableNameOf(subjectOf(project, name))
    const chosen = tables.get(table)
    if (chosen && schemaOf(sourceOf(chosen)) !== schemaOf(sourceOf(name)))
      say(`${name} is left out, since ${chosen} is already the table "${table}".`)
  }
  const sources = Object.fromEntries([...tables].map(([table, name]) => [table, sourceOf(name)]))
  return adjustedMakers(adjustments).mockDb(sources as never)
}
