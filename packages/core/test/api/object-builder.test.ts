import { describe, expect, test } from 'vitest'
import { generateMockDataFromSchema, generateTestDataFromSchema, zodObjectBuilder } from '../../src'
import { acrossSeeds, failure, majors } from '../support'

describe.each(majors)('zodObjectBuilder on $name', ({ z }) => {
  const Address = z
    .object({ street: z.string(), city: z.string() })
    .default({ street: '1 Main St', city: 'Oslo' })
  const item = { sku: 'A', size: 'M', quantity: 2 }
  const schema = z.object({
    id: z.string().default('order-1'),
    status: z.enum(['pending', 'paid', 'packed', 'shipped', 'delivered']).default('pending'),
    customer: z.object({ name: z.string(), address: Address }).default({ name: 'Ada' }),
    items: z
      .array(z.object({ sku: z.string(), size: z.enum(['M', 'L']), quantity: z.number() }))
      .default([item]),
    note: z.string().optional(),
  })
  const order = {
    id: 'order-1',
    status: 'pending',
    customer: { name: 'Ada', address: { street: '1 Main St', city: 'Oslo' } },
    items: [item],
  }

  describe.each([{ config: undefined }, { config: { preserveNestedDefaults: true } }])(
    'with config $config',
    ({ config }) => {
      test('builds one whole object from the defaults', () => {
        expect(zodObjectBuilder({ schema, config })).toStrictEqual(order)
        expect(zodObjectBuilder({ schema, overrides: { note: 'a' }, config })).toStrictEqual({
          ...order,
          note: 'a',
        })
      })

      test('builds one whole object for each override', () => {
        const overrides = ['pending', 'paid', 'packed', 'shipped', 'delivered'].map((status) => ({ status }))
        expect(zodObjectBuilder({ schema, overrides, config })).toStrictEqual(
          overrides.map((row) => ({ ...order, ...row })),
        )
        expect(zodObjectBuilder({ schema, overrides: [], config })).toEqual([])
      })

      test('count applies only without overrides', () => {
        for (const count of [0, 1, 3])
          expect(zodObjectBuilder({ schema, config: { ...config, count } })).toEqual(Array(count).fill(order))
        expect(zodObjectBuilder({ schema, overrides: [{}], config: { ...config, count: 3 } })).toEqual([
          order,
        ])
        expect(zodObjectBuilder({ schema, overrides: {}, config: { ...config, count: 3 } })).toEqual(order)
      })

      test('generates a required field, and leaves an optional one out', () => {
        const User = z.object({
          email: z.string().email(),
          profile: z.object({ bio: z.string().optional() }),
        })
        const build = () => zodObjectBuilder({ schema: User, config: { ...config, seed: 1 } })
        expect(build()).toStrictEqual({ email: expect.stringContaining('@'), profile: {} })
        expect(build()).toEqual(build())
      })

      test('keeps the default of an optional field where Zod does', () => {
        const Partial = z.object({ role: z.string().default('guest').optional() })
        expect(zodObjectBuilder({ schema: Partial, config })).toEqual(Partial.parse({}))
      })

      test('a transformed field takes its output value', () => {
        const Price = z.object({
          cents: z.number().transform((units) => units * 100),
          size: z.string().transform((text) => text.length),
        })
        expect(zodObjectBuilder({ schema: Price, overrides: { cents: 5, size: 3 }, config })).toEqual({
          cents: 5,
          size: 3,
        })
      })
    },
  )

  describe('preserveNestedDefaults', () => {
    const config = { preserveNestedDefaults: true }
    const overrides = { customer: { address: { city: 'Rome' } }, items: [{ size: 'L' }] }

    test('merges nested objects and array items over their defaults', () => {
      expect(zodObjectBuilder({ schema, overrides, config })).toEqual({
        ...order,
        customer: { name: 'Ada', address: { street: '1 Main St', city: 'Rome' } },
        items: [{ ...item, size: 'L' }],
      })
    })

    test('when off, a top-level key is replaced exactly as written', () => {
      expect(zodObjectBuilder({ schema, overrides })).toStrictEqual({ ...order, ...overrides })
    })

    test("completes items beyond the default's", () => {
      expect(zodObjectBuilder({ schema, overrides: { items: [{}, { size: 'L' }] }, config }).items).toEqual([
        item,
        { sku: expect.any(String), size: 'L', quantity: expect.any(Number) },
      ])
    })

    test('takes output values at depth, and merges into a transformed object', () => {
      const Length = z.string().transform((text) => text.length)
      const Box = z.object({
        rows: z.array(z.object({ size: Length })),
        name: z
          .string()
          .default('a b')
          .transform((text) => ({ first: text[0], last: text[2] })),
      })
      expect(
        zodObjectBuilder({ schema: Box, overrides: { rows: [{ size: 3 }], name: { last: 'z' } }, config }),
      ).toEqual({ rows: [{ size: 3 }], name: { first: 'a', last: 'z' } })
    })

    test('reports a rejected value and an unknown key', () => {
      expect(
        failure(() => zodObjectBuilder({ schema, overrides: { items: [{ size: 'XL' }] }, config })).path,
      ).toEqual(['items', 0, 'size'])
      expect(failure(() => zodObjectBuilder({ schema, overrides: { stauts: 'paid' }, config })).code).toBe(
        'unknown-key',
      )
    })
  })

  test('keys are never spread over a result that is no object', () => {
    expect(
      failure(() => zodObjectBuilder({ schema: z.array(Address), overrides: { city: 'Rome' } })).code,
    ).toBe('invalid-override')
  })

  test('bad arguments are refused', () => {
    for (const request of [undefined, {}, { schema: {} }])
      expect(failure(() => zodObjectBuilder(request)).code).toMatch(/^invalid-/)
    for (const config of [{ count: -1 }, { count: 1.5 }, { cuont: 1 }, { preserveNestedDefaults: 'yes' }])
      expect(failure(() => zodObjectBuilder({ schema, config })).code).toBe('invalid-option')
  })

  describe('under a transform of the whole object', () => {
    const Cart = z.object({
      items: z.array(z.object({ sku: z.string(), qty: z.number().min(1) })),
      gift: z.object({ from: z.string(), to: z.string() }).optional(),
      payment: z.discriminatedUnion('by', [
        z.object({ by: z.literal('card'), last4: z.string() }),
        z.object({ by: z.literal('invoice'), due: z.date() }),
      ]),
    })
    const Counted = Cart.transform((cart) => ({ ...cart, count: cart.items.length, open: true }))
    const build = (schema, overrides, seed = 1) =>
      zodObjectBuilder({ schema, overrides, config: { preserveNestedDefaults: true, seed } })

    test('what the transform passes on is completed, and the rest is put in', () => {
      const items = [1, 2, 3, 4].map((qty) => ({ qty }))
      const overrides = { items, gift: { to: 'Ada' }, payment: { by: 'invoice' }, open: false }
      for (const cart of acrossSeeds(({ seed }) => build(Counted, overrides, seed))) {
        expect(cart).toEqual({ ...Cart.parse(cart), count: 4, open: false })
        expect(cart).toMatchObject(overrides)
      }
    })

    test('and is checked', () => {
      expect(failure(() => build(Counted, { items: [{ qty: 0 }] })).path).toEqual(['items', 0, 'qty'])
      expect(
        failure(() =>
          build(
            Cart.transform((cart) => cart),
            { itms: [] },
          ),
        ).code,
      ).toBe('unknown-key')
    })

    test('further items of a renamed list are whole', () => {
      const { lines } = build(
        Cart.transform(({ items }) => ({ lines: items })),
        { lines: [{}, {}, {}, { qty: 9 }] },
      )
      expect(lines[3]).toEqual({ sku: expect.any(String), qty: 9 })
    })
  })
})

describe.each(majors)('generateMockDataFromSchema on $name', ({ z }) => {
  const Row = z.object({
    tags: z.array(z.number()),
    note: z.string().optional(),
    parent: z.string().nullable(),
  })
  const rows = (options) =>
    acrossSeeds(({ seed }) => generateMockDataFromSchema(Row, { ...options, seed }), 300)

  test('makes arrays of 1 to 10', () => {
    expect(new Set(rows().map(({ tags }) => tags.length))).toEqual(new Set([1, 2, 3, 4, 5, 6, 7, 8, 9, 10]))
  })

  test('leaves out half of the optional fields, and nulls half of the nullable ones', () => {
    for (const isEmpty of [(row) => !('note' in row), (row) => row.parent === null])
      expect(Math.abs(rows().filter(isEmpty).length - 150)).toBeLessThan(35)
  })

  test('optional.probability governs nullable fields too, unless they have their own', () => {
    for (const row of rows({ optional: { probability: 0 }, array: { min: 0, max: 0 } }))
      expect(row).toStrictEqual({ tags: [], parent: null })
    for (const row of rows({ optional: { probability: 0 }, nullable: { probability: 1 } }))
      expect(row.parent).toBeTypeOf('string')
  })

  test('one bound of array keeps the other default', () => {
    expect(new Set(rows({ array: { min: 9 } }).map(({ tags }) => tags.length))).toEqual(new Set([9, 10]))
  })

  test('is also generateTestDataFromSchema', () => {
    expect(generateTestDataFromSchema(Row, { seed: 1 })).toEqual(generateMockDataFromSchema(Row, { seed: 1 }))
  })
})
