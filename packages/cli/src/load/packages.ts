import { createRequire } from 'node:module'
import { codeOf } from '../io/failure'

/** Mocksmith is never the user's own code, even when it is linked from outside node_modules. */
const LIBRARY = /^@?mocksmith(\/|$)/
const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/

/** The folders of the packages that Node has failed to load, such as one that imports a style sheet. */
const needBundling = new Set<string>()

const folderOf = (file: string): string | undefined => PACKAGE_FOLDER.exec(file)?.[0]

export const isPackageFile = (file: string): boolean => folderOf(file) !== undefined

/** Whether a file is left to Node, which runs it once however often the user's files are loaded. */
export function isLeftToNode(specifier: string, file: string): boolean {
  if (file.endsWith('.node')) return true
  const folder = folderOf(file)
  if (folder === undefined) return LIBRARY.test(specifier)
  return !needBundling.has(folder) && !/\.([cm]?tsx?|jsx)$/.test(file)
}

/** The exports of a package's file, or of a built-in module. `onNeedsBundling` is called before it throws for that. */
export function loadPackage(file: string, onNeedsBundling?: () => void): unknown {
  try {
    const exports: unknown = createRequire(import.meta.url)(file)
    if (/[\\/]zod$/.test(folderOf(file) ?? '')) forgetSchemaIds(exports)
    return exports
  } catch (error) {
    const folder = folderOf(file)
    const isBeyondNode = error instanceof SyntaxError || String(codeOf(error)).startsWith('ERR_')
    if (folder !== undefined && isBeyondNode && !file.endsWith('.node')) {
      needBundling.add(folder)
      onNeedsBundling?.()
    }
    throw error
  }
}

/** Early versions of Zod 4 throw when `.meta({ id })` repeats an id, as it does when a file is loaded again. */
function forgetSchemaIds(zod: unknown): void {
  const { globalRegistry } = zod as { globalRegistry?: { _idmap?: Map<string, unknown> } }
  globalRegistry?._idmap?.clear()
}
