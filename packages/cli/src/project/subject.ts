import { isMockApi, isMockDb, mockApi, withHost, type MockApi, type MockDb } from '@mocksmith/backend'
import type { Sources } from '../io/sources'
import { impliedDb } from '../tables/implied-db'
import { hostOf, type Adjustments } from './adjustments'
import { loadProject, type Project } from './project'

/** The API that a file stands for, whatever kind of file it is. Each file that is read is added to `sources`. */
export async function loadApi(
  file: string,
  adjustments: Adjustments = {},
  sources?: Sources,
): Promise<MockApi> {
  return apiOf(await loadProject(file, adjustments, sources), adjustments)
}

/** The api that the file exports, or else one over its db or its schemas. */
export async function apiOf(project: Project, adjustments: Adjustments, saved?: unknown): Promise<MockApi> {
  return withHost(
    hostOf(adjustments),
    () => exportedApi(project) ?? mockApi(exportedDb(project) ?? impliedDb(project, saved)),
  )
}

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
