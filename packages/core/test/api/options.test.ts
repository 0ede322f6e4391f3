import { faker as german } from '@faker-js/faker/locale/de'
import { faker as japanese } from '@faker-js/faker/locale/ja'
import { describe, expect, test } from 'vitest'
import { createMocker, mock, mockMany, mockStream } from '../../src'
import { acrossSeeds, deepFreeze, failure, majors } from '../support'

describe.each(majors)('options on $name', ({ z }) => {
  /** Mocks `schema` where it lies under an object, a tuple, a union and a lazy schema. */
  const atDepth = (schema, options, count) => {
    const Deep = z.object({ a: z.tuple([z.union([z.lazy(() => z.object({ field: schema })), z.never()])]) })
    return acrossSeeds(({ seed }) => mock(Deep, {}, deepFreeze({ ...options, seed })).a[0], count)
  }
  const sizes = (schema, options) =>
    new Set(atDepth(schema, options, 60).map(({ field }) => field.size ?? Object.keys(field).length))

  describe.each(
    Object.entries({
      array: z.array(z.string()),
      set: z.set(z.string()),
      map: z.map(z.string(), z.number()),
      record: z.record(z.string(), z.number()),
    }),
  )('array sizes a %s', (_, schema) => {
    test('from 1 to 3 by default', () => expect(sizes(schema)).toEqual(new Set([1, 2, 3])))
    test('as given', () => expect(sizes(schema, { array: { min: 5, max: 6 } })).toEqual(new Set([5, 6])))
    test('down to empty', () => expect(sizes(schema, { array: { min: 0, max: 0 } })).toEqual(new Set([0])))
  })

  test('one bound of array moves the other as far as it must', () => {
    expect(Math.min(...sizes(z.array(z.number()), { array: { min: 5 } }))).toBe(5)
    expect(sizes(z.array(z.number()), { array: { max: 0 } })).toEqual(new Set([0]))
  })

  test("the schema's bounds win over array", () => {
    expect(Math.min(...sizes(z.array(z.number()).min(8)))).toBe(8)
    expect(sizes(z.array(z.number()).max(2), { array: { min: 5, max: 6 } })).toEqual(new Set([2]))
    expect(sizes(z.set(z.boolean()), { array: { min: 5, max: 6 } })).toEqual(new Set([2]))
  })

  test('optional and nullable fields hold a value by default', () => {
    for (const { field } of atDepth(z.string().nullish())) expect(field).toBeTypeOf('string')
  })

  test('a probability of 0 means never, and each governs its own kind', () => {
    const Pair = z.object({ a: z.literal(1).optional(), b: z.literal(2).nullable() })
    for (const { field } of atDepth(Pair, { optional: { probability: 0 } }))
      expect(field).toStrictEqual({ b: 2 })
    for (const { field } of atDepth(Pair, { nullable: { probability: 0 } }))
      expect(field).toStrictEqual({ a: 1, b: null })
  })

  test.each(['optional', 'nullable'])('%s.probability is the share that holds a value', (kind) => {
    const held = atDepth(z.literal(1)[kind](), { [kind]: { probability: 0.25 } }, 1000).filter(
      ({ field }) => field === 1,
    )
    expect(held.length).toBeGreaterThan(200)
    expect(held.length).toBeLessThan(300)
  })

  describe('maxDepth', () => {
    const Chain = z.lazy(() => z.object({ next: Chain.nullable() }))
    const Tree = z.object({ children: z.array(z.lazy(() => Tree)) })
    const freshChain = () => z.object({ next: z.lazy(freshChain).optional() })
    const below = (node) =>
      Math.max(0, ...(node.children ?? (node.next ? [node.next] : [])).map((child) => 1 + below(child)))

    test.each([
      [undefined, 3],
      [0, 0],
      [1, 1],
      [5, 5],
    ])('of %s allows %i levels below the root', (maxDepth, levels) => {
      for (const schema of [Chain, Tree])
        expect(below(atDepth(schema, { maxDepth }, 1)[0].field)).toBe(levels)
    })

    test('bounds a recursion that builds a new schema at each level', () => {
      expect(below(mock(freshChain(), {}, { maxDepth: 2 }))).toBeLessThanOrEqual(3)
    })

    test('does not limit nesting that is no recursion', () => {
      const Nested = z.object({
        a: z.object({ b: z.object({ c: z.literal(1).optional() }).optional() }).optional(),
      })
      expect(mock(Nested, {}, { maxDepth: 0 })).toEqual({ a: { b: { c: 1 } } })
    })
  })

  test('refDate is the now of dates, as a Date, a string or a number', () => {
    const Token = z.object({ createdAt: z.date(), expiresAt: z.date() })
    const now = new Date('1980-06-01T00:00:00Z')
    const [tokens, ...others] = [now, now.toISOString(), now.getTime()].map((refDate) =>
      atDepth(Token, { refDate }),
    )
    expect(others).toEqual([tokens, tokens])
    for (const { field } of tokens)
      expect([field.createdAt <= now, field.expiresAt > now]).toEqual([true, true])
    expect(mock(z.date(), ({ faker }) => faker.date.recent(), { refDate: now }).getUTCFullYear()).toBe(1980)
  })

  test('locale reaches fields and callbacks, alone or in a list', () => {
    const Person = z.object({ lastName: z.string() })
    const nonLatin = /[^\p{Script=Latin}\p{P}\s]/u
    expect(atDepth(Person, {}, 1)[0].field.lastName).not.toMatch(nonLatin)
    expect(mock(z.array(Person), undefined, { locale: japanese.rawDefinitions })[0].lastName).toMatch(
      nonLatin,
    )
    const lastName = ({ faker }) => faker.person.lastName()
    expect(
      mock(Person, { lastName }, { locale: [japanese.rawDefinitions, german.rawDefinitions] }).lastName,
    ).toMatch(nonLatin)
  })

  test.each([
    ['sead', { sead: 1 }],
    ['start', { start: 1 }],
    ['seed', { seed: NaN }],
    ['seed', { seed: {} }],
    ['defaults', { defaults: 'no' }],
    ['array', { array: 3 }],
    ['array', { array: { min: -1 } }],
    ['array', { array: { min: 1.5 } }],
    ['array', { array: { min: 3, max: 2 } }],
    ['length', { array: { length: 2 } }],
    ['optional', { optional: 0.5 }],
    ['optional', { optional: { probability: 1.1 } }],
    ['nullable', { nullable: { probability: NaN } }],
    ['chance', { nullable: { chance: 1 } }],
    ['maxDepth', { maxDepth: -1 }],
    ['maxDepth', { maxDepth: 1.5 }],
    ['refDate', { refDate: 'yesterday' }],
    ['refDate', { refDate: '2026-02-31' }],
    ['refDate', { refDate: new Date(NaN) }],
    ['locale', { locale: 'de' }],
    ['generators', { generators: { id: () => 1 } }],
    ['generators', { generators: [['id', 1]] }],
    ['generators', { generators: [[5, () => 1]] }],
    ['object', 5],
  ])('a bad %s is refused by name (%j)', (name, options) => {
    const error = failure(() => mock(z.string(), undefined, options))
    expect(error.code).toBe('invalid-option')
    expect(error.message).toContain(name)
  })

  test('bad options are refused before any row is asked for', () => {
    expect(failure(() => createMocker({ maxDepth: -1 })).code).toBe('invalid-option')
    expect(failure(() => mockStream(z.string(), undefined, { start: -1 })).code).toBe('invalid-option')
    expect(failure(() => mockMany(z.string(), 0, undefined, { sead: 1 })).code).toBe('invalid-option')
  })
})
