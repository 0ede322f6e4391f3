import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { z as z4 } from 'zod'
import { findDrift, mock } from '../../src'
import { deepFreeze, failure, majors, range } from '../support'

const lines = (schema, value) =>
  findDrift(schema, deepFreeze(value)).map(
    ({ kind, field, expected, received }) => `${kind} ${field}: ${expected}, got ${received}`,
  )

describe.each(majors)('findDrift on $name', ({ z }) => {
  test('finds missing, unknown and invalid fields at any depth', () => {
    const schema = z.object({ count: z.number().int(), lines: z.array(z.object({ sku: z.string() })) })
    expect(findDrift(schema, { count: '1', lines: [{ sku: 'a' }, { code: 1 }] })).toEqual([
      {
        kind: 'invalid',
        reason: 'type',
        path: ['count'],
        field: 'count',
        expected: 'integer',
        received: 'string',
      },
      {
        kind: 'missing',
        path: ['lines', 1, 'sku'],
        field: 'lines[].sku',
        expected: 'string',
        received: 'nothing',
      },
      {
        kind: 'unknown',
        path: ['lines', 1, 'code'],
        field: 'lines[].code',
        expected: 'nothing',
        received: 'number',
      },
    ])
  })

  test('what the schema allows is no drift', () => {
    const schema = z.object({
      note: z.string().optional(),
      parent: z.string().nullable(),
      size: z.number().default(1),
      at: z.coerce.date(),
      either: z.union([z.coerce.number(), z.null()]),
      plan: z.enum(['free']).catch('free'),
      extra: z.object({}).passthrough(),
    })
    expect(
      lines(schema, { parent: null, at: '2024-01-02', either: '2', plan: 'x', extra: { a: 1 } }),
    ).toEqual([])
  })

  test('says what was expected', () => {
    const schema = z.object({
      email: z.string().email().nullable(),
      score: z.number().min(0).max(1),
      count: z.number().int(),
      on: z.boolean(),
      tags: z.array(z.string()).min(1),
      pair: z.tuple([z.number(), z.number()]),
      id: z.union([z.string(), z.number()]),
    })
    expect(
      lines(schema, { email: 'x', score: 7, count: 1.5, on: 'yes', tags: [], pair: [1], id: {} }),
    ).toEqual([
      'invalid email: string (email) | null, got string',
      'invalid score: number (>= 0, <= 1), got number',
      'invalid count: integer, got fraction',
      'invalid on: boolean, got string',
      'invalid tags: array (length >= 1), got array',
      'missing pair[]: number, got nothing',
      'invalid id: string | number, got object',
    ])
  })

  test('tells a new enum value from a wrong type and a broken rule', () => {
    const plan = z.enum(['free', 'pro']).nullable()
    const schema = z.object({ a: plan, b: plan, c: z.number().max(1), d: z.number().int(), e: z.boolean() })
    const found = findDrift(schema, { a: 'team', b: 3, c: 2, d: 0.5, e: null })
    expect(found.map(({ reason }) => reason)).toEqual(['enum', 'type', 'rule', 'type', 'type'])
  })

  test('gives a new member of an enum, and no value that may be a secret', () => {
    const plan = z.enum(['free', 'pro'])
    expect(lines(z.object({ plan }), { plan: 'past_due' })).toEqual([
      'invalid plan: "free" | "pro", got "past_due"',
    ])
    for (const secret of [
      'ann@corp.test',
      'sk_live_4eC39HqLyjWDarjtT1zdp7dc',
      '+44 20 7946 0958',
      '4242 4242 4242 4242',
    ])
      expect(lines(plan, secret)).toEqual(['invalid : "free" | "pro", got string'])
    expect(findDrift(z.object({ password: plan }), { password: 'swordfish' })[0].received).toBe('string')
    const quoting = z
      .string()
      .superRefine((text, context) => context.addIssue({ code: 'custom', message: text }))
    expect(lines(quoting, 'hush')).toEqual(['invalid : string that passes its refinement, got string'])
  })

  test('keeps the keys of a record or a catchall out of the field', () => {
    const schema = z.object({ seats: z.record(z.string(), z.object({ n: z.number() })) }).catchall(z.number())
    const found = findDrift(schema, { seats: { 'ann@corp.test': { n: '1' } }, more: 'x', fine: 1 })
    expect(found.map(({ path, field }) => [path, field])).toEqual([
      [['seats', 'ann@corp.test', 'n'], 'seats.*.n'],
      [['more'], '*'],
    ])
  })

  test('an unknown key of a strict object is said once, also inside a union', () => {
    const strict = z.object({ a: z.number() }).strict()
    expect(lines(z.object({ x: z.union([strict, z.string()]) }), { x: { a: 1, b: 2 } })).toEqual([
      'unknown x.b: nothing, got number',
    ])
  })

  test('holds a value against the branch that it is meant for', () => {
    const branches = [
      z.object({ type: z.literal('card'), last4: z.string() }),
      z.object({ type: z.literal('bank'), iban: z.string() }),
    ] as const
    for (const union of [z.union(branches), z.discriminatedUnion('type', branches)]) {
      expect(lines(union, { type: 'bank', last4: '1' })).toEqual([
        'missing iban: string, got nothing',
        'unknown last4: nothing, got string',
      ])
      expect(lines(union, { type: 'wallet' })).toEqual(['invalid type: "card" | "bank", got "wallet"'])
    }
    const untagged = z.union([z.object({ a: z.number() }), z.object({ a: z.number(), b: z.number() })])
    expect(lines(untagged, { a: 1, b: 2 })).toEqual([])
  })

  test('an intersection knows the keys of both sides', () => {
    const both = z.intersection(z.object({ a: z.number() }), z.object({ b: z.number() }))
    expect(lines(both, { a: 1, b: 2, c: 3 })).toEqual(['unknown c: nothing, got number'])
  })

  test('reports a refinement where it points, beside an unknown key', () => {
    const span = z.object({ from: z.number(), to: z.number() }).refine((v) => v.from < v.to, { path: ['to'] })
    expect(lines(z.array(span), [{ from: 2, to: 1, by: 1 }])).toEqual([
      'unknown [].by: nothing, got number',
      'invalid [].to: number that passes its refinement, got number',
    ])
  })

  test('looks through transforms, and lets none of them change the value', () => {
    const renamed = z.preprocess((raw) => Object.assign(raw, { a: 1 }), z.object({ a: z.number() }))
    const value = { b: 1 }
    expect(findDrift(renamed.transform(String), value).map(({ field }) => field)).toEqual(['b'])
    expect(value).toEqual({ b: 1 })
  })

  test('an async refinement leaves the structure checked', () => {
    const schema = z.object({ a: z.string().refine(async () => true), b: z.number() })
    expect(lines(schema, { a: 'x', b: 'y' })).toEqual(['invalid b: number, got string'])
  })

  test('ends on a deep recursive union, and on a value that holds itself', () => {
    const Tree = z.lazy(() =>
      z.discriminatedUnion(
        'type',
        range(20).map((i) => z.object({ type: z.literal(`t${i}`), children: z.array(Tree) })) as never,
      ),
    )
    const deep = range(40).reduce((child) => ({ type: 't19', children: [child] }), { type: 'new' } as object)
    expect(findDrift(Tree, deep)).toMatchObject([{ kind: 'invalid', received: '"new"' }])
    const Loop = z.object({ next: z.lazy(() => Loop).optional() })
    const loop = { extra: 1 }
    loop.next = loop
    expect(findDrift(Loop, loop)).toContainEqual(
      expect.objectContaining({ kind: 'unknown', path: ['extra'] }),
    )
  })

  test('finds a fault exactly when the schema rejects a value', () => {
    const schema = z.object({
      a: z.union([z.object({ k: z.literal(1), v: z.string().min(2) }), z.array(z.number()).max(2), z.null()]),
      b: z.record(z.string(), z.boolean().nullable()).optional(),
      c: z.tuple([z.string()]).rest(z.number()).default(['x']),
    })
    const changes = fc.dictionary(fc.constantFrom('a', 'b', 'c'), fc.jsonValue({ maxDepth: 2 }), {
      maxKeys: 2,
    })
    fc.assert(
      fc.property(fc.nat(), changes, (seed, change) => {
        const value = { ...mock(schema, {}, { seed }), ...change }
        const isFaulty = findDrift(schema, value).some(({ kind }) => kind !== 'unknown')
        expect(isFaulty).toBe(!schema.safeParse(value).success)
      }),
      { seed: 1, numRuns: 300 },
    )
  })
})

test('findDrift refuses what is no schema', () => {
  expect(failure(() => findDrift({ a: z4.string() } as never, {})).code).toBe('invalid-schema')
})
