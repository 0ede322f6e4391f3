import { createRequire } from 'node:module'
import { mockCases, mockInvalidCases } from '@mocksmith/core'
import type { ZodType } from 'zod'
import { figure, printTable, within, type Goal } from '../report'
import { millisecondsOf } from '../timing'

/** The schemas whose mocks are the largest. */
const NAMES = ['GetMediaBuyDeliveryResponseSchema', 'ListContentStandardsResponseSchema']
/** Cases are much alike, so one in this many is copied and parsed, and stands for the others. */
const STRIDE = 8

/** The time to list the cases of a very large schema, beside the least that they could cost. */
export function cases(): Goal[] {
  const require = createRequire(import.meta.url)
  // The package's entry point loads a server and a database, so only the file of its schemas is read.
  const beside = createRequire(require.resolve('@adcp/client'))
  const schemas = beside('./types/schemas.generated.js') as Record<string, ZodType>

  const rows = NAMES.flatMap((name) =>
    Object.entries({ mockCases, mockInvalidCases }).map(([call, list]) => {
      const schema = schemas[name] as ZodType
      let made: readonly { readonly value: unknown }[] = []
      const time = millisecondsOf(() => (made = list(schema, undefined, { seed: 1 })))
      const sample = made.filter((_, i) => i % STRIDE === 0)
      const each = millisecondsOf(() =>
        sample.map(({ value }) => schema.safeParse(structuredClone(value)).success),
      )
      return {
        label: `${call}(${name})`,
        count: made.length,
        time,
        least: (each * made.length) / sample.length,
      }
    }),
  )
  printTable(
    'Cases of the largest schemas of @adcp/client',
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
