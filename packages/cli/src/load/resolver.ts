import { realpathSync, statSync } from 'node:fs'
import { dirname, isAbsolute, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { createJiti, type Jiti } from 'jiti'
import { shortPath } from '../io/terminal'
import { namesAsset, standInFor } from './assets'
import type { Settings } from './tsconfig'

const EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs', '.json']

/** For packages, which jiti loads by itself. Some of them import styles too. */
const ASSETS = new Proxy(
  {},
  { has: (_, id) => namesAsset(String(id)), get: (_, id) => standInFor(String(id)) },
)

const isPath = (specifier: string): boolean => /^\.\.?(\/|$)/.test(specifier) || isAbsolute(specifier)

/** Finds the files that one file imports. */
export class Resolver {
  readonly jiti: Jiti

  constructor(
    readonly importer: string,
    readonly settings: Settings,
  ) {
    this.jiti = createJiti(importer, { fsCache: false, extensions: EXTENSIONS, virtualModules: ASSETS })
  }

  /** The real path of an import, with links followed, so that a workspace package counts as the user's own code. */
  find(specifier: string, isAsync: boolean): string | undefined {
    const conditions = [...this.settings.conditions, 'node', isAsync ? 'import' : 'require']
    for (const candidate of [...this.pathsFor(specifier), specifier]) {
      // TypeScript has a file import `./a.js` to mean `./a.ts`, even where a built a.js lies beside it.
      const source = isAbsolute(candidate) ? candidate.replace(/\.([cm]?)js(x?)$/, '.$1ts$2') : candidate
      for (const each of new Set([source, source.replace(/(?<=\/.*\.ts)$/, 'x'), candidate])) {
        const url = this.jiti.esmResolve(each, { conditions, try: true })
        const file = url?.startsWith('file:') ? fileURLToPath(url) : undefined
        if (file && statSync(file, { throwIfNoEntry: false })?.isFile()) return realpathSync(file)
      }
    }
    return undefined
  }

  /** Where in the project an import may be, before an extension is added. */
  pathsFor(specifier: string): string[] {
    return isPath(specifier)
      ? [resolve(dirname(this.importer), specifier)]
      : this.settings.aliasesOf(specifier)
  }

  describeMissing(specifier: string): string {
    const advice = isPath(specifier)
      ? 'There is no such file.'
      : 'Install it if it is a package. An alias must be in the "paths" of a tsconfig, and lead to a file.'
    return `Cannot find "${specifier}", which ${shortPath(this.importer)} imports. ${advice}`
  }
}
