import { describe, expect, test } from 'vitest'
import { z as z4 } from 'zod'
import { defineFactory, list, mock, mockAsync, MockError, mockInput, mockMany, mockStream } from '../../src'
import { failure, majors, range } from '../support'

test.each([
  undefined,
  null,
  5,
  'string',
  {},
  [],
  { id: z4.string() },
  z4.string,
  { _def: {} },
  { _zod: {} },
  { parse: () => 1 },
])('what is no schema is refused (%#)', async (value) => {
  for (const call of [mock, mockInput, mockStream, defineFactory, (schema) => mockMany(schema, 0)])
    expect(failure(() => call(value)).code).toBe('invalid-schema')
  await expect(mockAsync(value)).rejects.toMatchObject({ code: 'invalid-schema' })
})

describe.each(majors)('errors on $name', ({ z }) => {
  test('a field that is no schema is refused with its path', () => {
    expect(failure(() => mock(z.object({ a: z.object({ b: undefined }) })))).toMatchObject({
      code: 'invalid-schema',
    })
  })

  test("a rejected override says where, Zod's objection and the seed", () => {
    const Order = z.object({ items: z.array(z.object({ sku: z.string().min(3, 'SKUs are longer') })) })
    const error = failure(() => mock(Order, { items: [{}, {}, { sku: 'a' }] }, { seed: 4711 }))
    expect(error).toBeInstanceOf(Error)
    expect(error).toMatchObject({
      name: 'MockError',
      code: 'invalid-override',
      path: ['items', 2, 'sku'],
      seed: 4711,
      issues: [{ code: 'too_small', message: 'SKUs are longer' }],
    })
    for (const part of ['items[2].sku', 'SKUs are longer', '4711']) expect(error.message).toContain(part)
  })

  test.each([
    [{ at: 'here' }],
    [{ at: [] }],
    [{ at: null }],
    [{ tags: {} }],
    [{ tags: 'a' }],
    [{ name: {} }],
    [{ name: ['a'] }],
  ])('an override of the wrong shape is refused (%j)', (overrides) => {
    const Place = z.object({ at: z.object({ x: z.number() }), tags: z.array(z.string()), name: z.string() })
    expect(failure(() => mock(Place, overrides))).toMatchObject({
      code: 'invalid-override',
      path: Object.keys(overrides),
    })
  })

  test("an error's seed repeats it", () => {
    const Echo = z.object({ id: z.number() })
    const overrides = {
      id: ({ faker }) => {
        throw new Error(faker.string.uuid())
      },
    }
    const error = failure(() => mock(Echo, overrides))
    expect(failure(() => mock(Echo, overrides, { seed: error.seed })).message).toBe(error.message)
  })

  describe.each(
    Object.entries({
      number: z.number().min(5).max(1),
      integer: z.number().int().gt(1).lt(2),
      step: z.number().min(1).max(4).multipleOf(5),
      bigint: z.bigint().min(5n).max(1n),
      string: z.string().min(5).max(1),
      date: z.date().min(new Date(5)).max(new Date(1)),
      array: z.array(z.string()).min(5).max(1),
      set: z.set(z.boolean()).min(3),
      never: z.never(),
      intersection: z.intersection(z.string(), z.number()),
      refinement: z.string().refine(() => false),
    }),
  )('an impossible %s', (_, impossible) => {
    test('is refused, with its path and the way out', () => {
      const error = failure(() => mock(z.object({ box: z.object({ field: impossible }) })))
      expect(error).toMatchObject({ code: 'unsatisfiable', path: ['box', 'field'] })
      expect(error.message).toContain('box.field')
    })

    test('is avoided where the schema leaves a way', () => {
      const Avoidable = z.object({
        a: impossible.optional(),
        b: impossible.nullable(),
        c: z.array(impossible),
        d: z.union([impossible, z.literal(1)]),
      })
      expect(mock(Avoidable)).toStrictEqual({ b: null, c: [], d: 1 })
    })
  })

  test('a field that cannot be generated points to an override or a generator', () => {
    class Socket {}
    expect(failure(() => mock(z.object({ socket: z.instanceof(Socket) }))).message).toMatch(
      /socket: |generators/,
    )
  })

  test('recursion with no exit is refused', () => {
    const Loop = z.object({ next: z.lazy(() => Loop) })
    const Forest = z.object({ children: z.array(z.lazy(() => Forest)).min(1) })
    const Itself = z.lazy(() => Itself)
    for (const schema of [Loop, Forest, Itself])
      expect(failure(() => mock(schema)).code).toBe('endless-recursion')
    const fresh = () => z.object({ next: z.lazy(fresh) })
    expect(failure(() => mock(fresh())).code).toMatch(/^(endless-recursion|limit)$/)
  })

  test('an async schema points to mockAsync', () => {
    for (const field of [z.string().refine(async () => true), z.string().transform(async (text) => text)]) {
      const error = failure(() => mock(z.object({ field })))
      expect(error.code).toBe('async-schema')
      expect(error.message).toContain('mockAsync')
    }
  })

  test('a refinement that throws is a MockError', () => {
    const Broken = z.object({
      field: z.string().refine(() => {
        throw new Error('boom')
      }),
    })
    expect(() => mock(Broken)).toThrow(MockError)
    expect(() => mock(Broken, { field: 'a' })).toThrow(/boom/)
  })

  test.each([-1, 1.5, NaN, '3', undefined, null, {}])('mockMany refuses a count of %s', (count) => {
    expect(failure(() => mockMany(z.string(), count)).code).toBe('invalid-option')
  })

  describe('limits', () => {
    const nested = (levels) => range(levels).reduce((inner) => z.object({ a: inner }), z.literal(1))
    const thousand = (item) => z.array(item).length(1000)

    test.each(
      Object.entries({
        string: () => mock(z.string().min(10_000_001)),
        array: () => mock(z.array(z.number()).min(1_000_001)),
        set: () => mock(z.set(z.number()).min(1_000_001)),
        list: () => mock(z.array(z.number()), list(1_000_001)),
        values: () => mock(thousand(thousand(thousand(z.number())))),
        'values in lists': () => mock(z.array(z.array(z.number())), list(1_000_000, list(1_000_000))),
        nesting: () => mock(nested(201)),
        'far deeper nesting': () => mock(nested(20_000)),
      }),
    )('too much is refused: %s', (_, call) => {
      expect(failure(call).code).toBe('limit')
    })

    test('too many rows point to mockStream', () => {
      const error = failure(() => mockMany(z.number(), 1_000_001))
      expect(error.code).toBe('limit')
      expect(error.message).toContain('mockStream')
    })

    test('what is within them is made', () => {
      expect(JSON.stringify(mock(nested(199)))).toContain('{"a":1}')
      expect(mock(z.string().length(1_000_000))).toHaveLength(1_000_000)
      expect(mock(z.array(z.boolean()).length(100_000))).toHaveLength(100_000)
    })

    test('a huge upper bound is no demand', () => {
      expect(mock(z.array(z.string().max(1e9)).max(1e9)).length).toBeLessThanOrEqual(3)
    })
  })
})

test('an error has its reason and its advice as data', () => {
  const error = failure(() => mock(z4.object({ name: z4.string() }), { nmae: 'Ada' }, { seed: 1 }))
  expect(error.reason).toBe('the schema has no key "nmae".')
  expect(error.advice).toBe('Did you mean "name"?\nSeed: 1')
  expect(error.message).toBe(`Cannot mock nmae: ${error.reason}\n${error.advice}`)
})
