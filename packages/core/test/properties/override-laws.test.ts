import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { defineFactory, mock, MockError, mockInput } from '../../src'
import { majors } from '../support'
import { samples } from './samples'

/** For a longer hunt: `PROPERTY_RUNS=5000 PROPERTY_SEED=2 vitest run test/properties`. */
const RUNS = {
  numRuns: Number(process.env.PROPERTY_RUNS ?? 120),
  seed: Number(process.env.PROPERTY_SEED ?? 1),
}

const isPlain = (value) => value?.constructor === Object

/** `value` with some keys of its objects left out. A record keeps its keys, since an override states them all. */
function cut(value, choices) {
  if (Array.isArray(value)) return value.map((item) => cut(item, choices))
  if (!isPlain(value)) return value
  const kept = Object.entries(value).filter(([key]) => key === 'kind' || choices.next().value)
  return Object.fromEntries(kept.map(([key, part]) => [key, cut(part, choices)]))
}

function expectToHold(actual, written) {
  if (Array.isArray(written) || isPlain(written)) {
    for (const [key, part] of Object.entries(written)) expectToHold(actual[key], part)
  } else if (written !== undefined) {
    expect(actual).toEqual(written)
  }
}

/** Checks `law` on random schemas, and returns the share for which nothing was refused. */
function shareKept(z, law) {
  let kept = 0
  const choices = fc.infiniteStream(fc.boolean())
  const property = fc.property(fc.noShrink(samples(3)), fc.nat(), choices, (sample, seed, stream) => {
    try {
      const schema = sample.make(z)
      const part = cut(mockInput(schema, undefined, { seed: seed + 1 }), stream)
      law(schema, part, { seed }, sample)
      kept++
    } catch (error) {
      if (!(error instanceof MockError)) throw error
      if (process.env.PROPERTY_RUNS) console.log(`${sample.code}\n${error.message}`)
    }
  })
  fc.assert(property, { ...RUNS, unbiased: true })
  return kept / RUNS.numRuns
}

describe.each(majors)('overrides of random schemas on $name', ({ z }) => {
  test("one that is cut from another seed's mock is kept", () => {
    const share = shareKept(z, (schema, part, options) => {
      const input = mockInput(schema, part, options)
      expectToHold(input, part)
      expect(mock(schema, part, options)).toEqual(schema.parse(input))
    })
    expect(share).toBeGreaterThanOrEqual(0.95)
  })

  test("so is one that is laid over a factory's defaults", () => {
    const share = shareKept(z, (schema, part, options, sample) => {
      expectToHold(defineFactory(schema, { defaults: sample.part }).buildInput(part, options), part)
    })
    // The two layers together may break a refinement that each meets alone.
    expect(share).toBeGreaterThanOrEqual(0.9)
  })

  test('arguments stay unchanged, though the schema changes all that it is given', () => {
    const spoil = (value) => {
      if (value instanceof Date) value.setTime(0)
      else if (value instanceof Set || value instanceof Map) value.clear()
      else if (typeof value === 'object' && value !== null)
        for (const key of Object.keys(value)) value[key] = void spoil(value[key])
    }
    const share = shareKept(z, (schema, part, options) => {
      const args = [
        { typed: part, raw: part },
        { ...options, array: { min: 1, max: 2 } },
      ]
      const before = structuredClone(args)
      const Spoiling = z.object({ typed: schema, raw: z.any() }).transform((value) => void spoil(value))
      mock(Spoiling, ...args)
      defineFactory(Spoiling, { defaults: args[0], options: args[1] }).build(...args)
      expect(args).toEqual(before)
    })
    expect(share).toBeGreaterThanOrEqual(0.9)
  })
})
