import { isBuiltin } from 'node:module'
import { dirname, extname } from 'node:path'
import { isModuleNamespaceObject } from 'node:util/types'
import type { OnLoadResult, OnResolveResult, Plugin, PluginBuild } from 'esbuild'
import { messageOf } from '../io/failure'
import type { Sources } from '../io/sources'
import { isCode, isForBundler, isStyleCode, namesAsset, standInFor } from './assets'
import { compile, isTypeScript, surroundingsOf } from './compile'
import { LoadError, threwAt } from './load-error'
import { isLeftToNode, loadPackage } from './packages'
import { ASKED_BY_US, describeMissing, find, placesFor, type Import } from './resolver'
import type { Tsconfigs } from './tsconfig'

/** The name under which bundled code finds `Linker.outside`. */
export const OUTSIDE = '__mocksmith'

/**
 * The esbuild plugin that decides what each import gives. The user's own code is compiled into the bundle. All
 * else stays outside, as a function that the bundle calls when it comes to that import: for a package, data, a
 * stand-in, or an error to throw. So things happen in the order in which they are written, or not at all.
 */
export class Linker {
  readonly outside: Record<string, unknown> = { defaultOf }
  /** Whether the bundle has come to a package that Node cannot load, and that the next bundle will take in. */
  lacksPackage = false
  #count = 0

  constructor(
    private readonly sources: Sources,
    private readonly tsconfigs: Tsconfigs,
  ) {}

  /**
   * @param computed imports whose names an earlier run has worked out.
   * Importing `computed:all` puts a function for each outside.
   */
  plugin(computed: readonly Import[]): Plugin {
    const setup = (build: PluginBuild): void => {
      build.onResolve({ filter: /^computed:all$/ }, ({ path }) => ({ path, namespace: 'computed' }))
      build.onLoad({ filter: /^/, namespace: 'computed' }, () => ({
        contents: `${OUTSIDE}.computed = [${computed.map((_, i) => `() => require("computed:${i}")`).join()}]`,
      }))
      build.onResolve({ filter: /^computed:\d+$/ }, ({ path }) =>
        this.#resolve(build, computed[Number(path.split(':')[1])] as Import),
      )
      build.onResolve({ filter: /^/, namespace: 'imported' }, ({ path }) => ({ path, namespace: 'required' }))
      build.onResolve({ filter: /^/ }, ({ path: specifier, importer, kind, pluginData, namespace }) => {
        if (pluginData === ASKED_BY_US) return undefined
        return namespace === 'file' && kind !== 'entry-point'
          ? this.#resolve(build, { specifier, importer, kind })
          : { path: specifier }
      })
      build.onLoad({ filter: /^/, namespace: 'required' }, ({ path }) => required(path))
      build.onLoad({ filter: /^/, namespace: 'imported' }, ({ path }) => ({
        contents: `export * from "${path}"; export default ${OUTSIDE}.defaultOf(${path}())`,
      }))
      build.onLoad({ filter: /^/, namespace: 'file' }, ({ path }) => this.#load(path))
    }
    return { name: 'mocksmith', setup }
  }

  async #resolve(build: PluginBuild, wanted: Import): Promise<OnResolveResult> {
    const { specifier, importer, kind } = wanted
    const outside = (give: () => unknown): OnResolveResult => ({
      path: this.#putOutside(once(give)),
      namespace: kind === 'require-call' ? 'required' : 'imported',
    })
    if (isBuiltin(specifier)) return outside(() => loadPackage(specifier))
    const isRaw = specifier.endsWith('?raw')
    if (isForBundler(specifier) && !isRaw) return outside(() => standInFor(specifier))

    const sought = { ...wanted, specifier: specifier.replace(/\?raw$/, '') }
    const file = await find(build, sought, this.tsconfigs.settingsFor(importer))
    if (!file) return outside(() => (namesAsset(specifier) ? standInFor(specifier) : this.#missing(sought)))
    if (isRaw) return outside(() => ({ __esModule: true, default: this.sources.read(file) }))
    if (!isCode(file)) return outside(() => standInFor(extname(specifier) ? specifier : file))
    if (isLeftToNode(specifier, file))
      return outside(() => loadPackage(file, () => (this.lacksPackage = true)))
    return { path: file }
  }

  async #load(file: string): Promise<OnLoadResult> {
    const giving = (give: () => unknown): OnLoadResult => required(this.#putOutside(give))
    try {
      if (!isCode(file)) return giving(() => standInFor(file))
      const text = this.sources.read(file)
      if (extname(file) === '.json') return giving(() => parseJson(text, file))
      if (isStyleCode(file, text)) return giving(() => standInFor(file.replace(/\.\w+$/, '')))
      const surroundings = this.#putOutside(surroundingsOf(file))
      const contents = await compile(file, text, this.tsconfigs.settingsFor(file), surroundings)
      // As TypeScript, it may pass on a name that turns out to be only a type.
      return { contents, loader: isTypeScript(file) ? 'ts' : 'js' }
    } catch (error) {
      return giving(() => {
        throw new LoadError(messageOf(error))
      })
    }
  }

  #missing(wanted: Import): never {
    // A folder's stamp changes when the missing file is made in it, and the manifest's when a package is installed.
    const places = placesFor(wanted, this.tsconfigs.settingsFor(wanted.importer))
    for (const path of ['package.json', ...places, ...places.map(dirname)]) this.sources.add(path)
    const message = [describeMissing(wanted), ...this.tsconfigs.problems].join('\n')
    throw Object.assign(new LoadError(message), { code: 'MODULE_NOT_FOUND' })
  }

  /** Returns the code that reads `value`. */
  #putOutside(value: unknown): string {
    const name = `_${this.#count++}`
    this.outside[name] = value
    return `${OUTSIDE}.${name}`
  }
}

function required(give: string): OnLoadResult {
  return { contents: `module.exports = ${give}()`, loader: 'js' }
}

function once(give: () => unknown): () => unknown {
  let given: unknown
  return () => (given ??= give())
}

function defaultOf(exports: unknown): unknown {
  const { __esModule, default: stated } = Object(exports) as Record<string, unknown>
  return __esModule || isModuleNamespaceObject(exports) ? (stated ?? exports) : exports
}

function parseJson(text: string, file: string): unknown {
  try {
    return JSON.parse(text)
  } catch (error) {
    throw threwAt(file, error)
  }
}
