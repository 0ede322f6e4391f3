import { realpathSync, statSync } from 'node:fs'
import { basename, dirname, extname, resolve } from 'node:path'
import { isContract, isMockApi, isMockDb, withHost, type Contract } from '@mocksmith/backend'
import { jsonSchema } from '@mocksmith/core'
import { isPlain, suggest } from '@mocksmith/core/adapter'
import { Sources } from '../io/sources'
import { isCode } from '../load/assets'
import type * as Bundler from '../load/run-files'
import { isDocumentFile } from '../openapi/read-document'
import { hostOf, type Adjustments } from './adjustments'
import { loadDocument } from './document'
import { isSource } from './source'

/** A user's file, loaded. */
export interface Project {
  readonly file: string
  /** Its exports, and the members of those that only group others, as in `schemas.User`. */
  readonly exports: ReadonlyMap<string, unknown>
  /** Its kind, if it is no code. */
  readonly document?: 'openapi' | 'json-schema'
  /** What an OpenAPI document describes. */
  readonly contract?: Contract
}

const isUsable = (value: unknown): boolean =>
  isSource(value) || isMockDb(value) || isMockApi(value) || isContract(value)

/** Each file that the result depends on is added to `sources`, even if it fails. */
export async function loadProject(
  file: string,
  adjustments?: Adjustments,
  sources?: Sources,
): Promise<Project> {
  const [project] = await loadProjects([file], adjustments, sources)
  if (project instanceof Error) throw project
  return project as Project
}

/** A project for each file, or the reason why there is none. Code that several of them import is run once. */
export async function loadProjects(
  files: readonly string[],
  adjustments: Adjustments = {},
  sources = new Sources(),
): Promise<(Project | Error)[]> {
  const faults = files.map((file) => faultOf(file, sources))
  const code = files.filter((file, i) => !faults[i] && !isDocumentFile(file))
  const outcomes = await withHost(hostOf(adjustments), async () =>
    code.length === 0
      ? []
      : (await bundler()).runFiles(
          code.map((file) => realpathSync(file)),
          sources,
        ),
  )
  return files.map((file, i) => {
    const outcome = outcomes[code.indexOf(file)]
    if (!outcome) return faults[i] ?? documentOrFault(file, sources)
    return 'error' in outcome ? (outcome.error as Error) : { file, exports: exportsOf(outcome.exports) }
  })
}

/** The names that a file of code exports, as far as they show without running it. */
export async function exportNamesOf(file: string): Promise<string[]> {
  const sources = new Sources()
  return isDocumentFile(file) || faultOf(file, sources)
    ? []
    : (await bundler()).exportNames(realpathSync(file), sources)
}

/** It takes time to load, and a document has no need of it. */
const bundler = (): Promise<typeof Bundler> => import('../load/run-files')

function faultOf(file: string, sources: Sources): Error | undefined {
  sources.add(file)
  const stats = statSync(file, { throwIfNoEntry: false })
  if (!stats) return new Error(`Cannot find ${file}: there is no such file in ${dirname(resolve(file))}.`)
  if (stats.isDirectory())
    return new Error(`${file} is a folder. Name the file in it that exports your schemas.`)
  if (isCode(file) || isDocumentFile(file)) return undefined
  return new Error(
    `${file} is not a TypeScript or JavaScript file, nor JSON or YAML. Name the file that has your schemas.`,
  )
}

function documentOrFault(file: string, sources: Sources): Project | Error {
  try {
    return loadDocument(file, sources)
  } catch (error) {
    return error as Error
  }
}

function exportsOf(loaded: unknown): Map<string, unknown> {
  const own = isUsable(loaded) ? [['default', loaded] as const] : Object.entries(Object(loaded) as object)
  const exports = new Map<string, unknown>(own.toSorted(([a], [b]) => (a < b ? -1 : 1)))
  for (const [name, value] of exports) if (isJsonSchema(value)) exports.set(name, jsonSchema(value))
  const seen = new Set(exports.values())
  for (const [group, value] of [...exports]) {
    for (const [name, member] of usableMembers(value)) {
      if (seen.has(member)) continue
      exports.set(group === 'default' && !exports.has(name) ? name : `${group}.${name}`, member)
    }
  }
  return exports
}

/** A schema of TypeBox, or an object that says which draft of JSON Schema it follows. */
function isJsonSchema(value: unknown): value is object {
  const own = (key: PropertyKey): unknown => Object.getOwnPropertyDescriptor(Object(value), key)?.value
  const isMarked =
    own(Symbol.for('TypeBox.Kind')) ?? own('~kind') ?? /json-schema\.org/.test(String(own('$schema')))
  return Boolean(isMarked) && !isSource(value)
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
export function unknownExport(
  { file, exports, document }: Project,
  name: string,
  tables: readonly string[],
): Error {
  const usable = [...exports].flatMap(([each, value]) => (isUsable(value) ? each : []))
  const fault = exports.has(name)
    ? `The export "${name}" of ${file} is not a Zod schema or any other schema, a factory, a db or an api.`
    : `${file} has no ${document ? 'schema' : 'export'} "${name}".`
  return new Error(
    `${fault} ${suggest(name, [...new Set([...usable, ...tables])], document ? 'names' : 'usable exports')}`,
  )
}
