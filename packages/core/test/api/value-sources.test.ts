import { describe, expect, test } from 'vitest'
import { z as z4 } from 'zod'
import { mock } from '../../src'
import { acrossSeeds, failure, majors } from '../support'

describe('the first source of a value wins', () => {
  const example = z4.string().meta({ examples: ['example'] })
  const User = z4.object({ email: example.default('default') })
  const generators = [['email', () => 'generator']]

  test('override, generator, default, example, name', () => {
    expect(mock(User, { email: 'override' }, { generators }).email).toBe('override')
    expect(mock(User, {}, { generators }).email).toBe('generator')
    expect(mock(User).email).toBe('default')
    expect(mock(User, {}, { defaults: false }).email).toBe('example')
    expect(mock(z4.object({ email: z4.string() })).email).toMatch(/@/)
  })

  test('every valid example is used, and no invalid one', () => {
    const Code = z4
      .string()
      .length(2)
      .meta({ examples: ['NO', 'too long', 'SE'] })
    expect(new Set(acrossSeeds((options) => mock(Code, undefined, options)))).toEqual(new Set(['NO', 'SE']))
  })

  test("an override merges over an object's example", () => {
    const Point = z4.object({ x: z4.number(), y: z4.number() }).meta({ examples: [{ x: 1, y: 2 }] })
    expect(mock(Point, { x: 5 })).toEqual({ x: 5, y: 2 })
  })
})

describe.each(majors)('generators on $name', ({ z }) => {
  const Sku = z.string().min(3)
  const Order = z.object({
    sku: Sku,
    items: z.array(z.object({ sku: Sku.optional(), parentSku: z.string() })).length(2),
  })

  test('match a schema at any depth, through wrappers', () => {
    const order = mock(Order, {}, { generators: [[Sku, ({ path }) => path.join('.')]] })
    expect([order.sku, ...order.items.map(({ sku }) => sku)]).toEqual(['sku', 'items.0.sku', 'items.1.sku'])
    expect(mock(Sku, undefined, { generators: [[Sku, () => 'root']] })).toBe('root')
  })

  test('match a whole key', () => {
    const order = mock(Order, {}, { generators: [['sku', ({ index }) => `SKU${index}`]] })
    expect(order).toMatchObject({ sku: 'SKU0', items: [{ sku: 'SKU0' }, { sku: 'SKU1' }] })
    expect(order.items[0].parentSku).not.toBe('SKU0')
  })

  test('match a pattern every time, even a global one', () => {
    const both = { sku: 'ABC', parentSku: 'ABC' }
    expect(mock(Order, {}, { generators: [[/sku$/gi, () => 'ABC']] })).toEqual({
      sku: 'ABC',
      items: [both, both],
    })
  })

  test('the first that matches wins', () => {
    expect(
      mock(
        Order,
        {},
        {
          generators: [
            [/^sku/, () => 'first'],
            ['sku', () => 'second'],
          ],
        },
      ).sku,
    ).toBe('first')
  })

  test('the key of an array gives the array, not its items', () => {
    expect(
      mock(z.object({ tags: z.array(z.string()) }), {}, { generators: [['tags', () => ['a']]] }),
    ).toEqual({ tags: ['a'] })
  })

  test("win over a parent's default", () => {
    const Defaulted = z.object({ sku: Sku, size: z.string() }).default({ sku: 'default', size: 'L' })
    expect(mock(Defaulted, undefined, { generators: [['sku', () => 'generator']] })).toEqual({
      sku: 'generator',
      size: 'L',
    })
  })

  test('an override merges over a generated object', () => {
    const Point = z.object({ x: z.number(), y: z.number() })
    expect(
      mock(z.object({ at: Point }), { at: { x: 5 } }, { generators: [[Point, () => ({ x: 1, y: 2 })]] }),
    ).toEqual({ at: { x: 5, y: 2 } })
  })

  test('supply what cannot be generated', () => {
    class Money {}
    const Price = z.instanceof(Money)
    expect(
      mock(z.object({ prices: z.array(Price) }), {}, { generators: [[Price, () => new Money()]] }).prices[0],
    ).toBeInstanceOf(Money)
  })

  test('a rejected value and a throw are errors with the path', () => {
    expect(failure(() => mock(Order, {}, { generators: [['parentSku', () => 5]] }))).toMatchObject({
      code: 'invalid-override',
      path: ['items', 0, 'parentSku'],
    })
    expect(failure(() => mock(Order, {}, { generators: [['sku', () => JSON.parse('{')]] }))).toMatchObject({
      code: 'callback-threw',
      path: ['sku'],
    })
  })

  test("a guess from a name yields to the schema's checks", () => {
    const user = mock(z.object({ email: z.string().max(3), age: z.number().min(1000) }))
    expect(user.email.length).toBeLessThanOrEqual(3)
    expect(user.age).toBeGreaterThanOrEqual(1000)
  })
})
