import { describe, expect, test } from 'vitest'
import { z as z4 } from 'zod'
import * as mini from 'zod/mini'
import { derive, list, mock, MockError, mockInput, unchecked } from '../../src'
import { acrossSeeds, failure, majors } from '../support'

describe.each(majors)('overrides through wrappers on $name', ({ z }) => {
  const Point = z.object({ x: z.number().min(0), y: z.number() })

  describe.each(
    Object.entries({
      readonly: Point.readonly(),
      brand: Point.brand('Point'),
      lazy: z.lazy(() => Point),
      catch: Point.catch({ x: 0, y: 0 }),
      refine: Point.refine(() => true),
      transform: Point.transform((point) => ({ ...point })),
      pipe: Point.pipe(Point),
      preprocess: z.preprocess((value) => value, Point),
      'default of a default': Point.default({ x: 1, y: 1 }).default({ x: 2, y: 2 }),
      intersection: z.intersection(Point.pick({ x: true }), Point.pick({ y: true })),
      'overlapping intersection': z.intersection(Point, z.object({ x: z.number().max(9) })),
      'intersection with a union': z.intersection(
        z.union([z.object({ x: z.number().min(0) }), z.object({ x: z.boolean() })]),
        Point.pick({ y: true }),
      ),
      'all at once': z
        .lazy(() => Point.readonly().nullable().catch(null))
        .optional()
        .refine(() => true),
    }),
  )('%s', (_, wrapped) => {
    const Shape = z.object({ at: wrapped })

    test('merges', () => {
      expect(mock(Shape, { at: { x: 7 } }).at).toEqual({ x: 7, y: expect.any(Number) })
    })

    test('computes', () => {
      expect(mock(Shape, { at: { x: () => 7, y: derive(({ x }) => x + 1) } }).at).toEqual({ x: 7, y: 8 })
    })

    test('places an unchecked value', () => {
      expect(mock(Shape, { at: { x: unchecked('seven') } }).at).toEqual({ x: 'seven', y: expect.any(Number) })
    })

    test('reports a rejected value', () => {
      expect(failure(() => mock(Shape, { at: { x: -1 } }))).toMatchObject({
        code: 'invalid-override',
        path: ['at', 'x'],
      })
    })

    test('reports an unknown key', () => {
      expect(failure(() => mock(Shape, { at: { z: 1 } })).code).toBe('unknown-key')
    })
  })

  test('an override is an input, which Zod then transforms', () => {
    const Form = z.object({
      age: z.string().transform(Number).pipe(z.number().min(18)),
      name: z.string().trim(),
      on: z.coerce.date(),
    })
    const given = { age: '30', name: ' Ada ', on: '2020-01-01' }
    expect(mock(Form, given)).toEqual({ age: 30, name: 'Ada', on: new Date('2020-01-01') })
    expect(mockInput(Form, given)).toEqual(given)
    expect(failure(() => mock(Form, { age: '3' }))).toMatchObject({ code: 'invalid-override', path: ['age'] })
  })

  test('a preprocess takes input of another shape', () => {
    const Tags = z.preprocess(
      (value) => (typeof value === 'string' ? value.split(',') : value),
      z.array(z.string()),
    )
    expect(mock(Tags, 'a,b')).toEqual(['a', 'b'])
  })

  test('a catch does not swallow a rejected value', () => {
    const Page = z.object({ size: z.number().max(50).catch(10) })
    expect(failure(() => mock(Page, { size: 99 }))).toMatchObject({
      code: 'invalid-override',
      path: ['size'],
    })
  })

  test('nor does a catch in a map, after a pipe or in an earlier branch', () => {
    const Size = z.number().max(50).catch(10)
    expect.soft(() => mock(z.map(z.string(), Size), new Map([['a', 99]]))).toThrow(MockError)
    expect.soft(() => mock(z.number().pipe(Size), 99)).toThrow(MockError)
    expect.soft(() => mock(z.union([Size, z.string()]), 'all')).toThrow(MockError)
  })

  test('an item is completed from both sides of an intersection of arrays', () => {
    const Both = z.intersection(z.array(Point.pick({ x: true })), z.array(Point.pick({ y: true })))
    expect(mock(Both, [{ x: 1 }])).toEqual([{ x: 1, y: expect.any(Number) }])
  })

  test('an unchecked value that a transform has moved is an error, not a wrong result', () => {
    const Reversed = z.array(z.number()).transform((items) => items.toReversed())
    expect.soft(() => mock(Reversed, [unchecked('a'), 2, 3])).toThrow(MockError)
    expect
      .soft(() =>
        mock(
          Point.transform(({ x }) => ({ left: x })),
          { x: unchecked('a') },
        ),
      )
      .toThrow(MockError)
    expect
      .soft(() =>
        mock(
          Point.transform(({ x }) => x),
          { x: unchecked('a') },
        ),
      )
      .toThrow(MockError)
  })

  test('a refinement is met by changing the fields that are not overridden', () => {
    const Span = z
      .object({ from: z.number().int().min(0).max(100), to: z.number().int().min(0).max(100) })
      .refine(({ from, to }) => from < to)
    for (const span of acrossSeeds((options) => mock(Span, { from: 90 }, options)))
      expect([span.from, span.to > 90]).toEqual([90, true])
    expect(failure(() => mock(Span, { from: 9, to: 1 })).code).toBe('invalid-override')
  })

  test('an override reaches below maxDepth', () => {
    const Node = z.lazy(() => z.object({ id: z.number(), next: Node.optional() }))
    expect(mock(Node, { next: { next: { next: { id: 7 } } } }, { maxDepth: 1 }).next.next.next).toEqual({
      id: 7,
    })
  })

  test('both sides of an intersection share a nested override', () => {
    const Both = z.intersection(
      z.object({ at: Point.pick({ x: true }) }),
      z.object({ at: Point.pick({ y: true }) }),
    )
    expect(mock(Both, { at: { x: 1, y: 2 } })).toEqual({ at: { x: 1, y: 2 } })
  })
})

test('a codec takes its encoded side', () => {
  const Stamp = z4.codec(z4.iso.date(), z4.date(), {
    decode: (text) => new Date(text),
    encode: (date) => date.toISOString(),
  })
  expect(mock(Stamp, '2020-01-01')).toEqual(new Date('2020-01-01'))
  expect(failure(() => mock(Stamp, new Date(0))).code).toBe('invalid-override')
})

test('z.json() takes exactly what is written', () => {
  const data = { a: [1, { b: null }, []], c: {} }
  expect(mock(z4.object({ data: z4.json() }), { data }).data).toEqual(data)
})

test('required() makes undefined an error', () => {
  expect(
    failure(() => mock(z4.object({ a: z4.string().optional() }).required(), { a: undefined })).path,
  ).toEqual(['a'])
})

describe('zod/mini', () => {
  const Item = mini.object({
    sku: mini.string().check(mini.minLength(3)),
    quantity: mini._default(mini.number(), 1),
  })
  const Order = mini.object({
    note: mini.optional(mini.string()),
    items: mini.array(Item),
    count: mini.number(),
  })

  test('takes overrides', () => {
    const order = mock(Order, {
      note: undefined,
      items: list(2, { sku: 'abc' }),
      count: derive(({ items }) => items.length),
    })
    expect(order).toStrictEqual({
      items: [
        { sku: 'abc', quantity: 1 },
        { sku: 'abc', quantity: 1 },
      ],
      count: 2,
    })
  })

  test('reports wrong ones', () => {
    expect(failure(() => mock(Order, { items: [{ sku: 'a' }] })).path).toEqual(['items', 0, 'sku'])
    expect(failure(() => mock(Order, { ntoe: 'a' })).message).toMatch(/note/)
  })
})
