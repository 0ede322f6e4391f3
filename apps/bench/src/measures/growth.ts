import { derive, mock, mockAsync } from '@mocksmith/core'
import { z } from 'zod'
import { figure, printTable, within, type Goal } from '../report'
import { lowerQuartile } from '../timing'

const SIZES = [200, 2000]
const ROUNDS = 8

/** Each makes the call to be timed, for a size. */
const JOBS: Record<string, (size: number) => () => unknown> = {
  'mockAsync of rows with an async rule and an override': (size) => {
    const count = z.number().int().min(1).max(100)
    const row = z.object({ name: z.string(), count: count.refine((n) => Promise.resolve(n % 2 === 0)) })
    const schema = z.array(row)
    const overrides = Array.from({ length: size }, () => ({ name: 'Ada' }))
    return () => mockAsync(schema, overrides, { seed: 1 })
  },
  'an object of derive fields': (size) => {
    const keys = Array.from({ length: size }, (_, i) => `field${i}`)
    const schema = z.object(Object.fromEntries(['base', ...keys].map((key) => [key, z.number()])))
    const derived = derive(({ base }: { base?: number }) => base ?? 0)
    const overrides = Object.fromEntries(keys.map((key) => [key, derived]))
    return () => mock(schema, overrides, { seed: 1 })
  },
}

/** Whether the features that replay or wait on other fields still grow in step with the job. */
export async function growth(): Promise<Goal[]> {
  const rows = []
  for (const [name, jobOf] of Object.entries(JOBS)) {
    const runs = SIZES.map((size) => ({ job: jobOf(size), times: [] as number[] }))
    for (let round = 0; round < ROUNDS; round++) {
      for (const { job, times } of runs) {
        const start = performance.now()
        await job()
        times.push(performance.now() - start)
      }
    }
    const [few = NaN, many = NaN] = runs.map(({ times }) => lowerQuartile(times))
    rows.push({ name, few, many })
  }
  printTable(
    'Ten times the job, on Zod 4',
    ['', '200', '2,000', 'ratio'],
    rows.map(({ name, few, many }) => [
      name,
      figure(few, 'ms'),
      figure(many, 'ms'),
      `${(many / few).toFixed(0)}×`,
    ]),
  )
  return rows.map(({ name, few, many }) => within(`${name}, 2,000 against 200`, 15, many / few))
}
