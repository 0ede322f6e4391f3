import { describe, expect, test } from 'vitest'
import { z as z4 } from 'zod'
import * as mini from 'zod/mini'
import { z as z3, ZodFirstPartyTypeKind } from 'zod3'
import { mockAsync, mockInput } from '../../src'
import { acrossSeeds } from '../support'
import { ZOD4_KIND_NAMES } from './zod-source'

/** The kinds that Zod 3, Zod 4 and zod/mini all build alike. */
const common = (z) => [
  ...'string number bigint boolean date symbol null undefined void nan any unknown function'
    .split(' ')
    .map((kind) => z[kind]()),
  z.literal('on'),
  z.enum(['a', 'b']),
  z.object({ a: z.string() }),
  z.array(z.number()),
  z.tuple([z.string(), z.number()]),
  z.record(z.string(), z.number()),
  z.map(z.string(), z.number()),
  z.set(z.number()),
  z.union([z.string(), z.number()]),
  z.discriminatedUnion('t', [z.object({ t: z.literal(1) }), z.object({ t: z.literal(2) })]),
  z.intersection(z.object({ a: z.string() }), z.object({ b: z.number() })),
  z.optional(z.string()),
  z.nullable(z.string()),
  z.lazy(() => z.string()),
  z.custom((value) => typeof value === 'number'),
]

const zod4 = (z) => [
  ...common(z),
  z.file(),
  z.templateLiteral(['v', z.int()]),
  z.nonoptional(z.optional(z.string())),
  z.success(z.string()),
  z.transform(String),
  z.pipe(z.string(), z.email()),
  z._default(z.string(), 'a'),
  z.prefault(z.string(), 'a'),
  z.catch(z.number(), 0),
  z.readonly(z.array(z.string())),
]

const zod3 = (z) => [
  ...common(z),
  z.nativeEnum({ A: 1, B: 2 }),
  z.string().transform(String),
  z.string().pipe(z.string().email()),
  z.string().default('a'),
  z.number().catch(0),
  z.array(z.string()).readonly(),
  z.string().brand(),
]

describe.each([
  { name: 'Zod 4', z: z4, schemas: zod4(z4), kinds: ZOD4_KIND_NAMES },
  { name: 'zod/mini', z: mini, schemas: zod4(mini), kinds: ZOD4_KIND_NAMES },
  { name: 'Zod 3', z: z3, schemas: zod3(z3), kinds: Object.keys(ZodFirstPartyTypeKind) },
])('$name', ({ z, schemas, kinds }) => {
  const kindOf = (schema) => schema._zod?.def.type ?? schema._def.typeName
  const [never, promise] = [z.never(), z.promise(z.number())]

  test('every kind is tried here', () => {
    // Zod declares `int`, but builds its integers as numbers with a format.
    const tried = ['int', ...[...schemas, never, promise].map(kindOf)]
    expect(kinds.filter((kind) => !tried.includes(kind))).toEqual([])
  })

  test.each(schemas.map((schema) => [kindOf(schema), schema]))(
    '%s is valid, alone and as a field',
    (_, kind) => {
      for (const schema of [kind, z.object({ field: kind })]) {
        for (const input of acrossSeeds((options) => mockInput(schema, undefined, options), 5))
          expect(schema.safeParse(input).error).toBeUndefined()
      }
    },
  )

  test('never is left out where it may be, and refused where it may not', () => {
    expect(mockInput(z.object({ a: z.optional(never), b: z.array(never) }))).toEqual({ b: [] })
    expect(() => mockInput(never)).toThrow(expect.objectContaining({ code: 'unsatisfiable' }))
  })

  test('a promise resolves to a mock', async () => {
    const { count } = await mockAsync(z.object({ count: promise }))
    expect(await count).toBeTypeOf('number')
  })
})

test('zod/mini checks are read', () => {
  const schema = mini.object({
    code: mini.string().check(mini.regex(/^[A-Z]{3}\d+$/), mini.length(9)),
    count: mini.number().check(mini.gte(7000), mini.lt(7013), mini.multipleOf(13)),
    even: mini.int().check(mini.refine((n) => n % 2 === 0)),
  })
  const { code, count, even } = mockInput(schema)
  expect([code, count, even % 2]).toEqual([expect.stringMatching(/^[A-Z]{3}\d{6}$/), 7007, 0])
})

test('one schema may hold parts from Zod 4 and zod/mini', () => {
  expect(mockInput(z4.object({ a: mini.literal(1) }))).toEqual({ a: 1 })
})
