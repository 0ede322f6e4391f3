import { createRequire } from 'node:module'
import { mockCases, mockInvalidCases } from '@mocksmith/core'
import type { ZodType } from 'zod'
import { figure, printTable, within, type Goal } from '../report'
import { millisecondsOf } from '../timing'

/** The package's schema with the largest mock. */
const NAME = 'GetMediaBuyDeliveryResponseSchema'
/** Cases are much alike, so one in this many is copied and parsed, and stands for the others. */
const STRIDE = 8

/** The time to list the cases of a very large schema, beside the least that they could cost. */
export function cases(): Goal[] {
  const require = createRequire(import.meta.url)
  // The package's entry point loads a server and a database, so only the file of its schemas is read.
  const beside = createRequire(require.resolve('@adcp/client'))
  const schema = (beside('./types/schemas.generated.js') as Record<string, ZodType>)[NAME] as ZodType

  const rows = Object.entries({ mockCases, mockInvalidCases }).map(([label, list]) => {
    let made: readonly { readonly value: unknown }[] = []
    const time = millisecondsOf(() => (made = list(schema, undefined, { seed: 1 })))
    const sample = made.filter((_, i) => i % STRIDE === 0)
    const sampled = millisecondsOf(() =>
      sample.map(({ value }) => schema.safeParse(structuredClone(value)).success),
    )
    return { label, count: made.length, time, least: (sampled * made.length) / sample.length }
  })
  printTable(
    `Cases of @adcp/client's ${NAME}`,
    ['', 'cases', 'measured', 'to copy and parse them'],
    rows.map(({ label, count, time, least }) => [
      label,
      String(count),
      figure(time / 1000, 's'),
      figure(least / 1000, 's'),
    ]),
  )
  return rows.map(({ label, time, least }) =>
    within(`${label}, against copying and parsing`, 3, time / least),
  )
}
