import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Example } from './examples'

/** Inside this package, so that a snippet imports the built packages as a user's project does. */
const PARENT = fileURLToPath(new URL('../.snippets', import.meta.url))

/** Printed before each snippet, to tell their output apart. */
export const SEPARATOR = '\u001e'

/** Colours or a seed in the caller's environment would change what is printed. */
export const ENVIRONMENT = {
  ...process.env,
  FORCE_COLOR: undefined,
  MOCKSMITH_SEED: undefined,
  NO_COLOR: '1',
}

/** A strict project of a user's. */
const TSCONFIG = {
  compilerOptions: {
    target: 'ES2023',
    module: 'preserve',
    moduleDetection: 'force',
    jsx: 'react-jsx',
    types: ['node'],
    strict: true,
    allowJs: true,
    checkJs: true,
    skipLibCheck: true,
    noEmit: true,
    // The workspace may hold several copies of Vitest, and the matchers' types must extend the snippets' copy.
    paths: { vitest: ['../../node_modules/vitest'] },
  },
}

export interface Outcome {
  readonly ok: boolean
  readonly stdout: string
  readonly stderr: string
}

/** A throwaway project that holds examples, one a file. */
export class Sandbox {
  readonly folder: string

  constructor(readonly examples: readonly Example[]) {
    mkdirSync(PARENT, { recursive: true })
    this.folder = mkdtempSync(join(PARENT, 'run-'))
    writeFileSync(join(this.folder, 'tsconfig.json'), JSON.stringify(TSCONFIG))
    writeFileSync(join(this.folder, 'vitest.config.mjs'), 'export default {}')
    for (const example of examples) {
      const path = join(this.folder, fileOf(example))
      mkdirSync(dirname(path), { recursive: true })
      writeFileSync(path, sourceOf(example), { flag: 'wx' })
    }
  }

  /** Runs Node in the project. */
  node(...args: string[]): Promise<Outcome> {
    return new Promise((resolve) => {
      execFile(process.execPath, args, { cwd: this.folder, env: ENVIRONMENT }, (error, stdout, stderr) =>
        resolve({ ok: !error, stdout, stderr }),
      )
    })
  }

  remove(): void {
    rmSync(this.folder, { recursive: true, force: true })
  }
}

/** The script behind an installed package's command. */
export function commandOf(name: string, command = name): string {
  const require = createRequire(import.meta.url)
  const manifest = require.resolve(`${name}/package.json`)
  const { bin } = require(manifest) as { bin: Record<string, string> }
  return join(dirname(manifest), bin[command] as string)
}

export function isTestFile({ snippets }: Example): boolean {
  return snippets.some(({ text }) => /from 'vitest'/.test(text))
}

export function fileOf(example: Example): string {
  const { page, line, language, file } = example
  return file ?? `${page.replaceAll('/', '_')}-${line}${isTestFile(example) ? '.test' : ''}.${language}`
}

/** Each line keeps its number in the page, so that an error points to the page. */
function sourceOf(example: Example): string {
  const isScript = example.language !== 'vue' && !isTestFile(example) && !example.file
  let source = ''
  for (const { text, firstLine } of example.snippets) {
    source += '\n'.repeat(firstLine - source.split('\n').length)
    source += `${isScript ? `;console.log(${JSON.stringify(SEPARATOR)});` : ''}\n${text}\n`
  }
  return source
}
