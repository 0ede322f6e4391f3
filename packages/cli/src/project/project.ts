import { basename, dirname, extname, resolve } from 'node:path'
import { isMockApi, isMockDb } from '@mocksmith/backend'
import type { Factory, Schema } from '@mocksmith/core'
import { isPlain, schemaIn, suggest } from '@mocksmith/core/adapter'
import type { Loader } from '../load/loader'

/** What rows can be made from. */
export type Source = Schema | Factory<Schema>

/** A user's file, loaded. */
export interface Project {
  readonly file: string
  /** Its exports, and the members of those that only group others, as in `schemas.User`. */
  readonly exports: ReadonlyMap<string, unknown>
}

export const isSource = (value: unknown): value is Source => schemaIn(value) !== undefined

export const schemaOf = (source: Source): Schema => schemaIn(source) as Schema

export const isFactory = (source: Source): source is Factory<Schema> => schemaIn(source) !== source

const isUsable = (value: unknown): boolean => isSource(value) || isMockDb(value) || isMockApi(value)

export async function loadProject(file: string, loader: Loader): Promise<Project> {
  const loaded = await loader.load(file)
  const own = isUsable(loaded) ? [['default', loaded] as const] : Object.entries(Object(loaded) as object)
  const exports = new Map<string, unknown>(own.toSorted(([a], [b]) => (a < b ? -1 : 1)))
  const seen = new Set(exports.values())
  for (const [group, value] of [...exports]) {
    for (const [name, member] of usableMembers(value)) {
      if (seen.has(member)) continue
      exports.set(group === 'default' && !exports.has(name) ? name : `${group}.${name}`, member)
    }
  }
  return { file, exports }
}

/** What an export holds, as `export * as schemas` and `export default { User }` do. */
function usableMembers(value: unknown): [string, unknown][] {
  try {
    return isPlain(value) && !isUsable(value)
      ? Object.entries(value).filter(([, each]) => isUsable(each))
      : []
  } catch {
    // An export that has nothing to do with schemas, such as checked environment variables, may throw when read.
    return []
  }
}

/** What an export is about: `User` for `schemas.User`, and the file's name for its default export. */
export function subjectOf({ file }: Project, name: string): string {
  if (name !== 'default') return name.slice(name.lastIndexOf('.') + 1)
  const stem = basename(file, extname(file))
  return stem === 'index' ? basename(dirname(resolve(file))) : stem
}

/** Why `name` is of no use in this file. `tables` are further names that would be. */
export function unknownExport({ file, exports }: Project, name: string, tables: readonly string[]): Error {
  const usable = [...exports].flatMap(([each, value]) => (isUsable(value) ? each : []))
  const fault = exports.has(name)
    ? `The export "${name}" of ${file} is not a Zod schema, a factory, a db or an api.`
    : `${file} has no export "${name}".`
  return new Error(`${fault} ${suggest(name, [...new Set([...usable, ...tables])], 'usable exports')}`)
}
