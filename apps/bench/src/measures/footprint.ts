import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build, type Rolldown } from 'vite'
import { figure, printTable, type Goal } from '../report'
import { lowerQuartile } from '../timing'

const LEVELS = 6
const FIELDS = 200

/** The size of a browser bundle, and what typed overrides cost the compiler. */
export async function footprint(): Promise<Goal[]> {
  // Inside the package, so that the files resolve its dependencies.
  mkdirSync('dist', { recursive: true })
  const folder = mkdtempSync(join('dist', 'scratch-'))
  try {
    const whole = await bundle(folder, [/^react/])
    const own = await bundle(folder, [/^react/, /^@faker-js/])
    const [bare, typed] = [false, true].map((overrides) => checkSeconds(folder, overrides))
    printTable(
      'Footprint',
      ['', 'measured'],
      [
        ['browser bundle of useMock, without React and Zod', whole],
        ['the same, without faker and its English locale', own],
        [`tsc check, ${FIELDS}-field ${LEVELS}-level schema alone`, figure(bare, 's')],
        ['the same, with a typed override of every field', figure(typed, 's')],
      ],
    )
  } finally {
    rmSync(folder, { recursive: true })
  }
  return []
}

async function bundle(folder: string, external: RegExp[]): Promise<string> {
  const input = join(folder, 'entry.js')
  writeFileSync(input, "import { useMock } from '@mocksmith/react'\nconsole.log(useMock)\n")
  const result = await build({
    configFile: false,
    logLevel: 'error',
    build: { write: false, rolldownOptions: { input, external } },
  })
  const code = (result as Rolldown.RolldownOutput).output
    .map((file) => (file.type === 'chunk' ? file.code : ''))
    .join('')
  return `${figure(Buffer.byteLength(code) / 1000, 'kB')} minified, ${figure(gzipSync(code).length / 1000, 'kB')} gzipped`
}

function checkSeconds(folder: string, withOverrides: boolean): number {
  const kinds = [
    ['z.string()', "'a'"],
    ['z.number().optional()', '1'],
    ["z.enum(['a', 'b'])", "'b'"],
    ['z.array(z.boolean())', '[true]'],
  ]
  const level = (depth: number, part: 0 | 1): string => {
    const indexes = Array.from({ length: FIELDS }, (_, i) => i).filter((i) => i % LEVELS === depth)
    const fields = indexes.map((i) => `field${i}: ${kinds[Math.floor(i / LEVELS) % kinds.length]?.[part]}`)
    const body = `{ ${[...fields, ...(depth + 1 < LEVELS ? [`next: ${level(depth + 1, part)}`] : [])].join(', ')} }`
    return part === 0 ? `z.object(${body})` : body
  }
  const use = withOverrides ? `mock(schema, ${level(0, 1)})` : 'schema.parse(mock)'
  const file = join(folder, 'types.ts')
  writeFileSync(
    file,
    `import { mock } from '@mocksmith/core'\nimport { z } from 'zod'\nconst schema = ${level(0, 0)}\nexport const first: string = ${use}.field0\n`,
  )
  const tsc = createRequire(import.meta.url).resolve('typescript/lib/tsc.js')
  const args = [
    tsc,
    file,
    '--ignoreConfig',
    '--noEmit',
    '--strict',
    '--skipLibCheck',
    '--module',
    'nodenext',
    '--extendedDiagnostics',
  ]
  const run = (): number =>
    Number(/Check time:\s+([\d.]+)/.exec(execFileSync(process.execPath, args, { encoding: 'utf8' }))?.[1])
  return lowerQuartile([run(), run(), run()])
}
