import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { fromMarkdown } from 'mdast-util-from-markdown'

export const REPOSITORY = fileURLToPath(new URL('../../..', import.meta.url))

export interface Page {
  /** From the root of the repository. */
  readonly path: string
  readonly text: string
  readonly tree: ReturnType<typeof fromMarkdown>
}

export function parsePage(path: string, text: string): Page {
  return { path, text, tree: fromMarkdown(text) }
}

export function readPage(path: string): Page {
  return parsePage(path, readFileSync(join(REPOSITORY, path), 'utf8'))
}

/** The README, the guide for contributors, each package's README, and docs/. */
export function readManual(): Page[] {
  const within = (folder: string): string[] =>
    readdirSync(join(REPOSITORY, folder)).map((name) => `${folder}/${name}`)
  return [
    'README.md',
    'CONTRIBUTING.md',
    ...within('packages').map((folder) => `${folder}/README.md`),
    ...within('docs'),
  ]
    .filter((path) => path.endsWith('.md') && existsSync(join(REPOSITORY, path)))
    .map(readPage)
}
