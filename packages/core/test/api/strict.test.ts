import { describe, expect, test } from 'vitest'
import { z as z4 } from 'zod'
import { createMocker, defineFactory, mock, mockAsync, mockInput, mockMany, unchecked } from '../../src'
import { acrossSeeds, failure, majors, range } from '../support'

const SECRET = ['zq', '81', 'Kv'].join('-')
const isKnown = (code) => code === SECRET
const strict = { strict: true, seed: 1 }

describe.each(majors)('the option strict on $name', ({ z }) => {
  const Code = z.string().refine((code) => isKnown(code), 'Unknown code')

  describe('refuses a part that would be empty because it was not solved', () => {
    const maybe = z.string().optional()
    test.each([
      ['optional', Code.optional(), undefined],
      ['nullable', Code.nullable(), null],
      ['array', z.array(Code), []],
      ['set', z.set(Code), new Set()],
      ['map', z.map(z.string(), Code), new Map()],
      ['record', z.record(z.string(), Code), {}],
      ['union with undefined', z.union([Code, z.undefined()]), undefined],
      ['union with a fallback', z.union([Code, z.null().transform(() => 'none')]), 'none'],
      [
        'refinement outside optional',
        maybe.refine((v) => v === undefined || isKnown(v), 'Unknown code'),
        undefined,
      ],
      ['refinement that lets "" pass', z.string().refine((v) => v === '' || isKnown(v), 'Unknown code'), ''],
      ['rule for each item', z.array(z.string()).refine((all) => all.every(isKnown), 'Unknown code'), []],
    ])('%s', (_, part, empty) => {
      const schema = z.object({ id: z.string(), part })
      expect(mock(schema, {}, { seed: 1 }).part).toEqual(empty)
      const error = failure(() => mock(schema, {}, strict))
      expect([error.code, error.path[0], error.seed]).toEqual(['unsatisfiable', 'part', 1])
      expect(error.message).toMatch(/Unknown code[^]*"strict"[^]*mock\(schema, \{ part: /)
    })

    test('the rest of a tuple', () => {
      const schema = z.tuple([z.number()]).rest(Code)
      expect(mock(schema)).toHaveLength(1)
      expect(failure(() => mock(schema, undefined, strict)).path).toEqual([1])
    })

    test.each([
      ['null', z.null()],
      ['""', z.literal('')],
    ])('a union that is left with %s', (_, empty) => {
      const outcomes = acrossSeeds(({ seed }) => {
        try {
          return mock(z.union([Code, empty]), undefined, { seed, strict: true })
        } catch (error) {
          return error.code
        }
      }, 8)
      expect(outcomes).toContain('unsatisfiable')
    })

    test('a field that a rule on its object empties, with lines that work when pasted', () => {
      const schema = z
        .object({ id: z.string(), code: maybe })
        .refine((v) => !v.code || isKnown(v.code), 'Unknown code')
      const error = failure(() => mock(schema, {}, strict))
      expect(error.path).toEqual(['code'])
      expect(error.message).toContain('mock(schema, { code: value })')
      expect(mock(schema, { code: SECRET }, strict).code).toBe(SECRET)
      expect(mock(schema, {}, { ...strict, generators: [['code', () => SECRET]] }).code).toBe(SECRET)
    })

    test('checks that contradict each other', () => {
      const Impossible = z.string().min(5).max(2)
      for (const part of [Impossible.optional(), z.array(Impossible)])
        expect(failure(() => mock(z.object({ part }), {}, strict)).message).toMatch(
          /minimum length[^]*Correct the schema/,
        )
    })

    test('inside a branch, where another branch would hide it', () => {
      const Hollow = z.object({ type: z.literal('a'), code: Code.optional() })
      const schema = z.discriminatedUnion('type', [Hollow, z.object({ type: z.literal('b') })])
      expect(failure(() => mockMany(schema, 20, {}, strict)).path).toEqual(['code'])
    })

    test('through every function', async () => {
      const schema = z.object({ code: Code.optional() })
      expect(failure(() => mockInput(schema, {}, strict)).path).toEqual(['code'])
      expect(failure(() => createMocker({ strict: true }).mock(schema)).path).toEqual(['code'])
      expect(failure(() => defineFactory(schema).build({}, strict)).path).toEqual(['code'])
      await expect(mockAsync(schema, {}, strict)).rejects.toMatchObject({ path: ['code'] })
      expect(createMocker({ strict: true }).mock(schema, {}, { strict: false })).toEqual({})
    })
  })

  describe('gives the usual mock where the absence is asked for', () => {
    const Tree = z.lazy(() => z.object({ children: z.array(Tree), parent: Tree.nullable() }))
    const Contact = z.object({ email: z.string(), phone: z.string(), fax: z.string() }).partial()
    const Delivery = z
      .object({ method: z.enum(['post', 'pickup']), address: z.string().optional() })
      .refine((v) => (v.method === 'post') === (typeof v.address === 'string'))
    const Items = z.array(z.object({ id: z.number(), badge: z.string().optional() })).min(3)
    test.each([
      [
        'by the options',
        z.object({ a: Code.optional(), b: z.array(Code) }),
        {},
        { optional: { probability: 0 }, array: { max: 0 } },
      ],
      ['by an override', z.object({ a: Code.optional(), b: z.array(Code) }), { a: undefined, b: [] }],
      ['by a default', z.object({ codes: z.array(Code).default([]) })],
      ['by unchecked', z.object({ part: z.object({ code: Code.optional() }) }), { part: unchecked(1) }],
      [
        'by never',
        z.object({ a: z.never().optional(), b: z.array(z.never()), c: z.record(z.string(), z.never()) }),
      ],
      ["by a recursion's exit", Tree],
      ['by "exactly one of"', Contact.refine((v) => Object.keys(v).length === 1)],
      [
        'by "exactly one of", with one stated',
        Contact.refine((v) => Object.keys(v).length === 1),
        { fax: '1' },
      ],
      ['by "at most one of"', Contact.refine((v) => !(v.email && v.phone))],
      ['by a rule and an override', Delivery, { method: 'pickup' }],
      [
        'by a rule that one item has it',
        Items.refine((all) => all.filter((item) => item.badge).length === 1),
      ],
      ['by a message', Contact.refine((v) => v.fax === undefined, 'fax must not be set')],
      ['by another branch that holds a value', z.union([Code, z.number()])],
    ])('%s', (_, schema, overrides, options) => {
      for (const seed of range(4))
        expect(mock(schema, overrides, { ...options, seed, strict: true })).toEqual(
          mock(schema, overrides, { ...options, seed }),
        )
    })
  })

  test('must be true or false', () => {
    expect(failure(() => mock(z.string(), undefined, { strict: 'yes' })).message).toContain('true or false')
  })
})

test('strict reads a ban in the code of a refinement, where Zod shows it', () => {
  const Host = z4.object({ name: z4.string(), proxy: z4.string().optional() })
  expect(
    mock(
      Host.refine((host) => host.proxy === undefined),
      {},
      strict,
    ),
  ).not.toHaveProperty('proxy')
  const honeypot = z4.string().optional()
  expect(
    mock(
      honeypot.refine((text) => !text),
      undefined,
      strict,
    ),
  ).toBeFalsy()
})

test.each([
  ['No spaces', (v) => !v.code || isKnown(v.code)],
  ['Must be empty or a known code', (v) => !v.code || isKnown(v.code)],
  ['Invalid', (v) => !v.code || isKnown(Object.values(v)[0])],
])('strict does not take "%s" for a ban', (message, check) => {
  const schema = z4.object({ code: z4.string().optional() }).refine(check, message)
  expect(failure(() => mock(schema, {}, strict)).path).toEqual(['code'])
})
