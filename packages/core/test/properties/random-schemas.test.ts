import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { mock, mockInput, MockError } from '../../src'
import { majors } from '../support'
import { samples } from './samples'

/** For a longer hunt: `PROPERTY_RUNS=5000 PROPERTY_SEED=2 vitest run test/properties`. */
const RUNS = {
  numRuns: Number(process.env.PROPERTY_RUNS ?? 150),
  seed: Number(process.env.PROPERTY_SEED ?? 1),
}
/** Every sample has a value, but a refinement may single out one that no search would find. */
const SHARE_SOLVED = 0.98

const REFUSED = Symbol('refused')

function unlessRefused(call) {
  try {
    return call()
  } catch (error) {
    if (error instanceof MockError) return REFUSED
    throw error
  }
}

/** Checks `law` on random samples, and returns the share for which it did not return `REFUSED`. */
function shareSolved(law) {
  let solved = 0
  const property = fc.property(fc.noShrink(samples(3)), fc.nat(), (sample, seed) => {
    if (unlessRefused(() => law(sample, { seed })) !== REFUSED) solved++
  })
  fc.assert(property, { ...RUNS, unbiased: true })
  return solved / RUNS.numRuns
}

/** Whether `actual` has all that `written` states. A key written as `undefined` may get its default. */
function expectToHold(actual, written) {
  if (written instanceof Set || written instanceof Map) return expectToHold([...actual], [...written])
  if (Array.isArray(written)) expect(actual.length).toBeLessThanOrEqual(written.length)
  if (Array.isArray(written) || written?.constructor === Object) {
    for (const [key, part] of Object.entries(written)) expectToHold(actual[key], part)
  } else if (written !== undefined) {
    expect(actual).toEqual(written)
  }
}

describe.each(majors)('random schemas on $name', ({ z }) => {
  test('give valid input, whose parse is the mock, whatever was mocked before', () => {
    const share = shareSolved(({ make }, options) => {
      const [schema, used] = [make(z), make(z)]
      const input = mockInput(schema, undefined, options)
      expect(mock(schema, undefined, options)).toEqual(schema.parse(input))

      unlessRefused(() => mock(used, undefined, { seed: 'earlier' }))
      expect(mockInput(used, undefined, options)).toEqual(input)
    })
    expect(share).toBeGreaterThanOrEqual(SHARE_SOLVED)
  })

  test.each([
    { name: 'the whole', side: 'value', floor: 1 },
    { name: 'any part', side: 'part', floor: SHARE_SOLVED },
  ])('give back $name of a valid value that is the override', ({ side, floor }) => {
    const share = shareSolved((sample, options) => {
      const schema = sample.make(z)
      const input = mockInput(schema, sample[side], options)
      expect(schema.safeParse(input).error).toBeUndefined()
      expectToHold(input, sample[side])
    })
    expect(share).toBeGreaterThanOrEqual(floor)
  })
})
