import { realpathSync, statSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { dirname, extname, resolve } from 'node:path'
import { reasonOf } from '../io/failure'
import { readText } from '../io/read-text'
import { stampOf } from '../io/stamp'
import { shortPath } from '../io/terminal'
import { isCode, namesAsset, standInFor } from './assets'
import { compile, type Module } from './compile'
import { LoadError, threwWhileLoading, withoutExit } from './load-error'
import { Resolver } from './resolver'
import { Tsconfigs } from './tsconfig'

/** Mocksmith is never the user's own code, even when it is linked from outside node_modules. */
const LIBRARY = /^@?mocksmith(\/|$)/

/** Gets the exports of each package that the user's code imports, and returns what that code is to see. */
export type PackageHook = (specifier: string, exports: unknown) => unknown

/**
 * Runs a user's file and the files that it imports. jiti compiles them and loads packages. The imports are
 * followed here, because Node never runs an ES module twice and a new Loader must see every edit.
 */
export class Loader {
  /** Each file that the result depends on, with its stamp from just before it was read. */
  readonly stamps = new Map<string, string | undefined>()
  readonly #modules = new Map<string, Module>()
  readonly #tsconfigs = new Tsconfigs((path) => this.#dependOn(path))

  constructor(private readonly hook: PackageHook) {}

  /** The exports of the file that the command line names. */
  async load(path: string): Promise<unknown> {
    this.#dependOn(resolve(path))
    const stats = statSync(path, { throwIfNoEntry: false })
    if (!stats)
      throw new LoadError(`Cannot find ${path}: there is no such file in ${dirname(resolve(path))}.`)
    if (stats.isDirectory())
      throw new LoadError(`${path} is a folder. Name the file in it that exports your schemas.`)
    if (!isCode(path) || extname(path) === '.json')
      throw new LoadError(
        `${path} is not a TypeScript or JavaScript file. Name the file that exports your schemas.`,
      )
    return withoutExit(() => this.#run(realpathSync(path), true))
  }

  #import(resolver: Resolver, specifier: string, isAsync: boolean): unknown {
    const loadPackage = (id: string): unknown => (isAsync ? resolver.jiti.import(id) : resolver.jiti(id))
    if (isBuiltin(specifier)) return loadPackage(specifier)
    const isRaw = specifier.endsWith('?raw')
    if (namesAsset(specifier) && !isRaw) return standInFor(specifier)
    const file = this.#find(resolver, isRaw ? specifier.slice(0, -'?raw'.length) : specifier, isAsync)
    if (isRaw) return { __esModule: true, default: this.#read(file) }
    if (!isCode(file)) return standInFor(extname(specifier) ? specifier : file)
    const isPackage = LIBRARY.test(specifier) || /[\\/]node_modules[\\/]|\.node$/.test(file)
    if (!isPackage) return this.#run(file, isAsync)
    const exports = loadPackage(file)
    if (!isAsync) return this.hook(specifier, exports)
    return (exports as Promise<unknown>).then((loaded) => this.hook(specifier, loaded))
  }

  #find(resolver: Resolver, specifier: string, isAsync: boolean): string {
    const file = resolver.find(specifier, isAsync)
    if (file) return file
    // A folder's stamp changes when the missing file is made in it, and the manifest's when a package is installed.
    this.#dependOn(resolve('package.json'))
    for (const path of resolver.pathsFor(specifier))
      [path, dirname(path)].forEach((each) => this.#dependOn(each))
    const message = [resolver.describeMissing(specifier), ...this.#tsconfigs.problems].join('\n')
    throw Object.assign(new LoadError(message), { code: 'MODULE_NOT_FOUND' })
  }

  #run(file: string, isAsync: boolean): unknown {
    // In a cycle of imports, this gives what the file has exported so far.
    const known = this.#modules.get(file)
    if (known) return known.exports
    const module: Module = { exports: {} }
    this.#modules.set(file, module)
    const fail = (thrown: unknown): never => {
      this.#modules.delete(file)
      throw threwWhileLoading(thrown, file, this.stamps.keys())
    }
    try {
      const text = this.#read(file)
      if (extname(file) === '.json') return (module.exports = JSON.parse(text) as unknown)
      const resolver = new Resolver(file, this.#tsconfigs.settingsFor(file))
      const { jsxImportSource } = resolver.settings
      const running = compile(resolver.jiti, { file, text, isAsync, jsxImportSource })(module, {
        require: (specifier) => this.#import(resolver, specifier, false),
        import: async (specifier) => this.#import(resolver, specifier, true),
      })
      return isAsync ? (running as Promise<unknown>).then(() => module.exports, fail) : module.exports
    } catch (error) {
      return fail(error)
    }
  }

  #read(file: string): string {
    this.#dependOn(file)
    try {
      return readText(file)
    } catch (error) {
      throw new LoadError(`Cannot read ${shortPath(file)}: ${reasonOf(error)}.`)
    }
  }

  #dependOn(path: string): void {
    if (!this.stamps.has(path)) this.stamps.set(path, stampOf(path))
  }
}
