import { describe, expect, test } from 'vitest'
import { defineFactory, list, mock, mockInput, mockMany, unchecked, zodObjectBuilder } from '../../src'
import { deepFreeze, failure, majors, objectsIn } from '../support'

describe.each(majors)('isolation on $name', ({ z }) => {
  const Doc = z.object({
    settings: z
      .object({ tags: z.array(z.string()), extra: z.any() })
      .default(deepFreeze({ tags: ['a'], extra: { deep: [{}] } })),
    data: z.unknown(),
    rows: z.array(z.object({ payload: z.any() })),
  })
  const overrides = deepFreeze({
    data: { deep: [{}] },
    rows: [{ payload: { deep: [] } }],
  })
  const sharedBy = (a, b) => [...objectsIn(a)].filter((object) => objectsIn(b).has(object))
  const factory = defineFactory(Doc, { defaults: overrides })

  test.each(
    Object.entries({
      mock: () => [mock(Doc, overrides), mock(Doc, overrides)],
      mockInput: () => [mockInput(Doc, overrides), mockInput(Doc, overrides)],
      unchecked: () => mockMany(Doc, 2, { rows: unchecked(overrides.data) }),
      mockMany: () => mockMany(Doc, 2, overrides),
      list: () => mock(z.array(Doc), list(2, overrides)),
      callback: () => mockMany(Doc, 2, () => overrides),
      generator: () => mockMany(Doc, 2, {}, { generators: [['data', () => overrides.data]] }),
      factory: () => [factory.build(), factory.build({ data: { more: 1 } })],
      zodObjectBuilder: () =>
        zodObjectBuilder({ schema: Doc, overrides: [{ data: overrides.data }, { data: overrides.data }] }),
    }),
  )('two mocks from %s share no object with each other or with what was given', (_, makeTwo) => {
    const [first, second] = makeTwo()
    expect(sharedBy(first, second)).toEqual([])
    // Everything given is frozen, so a frozen object in a mock is one of the user's own.
    expect([...objectsIn([first, second])].filter(Object.isFrozen)).toEqual([])
  })

  test("a readonly schema freezes the mock, not the user's objects", () => {
    const data = { a: 1 }
    mock(z.object({ data: z.any().readonly() }), { data })
    expect(Object.isFrozen(data)).toBe(false)
  })

  test('a transform that mutates its input harms neither the override nor the result', () => {
    const data = [1]
    const Pushy = z.object({ data: z.any().transform((items) => (items.push(2), items)) })
    expect(mock(Pushy, { data }).data).toEqual([1, 2])
    expect(data).toEqual([1])
  })

  test('one object may be used twice in an override', () => {
    const Point = z.object({ x: z.number() })
    const point = { x: 1 }
    const line = mock(z.object({ from: Point, to: Point }), { from: point, to: point })
    expect(line).toEqual({ from: point, to: point })
  })

  test('a cyclic override is an error', () => {
    const Node = z.lazy(() => z.object({ next: Node.optional(), children: z.array(Node) }))
    const loop = {}
    loop.next = loop
    const children = []
    children.push({ children })
    expect(failure(() => mock(Node, loop)).code).toBe('invalid-override')
    expect(failure(() => mock(Node, { children })).code).toBe('invalid-override')
    expect(failure(() => defineFactory(Node, { defaults: loop }).build(loop)).code).toBe('invalid-override')
  })

  test('a callback that nests without end is an error', () => {
    const Node = z.lazy(() => z.object({ next: Node.optional() }))
    const deeper = () => ({ next: deeper })
    expect(failure(() => mock(Node, deeper)).code).toBe('limit')
  })

  describe('__proto__ and constructor', () => {
    const hostile = () =>
      JSON.parse('{ "__proto__": { "polluted": 1 }, "constructor": { "prototype": { "polluted": 1 } } }')

    test('are ordinary keys of a record', () => {
      const Anything = z.record(z.string(), z.any())
      for (const input of [
        mockInput(Anything, hostile()),
        defineFactory(Anything, { defaults: hostile() }).buildInput(hostile()),
      ]) {
        expect(Object.entries(input)).toEqual(Object.entries(hostile()))
        expect(input.polluted).toBeUndefined()
      }
      expect(mock(Anything, hostile()).polluted).toBeUndefined()
      expect({}.polluted).toBeUndefined()
    })

    test('are unknown keys of an object that lacks them', () => {
      expect(
        failure(() => mock(z.object({ a: z.number() }), JSON.parse('{ "__proto__": { "a": 1 } }'))).code,
      ).toBe('unknown-key')
    })

    test('are generated and overridden like any field', () => {
      const Odd = z.object({
        constructor: z.string(),
        toString: z.number(),
        valueOf: z.boolean().default(true),
      })
      expect(Object.values(mock(Odd, {})).map((value) => typeof value)).toEqual([
        'string',
        'number',
        'boolean',
      ])
      expect(defineFactory(Odd, { defaults: { constructor: 'a' } }).build({ toString: 1 })).toEqual({
        constructor: 'a',
        toString: 1,
        valueOf: true,
      })
      expect(Object.keys(mockInput(z.object({ ['__proto__']: z.object({ a: z.number() }) })))).toEqual([
        '__proto__',
      ])
    })
  })
})
