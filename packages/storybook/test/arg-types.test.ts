import { describe, expect, test } from 'vitest'
import * as mini from 'zod/mini'
import { defineFactory, mockArgTypes, MockError } from '../src'
import { majors } from './support'

describe.each(majors)('on %s', (_, z) => {
  const argTypeOf = (field) => mockArgTypes(z.object({ field })).field

  test.each([
    ['text', z.string().email(), { type: 'text' }],
    ['a boolean', z.boolean(), { type: 'boolean' }],
    ['a date', z.coerce.date(), { type: 'date' }],
    ['an object', z.object({ a: z.string() }), { type: 'object' }],
    ['a record', z.record(z.string(), z.number()), { type: 'object' }],
    ['a list', z.array(z.string()), { type: 'object' }],
    ['a number', z.number(), { type: 'number' }],
    ['an integer', z.number().int(), { type: 'number', step: 1 }],
    ['a number with one bound', z.number().int().positive(), { type: 'number', min: 1, step: 1 }],
    ['a bounded integer', z.number().int().min(1).max(5), { type: 'range', min: 1, max: 5, step: 1 }],
    ['a fraction', z.number().min(0).max(1), { type: 'range', min: 0, max: 1, step: 0.01 }],
    ['open bounds', z.number().gt(0).lt(1), { type: 'range', min: 0.01, max: 0.99, step: 0.01 }],
    ['a range up to zero', z.number().int().min(-3).max(0), { type: 'range', min: -3, max: 0, step: 1 }],
    [
      'steps off the bounds',
      z.number().min(3).max(22).multipleOf(5),
      { type: 'range', min: 5, max: 20, step: 5 },
    ],
    [
      'decimal steps',
      z.number().min(0.3).max(0.7).multipleOf(0.1),
      { type: 'range', min: 0.3, max: 0.7, step: 0.1 },
    ],
    ['huge bounds', z.number().min(0).max(1e15), { type: 'number', min: 0, max: 1e15 }],
    ['wrappers', z.lazy(() => z.string().optional().nullable().readonly()), { type: 'text' }],
    ['a refinement', z.boolean().refine(Boolean), { type: 'boolean' }],
    ['the far side of a pipe', z.string().transform(Number).pipe(z.number()), { type: 'number' }],
    ['a preprocessed value', z.preprocess(String, z.string()), { type: 'text' }],
    ['text or a literal', z.union([z.string().url(), z.literal('')]), { type: 'text' }],
    ['a bigint', z.bigint(), false],
    ['a set', z.set(z.string()), false],
    ['a transform, whose output is unknown', z.string().transform(Number), undefined],
    ['a mixed union', z.union([z.string(), z.number()]), undefined],
  ])('the control for %s', (_, field, control) => expect(argTypeOf(field).control).toEqual(control))

  test.each([
    ['an enum', z.enum(['a', 'b']), 'select', ['a', 'b']],
    ['a numeric enum', z.nativeEnum({ Low: 0, High: 1, 0: 'Low', 1: 'High' }), 'select', [0, 1]],
    ['a union of literals', z.union([z.literal(1), z.literal('auto')]), 'select', [1, 'auto']],
    ['a nullable enum', z.enum(['a']).nullable(), 'select', ['a', null]],
    ['a nullable boolean', z.boolean().nullable(), 'select', [true, false, null]],
    ['a list of enum values', z.array(z.enum(['a', 'b'])), 'check', ['a', 'b']],
  ])('the options of %s', (_, field, type, options) =>
    expect(argTypeOf(field)).toMatchObject({ control: { type }, options }),
  )

  test('documents a field', () => {
    expect(argTypeOf(z.enum(['s', 'm']).describe('The size.').default('m'))).toEqual({
      description: 'The size.',
      type: { name: 'enum', value: ['s', 'm'], required: false },
      control: { type: 'select' },
      options: ['s', 'm'],
      table: { type: { summary: '"s" | "m"' }, defaultValue: { summary: '"m"' } },
    })
    expect(argTypeOf(z.array(z.date()).nullable())).toMatchObject({
      type: { required: true },
      table: { type: { summary: 'Date[] | null' } },
    })
    expect(argTypeOf(z.string().describe('Inner.').optional().describe('Outer.')).description).toBe('Outer.')
  })

  test('shows no default that varies or throws', () => {
    let next = 0
    expect(argTypeOf(z.number().default(() => next++)).table.defaultValue).toBeUndefined()
    expect(argTypeOf(z.number().default(() => JSON.parse('{'))).table.defaultValue).toBeUndefined()
  })

  test('a union has the fields of all its branches', () => {
    const card = z.object({ kind: z.literal('card'), last4: z.string() })
    const cash = z.object({ kind: z.literal('cash') })
    expect(mockArgTypes(z.discriminatedUnion('kind', [card, cash]))).toMatchObject({
      kind: { options: ['card', 'cash'], type: { required: true } },
      last4: { type: { required: false } },
    })
  })

  test('reads through an intersection, a refinement, a factory and recursion', () => {
    const Tree = z.lazy(() => z.object({ children: z.array(Tree), nested: Nested }))
    const Nested = z.lazy(() => z.array(Nested))
    const Both = z.intersection(Tree, z.object({ name: z.string() })).refine(Boolean)
    expect(Object.keys(mockArgTypes(defineFactory(Both)))).toEqual(['children', 'nested', 'name'])
  })

  test.each([
    ['a string schema', z.string(), 'Wrap it'],
    ['a transformed object', z.object({}).transform(String), '.pipe('],
    ['no schema', undefined, 'Expected a Zod schema'],
  ])('refuses %s', (_, schema, advice) => {
    expect(() => mockArgTypes(schema)).toThrow(MockError)
    expect(() => mockArgTypes(schema)).toThrow(advice)
  })
})

test('reads zod/mini', () => {
  const Rating = mini.object({ stars: mini.int().check(mini.gte(1), mini.lte(5)) })
  expect(mockArgTypes(Rating).stars.control).toEqual({ type: 'range', min: 1, max: 5, step: 1 })
})
