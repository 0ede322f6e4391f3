import { describe, expect, test } from 'vitest'
import { z as z4 } from 'zod'
import { list, mock } from '../../src'
import { acrossSeeds, failure, majors } from '../support'

describe.each(majors)('collection overrides on $name', ({ z }) => {
  const Item = z.object({ sku: z.string(), size: z.enum(['S', 'M', 'L']), quantity: z.number().default(1) })
  const anItem = (fields) => ({ sku: expect.any(String), size: expect.any(String), quantity: 1, ...fields })
  const stocked = [
    { sku: 'A', size: 'S', quantity: 2 },
    { sku: 'B', size: 'M', quantity: 3 },
  ]
  const Order = z.object({ items: z.array(Item).default(stocked) })

  describe('an array', () => {
    test('sets the length, whatever the array option says', () => {
      const items = mock(z.array(Item), [{ size: 'L' }, {}, {}, {}, { sku: 'E' }], {
        array: { min: 1, max: 1 },
      })
      expect(items).toEqual([anItem({ size: 'L' }), anItem(), anItem(), anItem(), anItem({ sku: 'E' })])
    })

    test("is completed from the default's item at each index, then from the element schema", () => {
      expect(mock(Order, { items: [{ size: 'L' }] }).items).toEqual([{ sku: 'A', size: 'L', quantity: 2 }])
      expect(mock(Order, { items: [{}, {}, { size: 'L' }] }).items).toEqual([
        ...stocked,
        anItem({ size: 'L' }),
      ])
    })

    test('empties with []', () => {
      expect(mock(Order, { items: [] }).items).toEqual([])
    })

    test('of single values replaces the default', () => {
      expect(mock(z.array(z.string()).default(['a', 'b', 'c']), ['x'])).toEqual(['x'])
    })

    test('nests', () => {
      expect(mock(z.array(z.array(Item)), [[], [{ sku: 'A' }]])).toEqual([[], [anItem({ sku: 'A' })]])
    })

    test('is never padded or cut to fit the bounds', () => {
      const Pair = z.object({ items: z.array(Item).length(2) })
      for (const items of [[{}], [{}, {}, {}], list(3)])
        expect(failure(() => mock(Pair, { items }))).toMatchObject({
          code: 'invalid-override',
          path: ['items'],
        })
    })

    test('holds undefined only where an item may be', () => {
      expect(mock(z.array(z.string().optional()), ['a', undefined])).toEqual(['a', undefined])
      expect(failure(() => mock(z.array(z.string()), ['a', undefined])).path).toEqual([1])
    })
  })

  describe('list', () => {
    test.each([0, 1, 50])('makes %i items', (count) => {
      expect(mock(Order, { items: list(count) }).items).toHaveLength(count)
    })

    test('overrides every item, with its index', () => {
      expect(mock(z.array(Item), list(2, { size: 'L', sku: ({ index }) => `S${index}` }))).toEqual([
        anItem({ size: 'L', sku: 'S0' }),
        anItem({ size: 'L', sku: 'S1' }),
      ])
    })

    test('equals the array that spells it out', () => {
      expect(mock(Order, { items: list(3, { size: 'L' }) }, { seed: 1 })).toEqual(
        mock(Order, { items: [{ size: 'L' }, { size: 'L' }, { size: 'L' }] }, { seed: 1 }),
      )
    })

    test('nests, and takes single values and callbacks', () => {
      expect(
        mock(
          z.array(z.array(z.number())),
          list(
            2,
            list(3, ({ index }) => index),
          ),
        ),
      ).toEqual([
        [0, 1, 2],
        [0, 1, 2],
      ])
      expect(mock(z.array(z.number().nullable()), list(2, null))).toEqual([null, null])
    })

    test('sizes a set, a map and a record too', () => {
      expect(
        mock(
          z.set(z.number()),
          list(2, ({ index }) => index),
        ),
      ).toEqual(new Set([0, 1]))
      expect([...mock(z.map(z.string(), Item), list(2, { sku: 'A' })).values()]).toEqual([
        anItem({ sku: 'A' }),
        anItem({ sku: 'A' }),
      ])
      expect(Object.values(mock(z.record(z.string(), Item), list(2, { sku: 'A' })))).toEqual([
        anItem({ sku: 'A' }),
        anItem({ sku: 'A' }),
      ])
    })

    test('refuses a bad count', () => {
      for (const count of [-1, 1.5, NaN, '2', undefined])
        expect(failure(() => mock(Order, { items: list(count) }))).toMatchObject({
          code: 'invalid-override',
          path: ['items'],
        })
    })

    test('is an error on what is no collection', () => {
      expect(failure(() => mock(Item, { sku: list(2) }))).toMatchObject({
        code: 'invalid-override',
        path: ['sku'],
      })
      expect(failure(() => mock(Item, list(2))).code).toBe('invalid-override')
    })
  })

  describe('a tuple', () => {
    const Entry = z.tuple([z.string(), Item])

    test('is completed by position', () => {
      expect(mock(Entry, ['a', { size: 'L' }])).toEqual(['a', anItem({ size: 'L' })])
      expect(mock(Entry, ['a'])).toEqual(['a', anItem()])
      expect(mock(Entry.default(['a', stocked[0]]), ['b', { size: 'L' }])).toEqual([
        'b',
        { ...stocked[0], size: 'L' },
      ])
    })

    test('takes further items only with a rest', () => {
      expect(mock(z.tuple([z.string()]).rest(Item), ['a', {}, {}])).toEqual(['a', anItem(), anItem()])
      expect(mock(z.tuple([z.string()]).rest(Item), ['a'])).toEqual(['a'])
      expect(failure(() => mock(Entry, ['a', {}, 1])).code).toBe('invalid-override')
    })
  })

  describe('a record', () => {
    const Stock = z.record(z.string(), Item)

    test('has exactly the given keys, with completed values', () => {
      for (const stock of acrossSeeds((options) => mock(Stock, { north: { size: 'L' }, south: {} }, options)))
        expect(stock).toEqual({ north: anItem({ size: 'L' }), south: anItem() })
      expect(mock(Stock, {})).toEqual({})
    })

    test("drops the default's other keys, and merges over a key that it shares", () => {
      const Defaulted = Stock.default({ north: stocked[0], south: stocked[1] })
      expect(mock(Defaulted, { north: { size: 'L' } })).toEqual({ north: { ...stocked[0], size: 'L' } })
    })

    test('checks its keys', () => {
      expect(() => mock(z.record(z.string().min(3), z.number()), { a: 1 })).toThrow(/\ba\b/)
      expect(() => mock(z.record(z.enum(['a', 'b']), z.number()), { c: 1 })).toThrow(/\bc\b/)
    })
  })

  test('list counts the members of a set and the keys of a map after their transform', () => {
    const Rounded = z.number().min(0).max(5).transform(Math.round)
    for (const schema of [z.set(Rounded), z.map(Rounded, z.string())])
      expect(acrossSeeds((options) => mock(schema, list(4), options).size, 5)).toEqual([4, 4, 4, 4, 4])
  })
})

describe("Zod 4's records", () => {
  const Key = z4.enum(['a', 'b'])

  test('one that requires every key merges', () => {
    expect(mock(z4.record(Key, z4.number()), { a: 1 })).toEqual({ a: 1, b: expect.any(Number) })
    expect(mock(z4.record(Key, z4.number()).default({ a: 8, b: 9 }), { a: 1 })).toEqual({ a: 1, b: 9 })
  })

  test('a partial one has exactly the given keys', () => {
    expect(mock(z4.partialRecord(Key, z4.number()), { a: 1 })).toStrictEqual({ a: 1 })
  })

  test('number keys', () => {
    expect(mock(z4.record(z4.number(), z4.object({ on: z4.literal(true) })), { 7: {} })).toEqual({
      7: { on: true },
    })
  })
})
