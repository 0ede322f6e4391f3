import { contractOf, isMockApi, isMockDb, mockApi, withHost } from '@mocksmith/backend'
import type { Contract, MockApi, MockDb } from '@mocksmith/backend'
import { MockError } from '@mocksmith/core'
import type { Sources } from '../io/sources'
import { impliedDb } from '../tables/implied-db'
import { hostOf, type Adjustments } from './adjustments'
import { loadProject, type Project } from './project'
import { isSource } from './source'

/** The API that a file stands for, whatever kind of file it is. Each file that is read is added to `sources`. */
export async function loadApi(
  file: string,
  adjustments: Adjustments = {},
  sources?: Sources,
): Promise<MockApi> {
  return apiOf(await loadProject(file, adjustments, sources), adjustments)
}

/** The api that the file exports, or else one over its db, its contract or its schemas. */
export function apiOf(project: Project, adjustments: Adjustments): Promise<MockApi> {
  return withHost(hostOf(adjustments), () => {
    const own = exportedApi(project)
    if (own) return own
    const db = exportedDb(project)
    const contract = db ? undefined : exportedContract(project)
    return contract ? mockApi(contract) : mockApi(db ?? impliedDb(project, adjustments.stateFile))
  })
}

export function exportedApi(project: Project): MockApi | undefined {
  return theOnly(project, 'api', exportsThat(project, isMockApi))
}

/** The db that the file exports, by itself or behind an api. */
export function exportedDb(project: Project): MockDb | undefined {
  return theOnly(project, 'db', exportsThat(project, isMockDb)) ?? exportedApi(project)?.db
}

/** The contract of a document, or the one that code exports in any form. Routers that are part of another do not count. */
export function exportedContract(project: Project): Contract | undefined {
  if (project.document) return project.contract
  const all = [...project.exports].flatMap(([name, value]) => {
    const contract = contractIn(value)
    return contract ? [[name, contract] as const] : []
  })
  // A router may put a prefix before the paths of those that it takes in.
  const covers = (whole: Contract, part: Contract): boolean =>
    whole.operations.length >= part.operations.length &&
    part.operations.every(({ method, path }) =>
      whole.operations.some((each) => each.method === method && each.path.endsWith(path.replace(/\/$/, ''))),
    )
  const whole = all.find(([, contract]) =>
    all.every(([, part]) => part === contract || covers(contract, part)),
  )
  return theOnly(project, 'contract', new Map(all), whole?.[1])
}

/** The contract that an export is or describes. */
export function contractIn(value: unknown): Contract | undefined {
  try {
    return isSource(value) ? undefined : contractOf(value)
  } catch (error) {
    // An export that has nothing to do with contracts may throw when it is read.
    if (error instanceof MockError) throw error
    return undefined
  }
}

function exportsThat<T>(project: Project, is: (value: unknown) => value is T): Map<string, T> {
  const exports = project.document ? [] : [...project.exports]
  return new Map(exports.filter((entry): entry is [string, T] => is(entry[1])))
}

function theOnly<T>({ file }: Project, kind: string, found: ReadonlyMap<string, T>, best?: T): T | undefined {
  const preferred = found.get(kind) ?? found.get('default') ?? best
  if (preferred || new Set(found.values()).size < 2) return preferred ?? [...found.values()][0]
  const names = [...found.keys()].join(', ')
  throw new Error(
    `${file} exports more than one ${kind}: ${names}. Export the one to use under the name "${kind}".`,
  )
}
