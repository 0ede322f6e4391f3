import { describe, expect, test } from 'vitest'
import { derive, mock, mockCases } from '../../src'
import { failure, majors, range } from '../support'

const SEED = { seed: 1 }
const casesOf = (schema, overrides) =>
  Object.fromEntries(mockCases(schema, overrides, SEED).map(({ name, value }) => [name, value]))
const namesOf = (schema, overrides) => Object.keys(casesOf(schema, overrides)).sort()

describe.each(majors)('mockCases on $name', ({ z }) => {
  test('shows each value, absence, null and bound, and changes nothing else', () => {
    const Order = z.object({
      id: z.string().uuid(),
      status: z.enum(['new', 'shipped']).default('new'),
      gift: z.boolean(),
      note: z.string().min(2).max(200).nullish(),
      rating: z.number().int().gt(0).lt(6),
      points: z.bigint().max(9n),
      due: z.date().min(new Date(0)),
      tags: z.array(z.string()).max(5),
    })
    const base = mock(Order, undefined, SEED)
    const ofLength = (length) => expect.toSatisfy((value) => value.length === length)
    expect(casesOf(Order)).toEqual({
      'status: new': base,
      'status: shipped': { ...base, status: 'shipped' },
      'gift: true': { ...base, gift: true },
      'gift: false': { ...base, gift: false },
      'note: shortest': { ...base, note: ofLength(2) },
      'note: longest': { ...base, note: ofLength(200) },
      'note: absent': { ...base, note: undefined },
      'note: null': { ...base, note: null },
      'rating: lowest': { ...base, rating: 1 },
      'rating: highest': { ...base, rating: 5 },
      'points: highest': { ...base, points: 9n },
      'due: earliest': { ...base, due: new Date(0) },
      'tags: fewest': { ...base, tags: [] },
      'tags: most': { ...base, tags: ofLength(5) },
    })
  })

  test('grows as a sum', () => {
    const flags = z.object(Object.fromEntries(range(30).map((i) => [`f${i}`, z.boolean()])))
    expect(mockCases(flags)).toHaveLength(60)
  })

  test('has one case where there is nothing to vary', () => {
    expect(namesOf(z.object({ code: z.string().length(3) }))).toEqual(['base'])
  })

  test('keeps apart values that would read alike', () => {
    expect(namesOf(z.enum(['absent', 'null', '']).nullish())).toEqual([
      '""',
      '"absent"',
      '"null"',
      'absent',
      'null',
    ])
  })

  test('enters every branch of a union, and names the branch where a name would repeat', () => {
    const cases = casesOf(
      z.discriminatedUnion('t', [
        z.object({ t: z.literal('a'), n: z.number().min(1) }),
        z.object({ t: z.enum(['b', 'c']), n: z.number().min(2) }),
      ]),
    )
    expect(cases).toEqual({
      't: a': expect.objectContaining({ t: 'a' }),
      't: b': expect.objectContaining({ t: 'b' }),
      't: c': expect.objectContaining({ t: 'c' }),
      'n: lowest (t a)': { t: 'a', n: 1 },
      'n: lowest (t b or c)': expect.objectContaining({ n: 2 }),
    })
    const plain = z.union([z.string().email(), z.number(), z.object({ x: z.string() }), z.null()])
    expect(namesOf(plain)).toEqual(['email', 'null', 'number', '{ x }'])
  })

  test('enters arrays, tuples, sets, maps and records', () => {
    const flag = z.boolean()
    const cases = casesOf(
      z.object({
        a: z.array(z.object({ flag })),
        t: z.tuple([z.string(), flag]),
        s: z.set(z.number().max(4)),
        m: z.map(z.string(), flag),
        r: z.record(z.string(), z.number().min(4)),
      }),
    )
    expect(cases['a[0].flag: false'].a[0].flag).toBe(false)
    expect(cases['t[1]: true'].t[1]).toBe(true)
    expect(cases['s[0]: highest'].s).toContain(4)
    expect([...cases['m[0]: false'].m.values()][0]).toBe(false)
    expect(Object.values(cases[Object.keys(cases).find((name) => /^r.+: lowest/.test(name))].r)).toContain(4)
    expect([cases['s: fewest'].s, cases['m: fewest'].m, cases['r: fewest'].r]).toEqual([
      new Set(),
      new Map(),
      {},
    ])
  })

  test('enters what the base mock leaves out', () => {
    const schema = z.object({
      a: z.object({ on: z.boolean() }).optional(),
      b: z.array(z.boolean()).default([]),
    })
    const cases = mockCases(schema, undefined, { optional: { probability: 0 } })
    expect(cases).toContainEqual({ name: 'a.on: true', value: { a: { on: true }, b: [] } })
    expect(cases).toContainEqual({ name: 'b[0]: false', value: { b: [false] } })
  })

  test('shows a recursive schema at its first level', () => {
    const Tree = z.lazy(() => z.object({ on: z.boolean(), kids: z.array(Tree), next: Tree.optional() }))
    expect(namesOf(Tree)).toEqual(['kids: fewest', 'next: absent', 'on: false', 'on: true'])
  })

  test('combines the bounds of an intersection', () => {
    const schema = z.object({ n: z.number().min(1) }).and(z.object({ n: z.number().max(5) }))
    expect(casesOf(schema)).toEqual({ 'n: lowest': { n: 1 }, 'n: highest': { n: 5 } })
  })

  test('returns outputs, and shows what the far side of a pipe states', () => {
    const cases = casesOf(
      z.object({
        size: z.enum(['s', 'xl']).transform((size) => size.length),
        port: z.string().transform(Number).pipe(z.number().int().min(1).max(99)),
        mode: z.string().pipe(z.enum(['on', 'off'])),
      }),
    )
    expect(cases).toMatchObject({
      'size: xl': { size: 2 },
      'port: lowest': { port: 1 },
      'port: highest': { port: 99 },
      'mode: on': { mode: 'on' },
      'mode: off': { mode: 'off' },
    })
  })

  test('changes other fields only as a refinement requires, and skips what it rules out', () => {
    const schema = z
      .object({
        firm: z.boolean(),
        vat: z.literal('DE1').optional(),
        terms: z.boolean().refine((terms) => terms),
        even: z
          .number()
          .int()
          .min(1)
          .max(9)
          .refine((n) => n % 2 === 0),
      })
      .refine((v) => v.firm === (v.vat !== undefined))
    const base = mock(schema, undefined, SEED)
    const [firm, person] = [
      { firm: true, vat: 'DE1' },
      { firm: false, vat: undefined },
    ]
    expect(casesOf(schema)).toEqual({
      'firm: true': { ...base, ...firm },
      'firm: false': { ...base, ...person },
      'vat: absent': { ...base, ...person },
      'terms: true': base,
      'even: lowest': { ...base, even: 2 },
      'even: highest': { ...base, even: 8 },
    })
  })

  test('holds overrides in every case, and derives again', () => {
    const schema = z.object({ on: z.boolean(), n: z.number().min(1).max(3), twice: z.number() })
    expect(casesOf(schema, { on: true, twice: derive(({ n }) => 2 * n) })).toEqual({
      'n: lowest': { on: true, n: 1, twice: 2 },
      'n: highest': { on: true, n: 3, twice: 6 },
    })
  })

  test('refuses what mock refuses', () => {
    expect(failure(() => mockCases(z.object({ a: z.string() }), { b: 1 })).code).toBe('unknown-key')
  })

  test('an item that the override leaves alone shows what it fixes in the first', () => {
    const schema = z.array(z.object({ size: z.enum(['S', 'M']) }))
    expect(namesOf(schema, [{ size: 'S' }, {}])).toEqual(['[1].size: M', '[1].size: S'])
  })

  test('a field is called absent only if it is', () => {
    const schema = z.object({ plan: z.string().default('free') }).partial()
    expect(namesOf(schema)).toEqual(['plan' in schema.parse({}) ? 'base' : 'plan: absent'])
  })
})
