import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { list, mock, mockMany } from '../../src'
import { majors, range } from '../support'

describe.each(majors)('a field depends on the seed, its path and its own schema, on $name', ({ z }) => {
  const kinds = {
    string: z.string(),
    uuid: z.string().uuid(),
    pattern: z.string().regex(/^[A-Z]{2}\d{3}$/),
    number: z.number(),
    refined: z
      .number()
      .int()
      .refine((n) => n % 3 === 0),
    boolean: z.boolean(),
    date: z.date(),
    enum: z.enum(['a', 'b', 'c']),
    nullish: z.string().nullish(),
    array: z.array(z.object({ id: z.string(), n: z.number() })),
    record: z.record(z.string(), z.number()),
    union: z.union([z.number(), z.object({ s: z.string() })]),
  }
  // No meaning relates these names to each other.
  const keys = ['alpha', 'bravo', 'delta', 'kilo', 'tango', 'url', 'color', 'quantity']
  const fields = fc.uniqueArray(fc.tuple(fc.constantFrom(...keys), fc.constantFrom(...Object.keys(kinds))), {
    minLength: 2,
    selector: ([key]) => key,
  })
  const seeds = fc.oneof(fc.integer(), fc.string())
  const half = { optional: { probability: 0.5 }, nullable: { probability: 0.5 } }

  const schemaOf = (entries) => z.object(Object.fromEntries(entries.map(([key, kind]) => [key, kinds[kind]])))
  const without = (object, key) => ({ ...object, [key]: undefined })
  const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 100 })

  describe.each(
    Object.entries({
      'at the root': (schema, overrides, seed) => mock(schema, overrides, { ...half, seed }),
      'in a nested list': (schema, overrides, seed) =>
        mock(z.object({ rows: z.array(schema) }), { rows: list(2, overrides) }, { ...half, seed }).rows[1],
      'in a row': (schema, overrides, seed) => mockMany(schema, 2, overrides, { ...half, seed })[1],
    }),
  )('%s', (_, make) => {
    test('adding or removing a field leaves the others', () => {
      holds(fields, fc.nat(), seeds, (entries, pick, seed) => {
        const [key] = entries[pick % entries.length]
        const fewer = entries.filter(([other]) => other !== key)
        expect(make(schemaOf(fewer), {}, seed)).toEqual(without(make(schemaOf(entries), {}, seed), key))
      })
    })

    test('reordering fields changes none', () => {
      const orders = fields.chain((entries) =>
        fc.tuple(fc.constant(entries), fc.shuffledSubarray(entries, { minLength: entries.length })),
      )
      holds(orders, seeds, ([entries, shuffled], seed) => {
        expect(make(schemaOf(shuffled), {}, seed)).toEqual(make(schemaOf(entries), {}, seed))
      })
    })

    test('overriding a field changes it alone', () => {
      holds(fields, fc.nat(), seeds, (entries, pick, seed) => {
        const [key, kind] = entries[pick % entries.length]
        const value = mock(kinds[kind], undefined, { seed: pick })
        const schema = schemaOf(entries)
        expect(make(schema, { [key]: value }, seed)).toEqual({ ...make(schema, {}, seed), [key]: value })
      })
    })
  })

  test('a longer array keeps its earlier items', () => {
    holds(seeds, (seed) => {
      const drawn = mock(kinds.array, undefined, { seed })
      expect(mock(kinds.array, list(5), { seed }).slice(0, drawn.length)).toEqual(drawn)
    })
  })

  test('making a field optional keeps its value', () => {
    holds(fields, seeds, (entries, seed) => {
      expect(mock(schemaOf(entries).partial(), {}, { seed })).toEqual(mock(schemaOf(entries), {}, { seed }))
    })
  })

  test("overriding a key that all branches share keeps a union's branch", () => {
    const branch = (type) => z.object({ type: z.literal(type), alpha: z.number(), bravo: z.string() })
    const Union = z.discriminatedUnion('type', [branch('a'), branch('b'), branch('c')])
    holds(seeds, (seed) => {
      expect(mock(Union, { alpha: 1 }, { seed })).toEqual({ ...mock(Union, undefined, { seed }), alpha: 1 })
    })
  })

  test("overriding a field of a record's entry leaves its other fields", () => {
    const schema = z.record(z.string(), z.object({ a: z.number(), b: z.number() }))
    const entries = Object.entries(mock(schema, undefined, { seed: 1 }))
    const overrides = Object.fromEntries(entries.map(([key]) => [key, { a: 0 }]))
    expect(Object.entries(mock(schema, overrides, { seed: 1 }))).toEqual(
      entries.map(([key, { b }]) => [key, { a: 0, b }]),
    )
  })

  test.each([
    ['a sum', { a: z.number(), b: z.number() }, ({ a, b }) => a + b === 100],
    ['a product', { a: z.number(), b: z.number(), c: z.number() }, ({ a, b, c }) => a * b === c],
    ['a copy', { a: z.string(), b: z.string() }, ({ a, b }) => a === b],
  ])('fields that a refinement does not read leave %s as it was', (_, shape, check) => {
    const others = (prefix) =>
      Object.fromEntries(range(20).map((i) => [prefix + i, i % 2 ? z.number() : z.string()]))
    const wide = z.object({ ...others('x'), a: shape.a, ...others('y'), ...shape }).refine(check)
    for (const seed of range(10))
      expect(mock(wide, undefined, { seed })).toMatchObject(
        mock(z.object(shape).refine(check), undefined, { seed }),
      )
  })
})
