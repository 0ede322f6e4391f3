import { execFile, execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { Bench } from 'tinybench'

const ROUNDS = 40
const MS_PER_ROUND = 20
/** Calls are timed in batches of about this long, so that the timer's own cost does not count. */
const MS_PER_BATCH = 1

/** Noise only ever adds time, and a shared machine can be slow for seconds on end, so the quicker runs count. */
export function lowerQuartile(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 2] as number
}

/** Microseconds per call of each task, or `undefined` if it throws. Tasks take turns, so noise hits them alike. */
export function timeEach(tasks: readonly (() => unknown)[]): (number | undefined)[] {
  const batches = tasks.map(batchSizeOf)
  const rounds = Array.from({ length: ROUNDS }, () =>
    tasks.map((task, i) => {
      const batch = batches[i]
      if (batch === undefined) return NaN
      const bench = new Bench({ time: MS_PER_ROUND, iterations: 3, warmup: false })
      bench.add('task', () => {
        for (let call = 0; call < batch; call++) task()
      })
      const result = bench.runSync()[0]?.result
      return result?.state === 'completed' ? (result.latency.p50 * 1000) / batch : NaN
    }),
  )
  return tasks.map((_, i) => {
    const times = rounds.map((round) => round[i] as number)
    return times.some(Number.isNaN) ? undefined : lowerQuartile(times)
  })
}

function batchSizeOf(task: () => unknown): number | undefined {
  const start = performance.now()
  let calls = 0
  try {
    for (; performance.now() - start < 200 * MS_PER_BATCH; calls++) task()
  } catch {
    return undefined
  }
  return Math.ceil(calls / 200)
}

export function millisecondsOf(task: () => unknown): number {
  const start = performance.now()
  task()
  return performance.now() - start
}

const scriptOf = (child: string): string => fileURLToPath(new URL(`children/${child}.mjs`, import.meta.url))
const lastLineOf = <Result>(output: string): Result =>
  JSON.parse(output.trim().split('\n').at(-1) as string) as Result
const OUTPUT = { encoding: 'utf8', maxBuffer: 2 ** 30 } as const

/** Runs one of `children/` in a new process, and returns the JSON of its last line. */
export function inNewProcess<Result>(
  child: string,
  args: readonly string[],
  flags: readonly string[] = [],
): Result {
  const command = [...flags, scriptOf(child), ...args]
  return lastLineOf(
    execFileSync(process.execPath, command, { ...OUTPUT, stdio: ['ignore', 'pipe', 'ignore'] }),
  )
}

/** As `inNewProcess`, once for each argument and two at a time. For work that is not timed. */
export async function inNewProcesses<Result>(
  child: string,
  args: readonly string[],
  flags: readonly string[],
): Promise<Result[]> {
  const results: Result[] = []
  const waiting = args.entries()
  const work = async (): Promise<void> => {
    for (const [i, argument] of waiting) {
      const { stdout } = await promisify(execFile)(
        process.execPath,
        [...flags, scriptOf(child), argument],
        OUTPUT,
      )
      results[i] = lastLineOf(stdout)
    }
  }
  await Promise.all([work(), work()])
  return results
}
