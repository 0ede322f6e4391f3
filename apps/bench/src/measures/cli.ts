import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { figure, printTable, within, type Goal } from '../report'
import { lowerQuartile } from '../timing'

const ROWS = 1_000_000
const HEAP_MB = 128
const STARTS = 5
const COMMAND = join(
  dirname(createRequire(import.meta.url).resolve('@mocksmith/cli/package.json')),
  'bin.mjs',
)

const child = (name: string): string => fileURLToPath(new URL(`children/${name}.mjs`, import.meta.url))

/** The seconds that a new Node process takes from start to end. It throws if the process runs out of memory. */
function timed(...args: string[]): number {
  const start = performance.now()
  execFileSync(process.execPath, [`--max-old-space-size=${HEAP_MB}`, ...args], { stdio: 'pipe' })
  return (performance.now() - start) / 1000
}

function timedGenerate(format: string, lines: number): number {
  const folder = mkdtempSync(join(tmpdir(), 'mocksmith-bench-'))
  try {
    const file = join(folder, `users.${format}`)
    const seconds = timed(COMMAND, 'generate', child('user-schema'), 'User', '-n', String(ROWS), '-o', file)
    const bytes = readFileSync(file)
    let written = 0
    for (let at = bytes.indexOf('\n'); at >= 0; at = bytes.indexOf('\n', at + 1)) written++
    if (written < lines) throw new Error(`${file} has ${written} lines, and should have ${lines}.`)
    return seconds
  } finally {
    rmSync(folder, { recursive: true })
  }
}

/** What the `mocksmith` command adds to the cost of making rows, and to Node's own start. */
export function cli(): Goal[] {
  const alone = timed(child('stringify'), String(ROWS))
  const [ndjson, csv] = [timedGenerate('ndjson', ROWS), timedGenerate('csv', ROWS + 1)]
  const start = (...args: string[]): string =>
    figure(1000 * lowerQuartile(Array.from({ length: STARTS }, () => timed(...args))), 'ms')
  printTable(
    `The command, in a new process with a ${HEAP_MB} MB heap`,
    ['', 'measured'],
    [
      ['mockStream and JSON.stringify alone, 1,000,000 users', figure(alone, 's')],
      ['generate, to an NDJSON file', figure(ndjson, 's')],
      ['generate, to a CSV file', figure(csv, 's')],
      ['generate, 10 users', start(COMMAND, 'generate', child('user-schema'), 'User')],
      ['--help', start(COMMAND, '--help')],
      ['Node with nothing to run', start('--eval', '0')],
    ],
  )
  return [
    within('1,000,000 rows to NDJSON, against mockStream and JSON.stringify', 2, ndjson / alone),
    within('1,000,000 rows to CSV, against the same', 2, csv / alone),
  ]
}
