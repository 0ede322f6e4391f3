import { runInNewContext } from 'node:vm'
import { describe, expect, test } from 'vitest'
import { z as z4 } from 'zod'
import { mock, mockInput, unchecked } from '../../src'
import { failure, majors } from '../support'

class Money {
  #cents
  constructor(cents) {
    this.#cents = cents
  }
  get cents() {
    return this.#cents
  }
}

describe.each(majors)('values taken whole on $name', ({ z }) => {
  test('null replaces a whole default', () => {
    expect(
      mock(z.object({ a: z.object({ b: z.number() }).nullable().default({ b: 1 }) }), { a: null }),
    ).toEqual({ a: null })
  })

  test('a date, map or set replaces its default', () => {
    const Bag = z.object({
      at: z.date().default(new Date(0)),
      map: z.map(z.string(), z.number()).default(new Map([['a', 1]])),
      set: z.set(z.number()).default(new Set([1])),
    })
    const given = { at: new Date(5), map: new Map([['b', 2]]), set: new Set([2]) }
    expect(mock(Bag, given)).toEqual(given)
  })

  test("a map's values are not completed", () => {
    const Index = z.map(z.string(), z.object({ id: z.number() }))
    expect(failure(() => mock(Index, new Map([['a', {}]]))).code).toBe('invalid-override')
  })

  test('a class instance keeps its identity', () => {
    const price = new Money(5)
    expect(mock(z.object({ price: z.instanceof(Money) }), { price }).price).toBe(price)
  })

  test('a class instance given for an object is not completed', () => {
    expect(mock(z.object({ cents: z.number() }), new Money(5))).toEqual({ cents: 5 })
    expect(
      failure(() => mock(z.object({ cents: z.number(), currency: z.string() }), new Money(5))).code,
    ).toBe('invalid-override')
  })

  test("another realm's plain object still merges, as under Jest", () => {
    const overrides = runInNewContext('({ rows: [{ a: 1 }] })')
    expect(
      mock(z.object({ rows: z.array(z.object({ a: z.number(), b: z.literal(2) })) }), overrides),
    ).toEqual({ rows: [{ a: 1, b: 2 }] })
  })

  test('any, unknown and custom take what they are given', () => {
    const Loose = z.object({ a: z.any(), b: z.unknown(), c: z.custom((value) => value?.ok === true) })
    const given = { a: { deep: [1, { x: null }] }, b: [], c: { ok: true } }
    expect(mock(Loose, given)).toEqual(given)
  })

  test('where the schema accepts a function, it is the value', () => {
    const handler = () => 'called'
    const Props = z.object({
      a: z.any(),
      b: z.unknown(),
      c: z.function(),
      d: z.function().optional(),
      e: z.union([z.string(), z.function()]),
    })
    const props = mock(Props, { a: handler, b: handler, c: handler, d: handler, e: handler })
    expect([props.a, props.b]).toEqual([handler, handler])
    expect([props.c(), props.d(), props.e()]).toEqual(['called', 'called', 'called'])
  })

  test('a function is the value of a custom schema that checks for one', () => {
    const onClick = () => 'called'
    expect(
      mock(z.object({ onClick: z.custom((value) => typeof value === 'function') }), { onClick }).onClick,
    ).toBe(onClick)
    expect(mock(z.object({ onClick: z.instanceof(Function) }), { onClick }).onClick).toBe(onClick)
  })

  test('a function is a callback for a custom schema that rejects one', () => {
    expect(mock(z.object({ price: z.instanceof(Money) }), { price: () => new Money(5) }).price.cents).toBe(5)
  })

  describe('unchecked', () => {
    const User = z.object({
      email: z.string().email(),
      age: z.string().transform((text) => text.length),
      tags: z.array(z.object({ id: z.number() })),
      address: z.object({ city: z.string(), zip: z.string() }).optional(),
    })

    test('places an invalid value, and leaves the rest as it was', () => {
      expect(mock(User, { email: unchecked('nope') }, { seed: 1 })).toEqual({
        ...mock(User, {}, { seed: 1 }),
        email: 'nope',
      })
      expect(mockInput(User, { email: unchecked(5) }).email).toBe(5)
    })

    test('skips the transform and all completion', () => {
      expect(mock(User, { age: unchecked('raw'), address: unchecked({ city: 1 }) })).toMatchObject({
        age: 'raw',
        address: { city: 1 },
      })
      expect(mock(User, { address: unchecked({}) }).address).toEqual({})
    })

    test('works in arrays, at the root and from a callback', () => {
      expect(mock(User, { tags: [{ id: unchecked('x') }, unchecked(null)] }).tags).toEqual([
        { id: 'x' },
        null,
      ])
      expect(mock(User, unchecked(7))).toBe(7)
      expect(mock(User, { email: () => unchecked(7) }).email).toBe(7)
    })

    test('places undefined and functions as they are', () => {
      const callback = () => 1
      const user = mock(User, { email: unchecked(undefined), age: unchecked(callback) })
      expect([user.email, user.age]).toEqual([undefined, callback])
    })

    test('brings an optional parent into being', () => {
      expect(
        mock(User, { address: { zip: unchecked(1) } }, { optional: { probability: 0 } }).address,
      ).toEqual({ city: expect.any(String), zip: 1 })
    })

    test('reaches into a readonly result', () => {
      expect(mock(User.readonly(), { email: unchecked('nope') }).email).toBe('nope')
    })

    test('needs a generator for a field that cannot be generated', () => {
      const Session = z.object({ id: z.number(), socket: z.instanceof(Money) })
      const overrides = { id: 1, socket: unchecked('stub') }
      expect(failure(() => mock(Session, overrides)).message).toContain('Give the field a generator as well')
      const generators = [['socket', () => new Money(1)]]
      expect(mock(Session, overrides, { generators })).toEqual({ id: 1, socket: 'stub' })
    })

    test('leaves its siblings checked', () => {
      expect(failure(() => mock(User, { email: unchecked('nope'), age: 5 })).path).toEqual(['age'])
    })
  })
})

test('a file is taken whole', () => {
  const upload = new File(['a'], 'a.txt')
  expect(mock(z4.object({ upload: z4.file() }), { upload }).upload).toBe(upload)
})
