import { describe, expect, test, vi } from 'vitest'
import { derive, list, mock, mockMany } from '../../src'
import { acrossSeeds, failure, majors } from '../support'

describe.each(majors)('computed overrides on $name', ({ name, z }) => {
  const Line = z.object({
    price: z.number().int().min(1).max(99),
    quantity: z.number().default(2),
    total: z.number(),
    label: z.string(),
  })
  const Order = z.object({ id: z.number(), lines: z.array(Line), sum: z.number() })

  describe('a callback', () => {
    test('is called for each mock, with its path and the index in the nearest array', () => {
      const label = ({ path, index }) => `${path.join('.')} ${index}`
      const orders = mockMany(Order, 2, { id: ({ index }) => index, lines: list(2, { label }) })
      expect(orders.map(({ id }) => id)).toEqual([0, 1])
      expect(orders[1].lines.map((line) => line.label)).toEqual(['lines.0.label 0', 'lines.1.label 1'])
      expect(mock(Order, { id: ({ index }) => index }).id).toBe(0)
    })

    test('gets a faker seeded for its field', () => {
      const Pair = z.object({ a: z.string(), b: z.string() })
      const uuid = ({ faker }) => faker.string.uuid()
      const pair = mock(Pair, { a: uuid, b: uuid }, { seed: 1 })
      expect(pair.a).not.toBe(pair.b)
      expect(mock(Pair, { b: uuid }, { seed: 1 }).b).toBe(pair.b)
      expect(mock(Pair, { b: uuid }, { seed: 2 }).b).not.toBe(pair.b)
    })

    test('keeps its faker when it makes another mock first', () => {
      const Named = z.object({ name: z.string() })
      const plain = ({ faker }) => faker.string.uuid()
      const nested = ({ faker }) => (mock(Named, { name: plain }, { seed: 9 }), faker.string.uuid())
      expect(mock(Named, { name: nested }, { seed: 1 })).toEqual(mock(Named, { name: plain }, { seed: 1 }))
    })

    test('returns an override, which is completed', () => {
      const order = mock(Order, () => ({ id: 7, lines: () => list(2, () => ({ price: 5 })) }))
      expect(order).toMatchObject({
        id: 7,
        lines: [
          { price: 5, quantity: 2 },
          { price: 5, quantity: 2 },
        ],
      })
    })

    test('is called once, even while a refinement is searched', () => {
      const Rare = z
        .object({ id: z.number(), roll: z.number().int().min(1).max(10) })
        .refine(({ roll }) => roll === 7)
      const id = vi.fn(() => 1)
      acrossSeeds((options) => mock(Rare, { id }, options), 10)
      expect(id).toHaveBeenCalledTimes(10)
    })

    test('is a callback on coerced and preprocessed fields', () => {
      const Query = z.object({ page: z.coerce.number(), term: z.preprocess(String, z.string()) })
      expect(mock(Query, { page: () => '3', term: () => 5 })).toEqual({ page: 3, term: '5' })
    })

    test('has its result checked', () => {
      expect(failure(() => mock(Order, { lines: [{ price: () => 0 }] }))).toMatchObject({
        code: 'invalid-override',
        path: ['lines', 0, 'price'],
      })
    })

    test('that throws is reported with its path and cause', () => {
      const cause = new Error('boom')
      const error = failure(() =>
        mock(Order, {
          id: () => {
            throw cause
          },
        }),
      )
      expect(error).toMatchObject({ code: 'callback-threw', path: ['id'], cause })
      expect(error.message).toMatch(/boom/)
    })

    test('that returns itself is an error, not a hang', () => {
      const again = () => again
      expect(failure(() => mock(Order, { id: again })).path).toEqual(['id'])
    })
  })

  describe('derive', () => {
    const total = derive((line) => line.price * line.quantity)

    test('sees generated, defaulted, overridden and computed siblings', () => {
      const line = mock(Line, { total })
      expect(line.total).toBe(line.price * 2)
      expect(mock(Line, { total, price: 5, quantity: () => 3 }).total).toBe(15)
    })

    test('sees other derives, in any order and at any depth', () => {
      expect(
        mock(Line, {
          price: derive((line) => line.total / 2),
          total: derive((line) => line.label.length),
          label: 'four',
        }).price,
      ).toBe(2)
      const order = mock(Order, {
        sum: derive(({ lines }) => lines[0].total + lines[1].total),
        lines: list(2, { total, price: 5 }),
      })
      expect(order.sum).toBe(20)
    })

    test('sees input values, and gives one', () => {
      const Sizes = z.object({ a: z.string().transform(Number), b: z.string().transform(Number) })
      expect(mock(Sizes, { a: '1', b: derive(({ a }) => `${a}0`) })).toEqual({ a: 1, b: 10 })
    })

    test('can spread its parent', () => {
      const Entry = z.object({ a: z.literal(1), json: z.string(), b: z.literal(2) })
      expect(mock(Entry, { json: derive((entry) => JSON.stringify({ ...entry })) }).json).toBe(
        '{"a":1,"b":2}',
      )
    })

    test("runs before the parent's refinements", () => {
      const Signup = z
        .object({ confirm: z.string(), password: z.string().min(12) })
        .refine(({ confirm, password }) => confirm === password)
      const signup = mock(Signup, { confirm: derive(({ password }) => password) })
      expect(signup.confirm).toBe(signup.password)
    })

    test('follows a sibling that a refinement makes change', () => {
      const Rare = Line.refine(({ price }) => price % 10 === 7)
      for (const line of acrossSeeds((options) => mock(Rare, { total }, options)))
        expect(line.total).toBe(line.price * line.quantity)
    })

    test('may return a partial, a list or undefined', () => {
      expect(mock(Order, { id: 3, lines: derive(({ id }) => list(id, { price: id })) }).lines).toMatchObject([
        { price: 3 },
        { price: 3 },
        { price: 3 },
      ])
      expect(
        mock(z.object({ note: z.string().optional() }), { note: derive(() => undefined) }),
      ).toStrictEqual({})
    })

    test('works among the keys of a record and of a loose object', () => {
      const overrides = { b: derive(({ a }) => a + 1), a: 1 }
      expect(mock(z.record(z.string(), z.number()), overrides)).toEqual({ a: 1, b: 2 })
      expect(mock(z.object({ a: z.number() }).passthrough(), overrides)).toEqual({ a: 1, b: 2 })
    })

    test('sees both sides of an intersection', () => {
      const Both = z.intersection(z.object({ b: z.number() }), z.object({ a: z.literal(1) }))
      expect(mock(Both, { b: derive(({ a }) => a + 1) })).toEqual({ a: 1, b: 2 })
    })

    test('in a cycle is an error', () => {
      const cycle = { price: derive((line) => line.total), total: derive((line) => line.price) }
      expect(failure(() => mock(Line, cycle)).code).toBe('invalid-override')
    })

    test('needs a parent and a function', () => {
      expect(
        failure(() =>
          mock(
            Line,
            derive(() => ({})),
          ),
        ).code,
      ).toBe('invalid-override')
      expect(failure(() => mock(Line, { total: derive(5) }))).toMatchObject({
        code: 'invalid-override',
        path: ['total'],
      })
    })

    test('has its result checked, and its throw reported', () => {
      expect(failure(() => mock(Line, { total: derive(() => 'a') }))).toMatchObject({
        code: 'invalid-override',
        path: ['total'],
      })
      expect(failure(() => mock(Line, { total: derive((line) => line.no.such) }))).toMatchObject({
        code: 'callback-threw',
        path: ['total'],
      })
    })
  })

  test('derive sees a default that goes through a transform', () => {
    const port = z
      .string()
      .transform(Number)
      .default(name === 'Zod 4' ? 80 : '80')
    const schema = z.object({ server: z.object({ port }), url: z.string() })
    const url = derive(({ server }) => `host:${server.port}`)
    expect(mock(schema, { url })).toEqual({ server: { port: 80 }, url: 'host:80' })
  })
})
