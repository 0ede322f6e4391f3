import { SourceMap, type SourceMapping } from 'node:module'
import { sep } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'

/** What stack traces call a bundle. */
export const BUNDLE_NAME = 'mocksmith-bundle'

/** A line of one of the user's files. */
export interface Place {
  readonly file: string
  readonly line: number
}

/** The innermost place in the user's files that an error's stack names, by the bundle's source map. */
export function placeOf(thrown: unknown, map: string): Place | undefined {
  const { stack } = Object(thrown) as Partial<Error>
  const sourceMap = new SourceMap(JSON.parse(map) as SourceMap['payload'])
  for (const [, line, column] of String(stack).matchAll(new RegExp(`${BUNDLE_NAME}:(\\d+):(\\d+)`, 'g'))) {
    const found = sourceMap.findEntry(Number(line) - 1, Number(column) - 1) as Partial<SourceMapping>
    const url = new URL(found.originalSource ?? 'none:', pathToFileURL(process.cwd() + sep))
    // The others are the modules that lead outside the bundle.
    if (url.protocol === 'file:') return { file: fileURLToPath(url), line: Number(found.originalLine) + 1 }
  }
  return undefined
}
