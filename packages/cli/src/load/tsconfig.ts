import { statSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import {
  createFilesMatcher,
  createPathsMatcher,
  findTsconfig,
  parseTsconfig,
  type TsConfigJson,
  type TsConfigResult,
} from 'get-tsconfig'
import { messageOf } from '../io/failure'
import { shortPath } from '../io/terminal'

/** What a tsconfig says about loading a file. */
export interface Settings {
  /** The files that `paths` and `baseUrl` give for an import, in the order to try them. */
  readonly aliasesOf: (specifier: string) => string[]
  readonly compilerOptions: TsConfigJson.CompilerOptions
}

/** The tsconfig files of a project. In a monorepo each package has its own, so `@/` means another folder in each. */
export class Tsconfigs {
  /** Why a tsconfig could not be read. It matters only if an import is then not found. */
  readonly problems = new Set<string>()
  readonly #cache = new Map<string, string>()
  readonly #settings = new Map<string, Settings>()

  constructor(private readonly onRead: (path: string) => void) {}

  /** The settings of the tsconfig that includes `file`. One that it does not include, as Vite's leaves out mocks/, gets those of all. */
  settingsFor(file: string): Settings {
    const settings = this.#settings.get(file) ?? this.#find(file)
    this.#settings.set(file, settings)
    return settings
  }

  #find(file: string): Settings {
    const [nearest] = ['tsconfig.json', 'jsconfig.json']
      .flatMap((name) => findTsconfig(dirname(file), name, this.#cache) ?? [])
      .sort((a, b) => b.length - a.length)
    const all = nearest ? this.#withReferences(resolve(nearest), new Set()) : []
    const own = all.filter((each) => createFilesMatcher(each)(file))
    const configs = [...new Set([...own, ...all])]
    const matchers = configs.flatMap((each) => this.#attempt(each.path, () => createPathsMatcher(each)) ?? [])
    const options = configs.map(({ config }) => config.compilerOptions)
    return {
      aliasesOf: (specifier) => matchers.flatMap((match) => match(specifier)),
      compilerOptions: Object.assign({}, ...options.toReversed()) as Settings['compilerOptions'],
    }
  }

  #withReferences(path: string, seen: Set<string>): TsConfigResult[] {
    if (seen.has(path)) return []
    seen.add(path)
    this.onRead(path)
    const config = this.#attempt(path, () => parseTsconfig(path, this.#cache))
    if (!config) return []
    const references = (config.references ?? []).map((each) => {
      const target = resolve(dirname(path), each.path)
      return statSync(target, { throwIfNoEntry: false })?.isDirectory()
        ? join(target, 'tsconfig.json')
        : target
    })
    return [{ path, config }, ...references.flatMap((each) => this.#withReferences(each, seen))]
  }

  #attempt<T>(path: string, action: () => T): T | undefined {
    try {
      return action()
    } catch (error) {
      this.problems.add(`${shortPath(path)} could not be read: ${messageOf(error)}`)
      return undefined
    }
  }
}
