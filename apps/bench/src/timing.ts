import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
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

/** Runs one of `children/` in a new process, and returns the JSON of its last line. */
export function inNewProcess<Result>(
  child: string,
  args: readonly string[],
  flags: readonly string[] = [],
): Result {
  const script = fileURLToPath(new URL(`children/${child}.mjs`, import.meta.url))
  const output = execFileSync(process.execPath, [...flags, script, ...args], {
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
    stdio: ['ignore', 'pipe', 'ignore'],
  })
  return JSON.parse(output.trim().split('\n').at(-1) as string) as Result
}
