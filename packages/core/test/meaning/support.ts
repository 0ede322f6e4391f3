import { mock, mockMany } from '../../src'
import { acrossSeeds } from '../support'

export const REF_DATE = Date.UTC(2026, 0, 1)
export const time = (value) => new Date(value).getTime()
export const cents = (amount) => Math.round(amount * 100)
export const share = (rows, test) => rows.filter(test).length / rows.length

/** Short names for schemas, and ways to mock a shape, on either major. */
export function toolsFor(z, options = {}) {
  return {
    text: z.string(),
    int: z.number().int(),
    number: z.number(),
    flag: z.boolean(),
    url: z.string().url(),
    instant: z.string().datetime(),
    oneOf: (...values) => z.enum(values),
    listOf: (shape) => z.array(z.object(shape)),
    mocks: (shape, overrides = {}, count = 30) => {
      const schema = 'safeParse' in shape ? shape : z.object(shape)
      return acrossSeeds(({ seed }) => mock(schema, overrides, { ...options, seed }), count)
    },
    rows: (shape, count = 300, overrides = {}, more = {}) =>
      mockMany(z.object(shape), count, overrides, { ...options, seed: 1, ...more }),
  }
}

/** For `describe.each`: every rule that holds by default holds in realistic data too. */
export const inBothModes = (majors) =>
  majors.flatMap((major) => [false, true].map((realistic) => ({ ...major, realistic })))
