import { existsSync } from 'node:fs'
import { dirname, isAbsolute, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { ImportKind, PluginBuild } from 'esbuild'
import { shortPath } from '../io/terminal'
import { isPackageFile } from './packages'
import type { Settings } from './tsconfig'

export const EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs', '.json']

/** Marks a question that is put to esbuild's own resolver, and that our plugin must leave alone. */
export const ASKED_BY_US = Symbol('asked by us')

/** One import in one file. */
export interface Import {
  readonly specifier: string
  readonly importer: string
  readonly kind: ImportKind
}

export function isPath(specifier: string): boolean {
  return /^(\.\.?([\\/]|$)|file:)/.test(specifier) || isAbsolute(specifier)
}

/** The real path of an import, with links followed, so that a workspace package counts as the user's own code. */
export async function find(
  build: PluginBuild,
  wanted: Import,
  settings: Settings,
): Promise<string | undefined> {
  const { specifier, importer, kind } = wanted
  const candidates = isPath(specifier) ? [asPath(specifier)] : [...settings.aliasesOf(specifier), specifier]
  for (const candidate of candidates) {
    const { path } = await build.resolve(candidate, {
      kind,
      resolveDir: dirname(importer),
      pluginData: ASKED_BY_US,
    })
    if (isAbsolute(path)) return isPackageFile(path) ? path : sourceOf(path)
  }
  return undefined
}

/** Where in the project an import may be, before an extension is added. */
export function placesFor({ specifier, importer }: Import, settings: Settings): string[] {
  return isPath(specifier) ? [resolve(dirname(importer), asPath(specifier))] : settings.aliasesOf(specifier)
}

export function describeMissing({ specifier, importer }: Import): string {
  const advice = isPath(specifier)
    ? 'There is no such file.'
    : 'Install it if it is a package. An alias must be in the "paths" of a tsconfig, and lead to a file.'
  return `Cannot find "${specifier}", which ${shortPath(importer)} imports. ${advice}`
}

function asPath(specifier: string): string {
  return specifier.startsWith('file:') ? fileURLToPath(specifier) : specifier
}

/** TypeScript has a file import `./a.js` to mean `./a.ts`, even where a built a.js lies beside it. */
function sourceOf(file: string): string {
  const source = file.replace(/\.([cm]?)js(x?)$/, '.$1ts$2')
  return [source, source.replace(/\.ts$/, '.tsx')].find((each) => existsSync(each)) ?? file
}
