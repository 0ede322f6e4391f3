import { describe, expect, test } from 'vitest'
import { defineFactory, derive, mock, mockInput } from '../../src'
import { acrossSeeds, failure, majors, range } from '../support'

describe.each(majors)('code that changes its argument in place, on $name', ({ z }) => {
  const nextDay = (date) => (date.setUTCDate(date.getUTCDate() + 1), date)

  test.each([
    ['a Date', z.date(), () => new Date(0), nextDay],
    ['an array under any', z.any(), () => [1], (items) => (items.push(2), items)],
    ['a Map', z.instanceof(Map), () => new Map([['n', 1]]), (map) => map.set('n', map.get('n') + 1)],
    ['a Set', z.unknown(), () => new Set([1]), (set) => set.add(set.size + 1)],
    ['bytes', z.instanceof(Uint8Array), () => new Uint8Array([1, 2]), (bytes) => (bytes[0]++, bytes)],
    [
      'a query',
      z.instanceof(URLSearchParams),
      () => new URLSearchParams('a=1'),
      (query) => (query.append('b', '2'), query),
    ],
  ])('a transform takes effect once on %s, and not on the original', (_, type, make, change) => {
    const shown = (value) => (value instanceof URLSearchParams ? String(value) : value)
    for (const schema of [
      z.object({ held: type.transform(change) }),
      z.object({ held: type }).transform(({ held }) => ({ held: change(held) })),
      z
        .object({ held: type.transform(change) })
        .refine(() => true)
        .optional(),
    ]) {
      const held = make()
      expect(shown(mock(schema, { held }).held)).toEqual(shown(change(make())))
      expect(shown(mockInput(schema, { held }).held)).toEqual(shown(make()))
      expect(shown(held)).toEqual(shown(make()))
    }
  })

  test('a generated Date is changed once', () => {
    const Stay = z.object({ until: z.date().transform(nextDay) })
    expect(mock(Stay, {}, { seed: 1 })).toEqual(Stay.parse(mockInput(Stay, {}, { seed: 1 })))
  })

  test("a refinement does not change the caller's Date", () => {
    const at = new Date(5000)
    mock(z.object({ at: z.date().refine((date) => date.setUTCHours(0, 0, 0, 0) >= 0) }), { at })
    expect(at.getTime()).toBe(5000)
  })

  test('one Map given for two fields is changed in only one', () => {
    const map = new Map()
    const Pair = z.object({ a: z.any().transform((held) => held.set(1, 1)), b: z.any() }).refine(() => true)
    expect(Object.values(mock(Pair, { a: map, b: map })).map(({ size }) => size)).toEqual([1, 0])
  })

  test('a Map that no transform gets keeps its identity', () => {
    const cache = new Map()
    const Context = z.object({ cache: z.instanceof(Map), data: z.any().transform((data) => data) })
    expect(mock(Context, { cache }).cache).toBe(cache)
  })

  describe.each([3, 100])('a derive among %i fields', (count) => {
    const more = Object.fromEntries(range(count).map((i) => [`f${i}`, z.literal(i)]))
    const Scores = z.object({
      xs: z.array(z.number()),
      at: z.date(),
      top: z.number(),
      next: z.date(),
      ...more,
    })
    const changing = {
      top: derive((parent) => parent.xs.sort((a, b) => b - a)[0]),
      next: derive((parent) => (delete parent.f0, (parent.f1 = 9), nextDay(parent.at))),
    }

    test('changes no sibling, also while a refinement is searched', () => {
      const at = new Date(0)
      const Rolled = Scores.extend({ roll: z.number().int().min(1).max(9) }).refine(({ roll }) => roll === 7)
      for (const scores of acrossSeeds(
        (options) => mock(Rolled, { xs: [1, 3, 2], at, ...changing }, options),
        4,
      ))
        expect(scores).toMatchObject({
          xs: [1, 3, 2],
          at: new Date(0),
          top: 3,
          next: new Date(864e5),
          f0: 0,
          f1: 1,
        })
      expect(at.getTime()).toBe(0)
    })

    test('sees every other key of its parent', () => {
      expect(mock(Scores, { top: derive((parent) => Object.keys({ ...parent }).length) }).top).toBe(count + 3)
    })

    test('that reads its own key is a cycle', () => {
      const top = derive((parent) => parent.top + 1)
      for (const call of [
        () => mock(Scores, { top }),
        () => defineFactory(Scores, { defaults: { top: 1 } }).build({ top }),
      ])
        expect(failure(call)).toMatchObject({ code: 'invalid-override', path: ['top'] })
    })
  })
})
