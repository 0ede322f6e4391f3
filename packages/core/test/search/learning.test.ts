import { describe, expect, test, vi } from 'vitest'
import { mock, mockAsync, mockMany, mockStream } from '../../src'
import { acrossSeeds, failure, majors, range, take } from '../support'

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0)
const isColour = (text) => /^#[\da-f]{6}$/.test(text)
const SEED = { seed: 1 }
const distinct = (values) => new Set(values.map((value) => JSON.stringify(value))).size

describe.each(majors)('what the search learns, on $name', ({ z }) => {
  const text = z.string()
  /** Each takes a wrapper for its check, so that a test can count the calls. */
  const RULES = {
    'a kind of text': (watch) => z.object({ hue: text.refine(watch(isColour)) }),
    'exactly one of two fields': (watch) =>
      z
        .object({ phone: text, fax: text })
        .partial()
        .refine(watch((row) => !row.phone !== !row.fax)),
    'shares of a whole': (watch) =>
      z
        .array(z.object({ share: z.number().int().min(0).max(100) }))
        .min(2)
        .refine(watch((parts) => sum(parts.map(({ share }) => share)) === 100)),
    'two rules in a row': (watch) =>
      z
        .object({ a: text, b: text, items: z.array(z.number().int()), count: z.number().int() })
        .refine(
          watch((row) => row.a === row.b),
          'Differ',
        )
        .refine((row) => row.count === row.items.length, 'Miscounted'),
  }
  const make = (name) => RULES[name]((check) => check)

  describe.each(Object.keys(RULES))('%s', (name) => {
    test('costs a few attempts for each row, and the rows differ', () => {
      let calls = 0
      const schema = RULES[name]((check) => (value) => (calls++, check(value)))
      mockMany(schema, 50, undefined, SEED)
      calls = 0
      const rows = mockMany(schema, 100, undefined, { seed: 2 })
      expect(calls / 100).toBeLessThan(14)
      expect(distinct(rows)).toBeGreaterThan(60)
    })

    test('gives a row that does not depend on what was mocked before', () => {
      const used = make(name)
      mock(used, undefined, { seed: 'other', array: { min: 4 }, optional: { probability: 0 } })
      const rows = mockMany(used, 40, undefined, SEED)
      for (const start of [0, 17, 39])
        expect(mockMany(make(name), 1, undefined, { ...SEED, start })).toEqual([rows[start]])
    })
  })

  test('an unrelated field, added or overridden, leaves the solved ones as they were', () => {
    const shape = { a: z.number().int(), b: z.number().int(), total: z.number().int() }
    const rowsOf = (more, overrides) =>
      mockMany(
        z.object({ ...more, ...shape }).refine((row) => row.a + row.b === row.total),
        30,
        overrides,
        SEED,
      )
    const plain = rowsOf({})
    expect(rowsOf({ weight: z.number(), note: text.optional() })).toMatchObject(plain)
    expect(rowsOf({ weight: z.number() }, { weight: 3 })).toMatchObject(plain)
  })

  test.each(range(8, 15))('a rule that one draw in %i passes is not met by one fixed value', (step) => {
    const isNear = (n) => n % step === 0
    const schema = z.object({ n: z.number().int().min(1000).max(9999) }).refine(({ n }) => isNear(n))
    expect(distinct(mockMany(schema, 40, undefined, SEED))).toBeGreaterThan(15)
  })

  test('an async mock learns the same', async () => {
    const schema = make('a kind of text')
    const values = await Promise.all(range(4).map((seed) => mockAsync(schema, undefined, { seed })))
    expect(values).toEqual(acrossSeeds((options) => mock(make('a kind of text'), undefined, options), 4))
  })

  test("runs none of the user's generators for its own practice", () => {
    const generate = vi.fn(() => 'given')
    const schema = z.object({ id: text, a: text, b: text }).refine((row) => row.a === row.b)
    mockMany(schema, 3, undefined, { generators: [['id', generate]] })
    expect(generate).toHaveBeenCalledTimes(3)
  })

  describe('a part that cannot be solved', () => {
    test('is not searched again for each row', () => {
      const check = vi.fn(() => false)
      const rows = mockMany(z.object({ part: text.refine(() => check()).nullable() }), 500)
      expect(rows).toEqual(range(500).map(() => ({ part: null })))
      expect(check.mock.calls.length).toBeLessThan(500 * 12)
    })

    test('is still searched where an override supplies the hard part', () => {
      const part = z
        .object({ key: text, copy: text })
        .refine(
          (v) =>
            v.key.length === 77 && v.key.at(-1) === v.key.at(3) && v.key.at(3) === '~' && v.copy === v.key,
        )
      const schema = z.object({ part: part.optional() })
      expect(mock(schema, undefined, SEED)).toEqual({})
      const key = '~'.repeat(77)
      expect(mock(schema, { part: { key } }, SEED)).toEqual({ part: { key, copy: key } })
    })

    test("is refused only after the mock's own search", () => {
      const seen = []
      const refused = z.object({ part: z.number().refine((n) => seen.push(n) < 0) })
      failure(() => mock(refused, undefined, SEED))
      seen.length = 0
      expect(failure(() => mock(refused, undefined, SEED)).path).toEqual(['part'])
      expect(seen.length).toBeGreaterThan(1000)
    })
  })

  describe('a rule that reads changing state', () => {
    test('is met as it stands, and as if nothing had been mocked before', () => {
      let least = 5000
      const build = () =>
        z.number().superRefine((n, context) => {
          if (n < least || n > least + 9)
            context.addIssue({ code: 'custom', message: `Must be near ${least}` })
        })
      const schema = build()
      mockMany(schema, 5, undefined, SEED)
      least = 70_000
      const rows = mockMany(schema, 5, undefined, SEED)
      for (const n of rows) expect(n - least).toSatisfy((gap) => gap >= 0 && gap <= 9)
      expect(rows).toEqual(mockMany(build(), 5, undefined, SEED))
    })

    test('is solved once it can be, in the next call or further down a stream', () => {
      let isOpen = false
      const schema = z.object({ colour: text.refine((value) => isOpen && isColour(value)).nullable() })
      const stream = mockStream(schema)
      expect([mock(schema), ...take(stream, 2)]).toEqual(range(3).map(() => ({ colour: null })))
      isOpen = true
      expect(take(stream, 300).at(-1).colour).toSatisfy(isColour)
      isOpen = false
      expect(mock(schema).colour).toBeNull()
      isOpen = true
      expect(mock(schema).colour).toSatisfy(isColour)
    })
  })
})

describe.each(majors)('a solved value still varies, on $name', ({ z }) => {
  test('a multiple of a stated number', () => {
    const step = z
      .number()
      .int()
      .min(1)
      .refine((n) => n % 250 === 0, 'Must be a multiple of 250')
    expect(distinct(mockMany(step, 40, undefined, SEED))).toBeGreaterThan(6)
  })

  test('a sorted list', () => {
    const sorted = z
      .array(z.number().int())
      .min(6)
      .refine((all) => all.every((n, i) => !i || all[i - 1] <= n))
    for (const list of mockMany(sorted, 10, undefined, SEED)) expect(distinct(list)).toBeGreaterThan(4)
  })
})
