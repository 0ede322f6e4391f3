import { createRequire } from 'node:module'
import { runInThisContext } from 'node:vm'
import type { Sources } from '../io/sources'
import { bundle, exportNamesOf, type Entry } from './bundle'
import { Linker, OUTSIDE } from './linker'
import { threwAt, withoutExit } from './load-error'
import { BUNDLE_NAME, placeOf } from './places'
import { isPath, type Import } from './resolver'
import { Tsconfigs } from './tsconfig'

type Script = (
  outside: object,
  require: (specifier: string) => unknown,
  module: object,
) => Promise<(() => unknown)[]>

/** A file's exports, or why it has none. */
export type Outcome = { readonly exports: unknown } | { readonly error: unknown }

/**
 * Runs TypeScript or JavaScript files, each once, even if another imports it. They run as a function and not as
 * modules, because Node never runs a module twice, or lets go of one, and a server must see every edit.
 *
 * @param files real paths.
 */
export async function runFiles(files: readonly string[], sources: Sources): Promise<Outcome[]> {
  try {
    return await withoutExit(() => run(files, sources, []))
  } catch (error) {
    if (files.length === 1) return [{ error }]
    // The bundle could not be made, which may be the fault of one file alone.
    const outcomes: Outcome[] = []
    for (const file of files) outcomes.push(...(await runFiles([file], sources)))
    return outcomes
  }
}

/** The names that a file exports, as far as they show without running it. */
export function exportNames(file: string, sources: Sources): Promise<string[]> {
  return exportNamesOf(linked([file], sources, []).entry)
}

/** @param computed the user's files that are imported under a name which only a run can work out. */
async function run(files: readonly string[], sources: Sources, computed: Import[]): Promise<Outcome[]> {
  const { linker, entry } = linked(files, sources, computed)
  const { code, map, isCommonJs } = await bundle(entry)
  const bundled = computed.length
  let isRunning = true

  const require = (specifier: string): unknown => {
    const importer = placeOf(new Error(), map)?.file ?? (files[0] as string)
    const at = computed.findIndex((each) => each.specifier === specifier && each.importer === importer)
    if (at >= 0 && at < bundled) return (linker.outside.computed as (() => unknown)[])[at]?.()
    if (!isRunning || !isPath(specifier)) return createRequire(importer)(specifier)
    computed.push({ specifier, importer, kind: 'require-call' })
    throw new Error(`${specifier} is not in the bundle yet.`)
  }
  const source = `(async (${OUTSIDE}, require, module) => {\n${code}\n})`
  const script = runInThisContext(source, { filename: BUNDLE_NAME, lineOffset: -1 }) as Script
  const importers = script(linker.outside, Object.assign(require, { cache: {} }), {})
  const outcomes: Outcome[] = []
  for (const [i, file] of files.entries()) {
    try {
      const exports = (await (await importers)[i]?.()) as { default?: unknown }
      outcomes.push({ exports: isCommonJs[i] ? exports.default : exports })
    } catch (thrown) {
      const place = placeOf(thrown, map)
      outcomes.push({ error: threwAt(place?.file ?? file, thrown, place?.line) })
    }
  }
  isRunning = false
  // The user's code may have caught the error that said so.
  const isIncomplete = linker.lacksPackage || computed.length > bundled
  return isIncomplete ? run(files, sources, computed) : outcomes
}

function linked(
  files: readonly string[],
  sources: Sources,
  computed: Import[],
): { linker: Linker; entry: Entry } {
  const tsconfigs = new Tsconfigs((path) => sources.add(path))
  const linker = new Linker(sources, tsconfigs)
  const conditions = files.flatMap(
    (file) => tsconfigs.settingsFor(file).compilerOptions.customConditions ?? [],
  )
  return { linker, entry: { files, conditions, plugin: linker.plugin(computed) } }
}
