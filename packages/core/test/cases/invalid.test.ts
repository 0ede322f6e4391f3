import { describe, expect, test } from 'vitest'
import { mockInput, mockInvalidCases } from '../../src'
import { majors } from '../support'

const SEED = { seed: 1 }
const casesOf = (schema, overrides) =>
  Object.fromEntries(mockInvalidCases(schema, overrides, SEED).map(({ name, ...rest }) => [name, rest]))

describe.each(majors)('mockInvalidCases on $name', ({ z }) => {
  test.each([
    [z.string().min(3).max(30).email(), ['too short', 'too long', 'invalid email']],
    [z.string().startsWith('a').endsWith('z').includes('-'), ['wrong start', 'wrong end', 'lacks "-"']],
    [z.string().regex(/^\d+$/), ['pattern not matched']],
    [z.number().int().min(1).max(9), ['too low', 'too high', 'not an integer']],
    [z.bigint().min(0n).multipleOf(5n), ['too low', 'not a multiple']],
    [z.date().min(new Date(0)).max(new Date(1e12)), ['too early', 'too late']],
    [z.object({}).strict(), ['unknown key']],
  ])('breaks each rule of a field, and leaves the other fields (%#)', (field, labels) => {
    const schema = z.object({ field, other: z.any().optional() })
    const { other } = mockInput(schema, undefined, SEED)
    const cases = Object.entries(casesOf(schema)).filter(([name]) => name.startsWith('field'))
    expect(cases.map(([name]) => name).sort()).toEqual(
      ['missing', 'wrong type', ...labels].map((label) => `field: ${label}`).sort(),
    )
    for (const [, found] of cases) expect(found).toMatchObject({ path: ['field'], value: { other } })
  })

  test('steps just past a bound', () => {
    const cases = casesOf(z.object({ n: z.number().int().min(1).lt(9), l: z.array(z.null()).min(2).max(3) }))
    expect(cases).toMatchObject({
      'n: too low': { value: { n: 0 } },
      'n: too high': { value: { n: 9 } },
      'l: too few': { value: { l: [null] } },
      'l: too many': { value: { l: [null, null, null, null] } },
    })
  })

  test('has no case for a missing key that may be missing, or for what catch swallows', () => {
    const schema = z.object({ a: z.string().optional(), b: z.string().default(''), c: z.number().catch(0) })
    expect(Object.keys(casesOf(schema))).toEqual(['a: wrong type', 'b: wrong type'])
  })

  test('reaches into items, other branches, sets and recursion', () => {
    const Node = z.lazy(() =>
      z.object({
        kids: z.array(Node),
        ids: z.set(z.number().min(0)),
        shape: z.discriminatedUnion('t', [
          z.object({ t: z.literal('a'), r: z.number().positive() }),
          z.object({ t: z.literal('b'), w: z.array(z.number().max(5)) }),
        ]),
      }),
    )
    expect(casesOf(Node)).toMatchObject({
      'kids[0]: wrong type': { path: ['kids', 0] },
      'ids[0]: too low': { value: { ids: expect.toSatisfy((ids) => ids.has(-1)) } },
      'shape.t: not an allowed value': { path: ['shape', 't'] },
      'shape.r: too low': { path: ['shape', 'r'], value: { shape: { t: 'a', r: 0 } } },
      'shape.w[0]: too high': { path: ['shape', 'w', 0] },
    })
  })

  test('names a refinement by its message, and breaks one rule at a time beside it', () => {
    const schema = z
      .object({
        password: z.string().min(8),
        confirm: z.string(),
        n: z
          .number()
          .min(1)
          .refine((n) => n % 2 === 0, 'Even'),
      })
      .refine((v) => v.password === v.confirm, { path: ['confirm'], message: 'Must match' })
    const cases = casesOf(schema)
    const codesIn = (name) => schema.safeParse(cases[name].value).error.issues.map(({ code }) => code)
    expect(['confirm: Must match', 'n: Even', 'n: too low', 'password: too short'].map(codesIn)).toEqual([
      ['custom'],
      ['custom'],
      ['too_small'],
      ['too_small'],
    ])
  })

  test('gives inputs, also for a transform', () => {
    const cases = casesOf(
      z.object({
        a: z
          .string()
          .min(2)
          .transform((s) => s.length),
        b: z.enum(['x']),
      }),
    )
    expect(cases['a: too short'].value.a).toHaveLength(1)
    expect(cases['b: not an allowed value'].value.a).toBeTypeOf('string')
  })

  test('never breaks an override', () => {
    const cases = Object.values(casesOf(z.object({ a: z.string(), b: z.string() }), { a: 'kept' }))
    expect(cases.map(({ path, value }) => [path, value.a])).toEqual([
      [['b'], 'kept'],
      [['b'], 'kept'],
    ])
  })

  test('the rules after a pipe are broken through its input', () => {
    const cases = mockInvalidCases(
      z.object({ n: z.string().transform(Number).pipe(z.number().min(1).max(9)) }),
    )
    const byName = Object.fromEntries(cases.map(({ name, value }) => [name, value.n]))
    expect(byName).toMatchObject({ 'n: too low': '0', 'n: too high': '10' })
  })
})
