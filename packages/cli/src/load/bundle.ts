import { resolve } from 'node:path'
import { build, type BuildFailure, type BuildOptions, type BuildResult, type Plugin } from 'esbuild'
import { TARGET } from './compile'
import { OUTSIDE } from './linker'
import { LoadError } from './load-error'
import { EXTENSIONS } from './resolver'

/** The files that are to be bundled, and how. */
export interface Entry {
  readonly files: readonly string[]
  readonly plugin: Plugin
  readonly conditions: readonly string[]
}

/** The body of an async function, with no import left in it. It returns a function that imports each file. */
export interface Bundle {
  readonly code: string
  readonly map: string
  /** For each file, whether it is CommonJS, and so has all its exports as its default one. */
  readonly isCommonJs: readonly boolean[]
}

/** Joins the files and the user's own files that they import. */
export async function bundle(entry: Entry): Promise<Bundle> {
  const paths = entry.files.map((file) => JSON.stringify(file))
  // Several files must be able to fail one by one. But under import(), a cycle that awaits may never end.
  const imports =
    paths.length === 1
      ? `import * as exports from ${paths[0]}; ${OUTSIDE}.files = [() => exports]`
      : `${OUTSIDE}.files = [${paths.map((path) => `() => import(${path})`).join()}]`
  const stdin = { contents: `import "computed:all"; ${imports}`, sourcefile: 'entry.mjs' }
  const { outputFiles, metafile } = await built(entry, { stdin, sourcemap: 'external' })
  const [map, code] = outputFiles.map(({ text }) => text) as [string, string]
  const formats = new Map(
    Object.entries(metafile.inputs).map(([path, { format }]) => [resolve(path), format]),
  )
  return {
    code: `${code}\nreturn ${OUTSIDE}.files`,
    map,
    isCommonJs: entry.files.map((file) => formats.get(file) === 'cjs'),
  }
}

/** The names that the files export, as far as they show without running them. */
export async function exportNamesOf(entry: Entry): Promise<string[]> {
  const { metafile } = await built(entry, { entryPoints: [...entry.files] })
  return Object.values(metafile.outputs).flatMap(({ exports }) => exports)
}

type Built = BuildResult<{ write: false; metafile: true }>

async function built({ plugin, conditions }: Entry, options: BuildOptions): Promise<Built> {
  try {
    return await build({
      ...options,
      ...{ bundle: true, format: 'esm', platform: 'node', target: TARGET, keepNames: true },
      ...{ outfile: 'bundle.js', sourcesContent: false, logLevel: 'silent' },
      ...{ treeShaking: false, ignoreAnnotations: true, resolveExtensions: EXTENSIONS },
      write: false,
      metafile: true,
      // Each file has been compiled by its own tsconfig.
      tsconfigRaw: {},
      // A computed import() becomes a require(), which is ours to answer.
      supported: { 'dynamic-import': false },
      conditions: [...conditions],
      plugins: [plugin],
    })
  } catch (error) {
    const [fault] = (error as Partial<BuildFailure>).errors ?? []
    if (!fault) throw error
    throw new LoadError(`${fault.location?.file ?? 'A file'} cannot be loaded: ${fault.text}.`)
  }
}
