import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { jsonSchema, mock, mockAsync, mockInput } from '../../src'
import { outlineOf, schemasIn } from '../../src/adapter'
import { deepFreeze, failure } from '../support'
import { accepts, faultsOf, named, object, openApi, ref, TEXT, WHOLE } from './support'

const document = deepFreeze(
  openApi({
    Id: { ...WHOLE, readOnly: true },
    User: object({ id: ref('Id'), name: TEXT, password: { ...TEXT, writeOnly: true } }),
    Team: {
      type: 'object',
      properties: {
        lead: { allOf: [ref('User')], nullable: true },
        members: { type: 'array', items: ref('User') },
        size: { ...WHOLE, default: 20 },
      },
    },
  }),
)

describe('the sides of an exchange', () => {
  const on = (side, raw = ref('User')) => schemasIn(document).schema(raw, { side })

  test('a request needs no readOnly field, and its mock has one only if it is given', () => {
    expect(faultsOf(on('request'), {})).toEqual(['name: Required', 'password: Required'])
    expect(Object.keys(mock(on('request')))).toEqual(['name', 'password'])
    expect(mock(on('request'), { id: 3 }).id).toBe(3)
  })

  test('a response has no writeOnly field', () => {
    expect(faultsOf(on('response'), {})).toEqual(['id: Required', 'name: Required'])
    expect(Object.keys(mock(on('response')))).toEqual(['id', 'name'])
    expect([...outlineOf(on('response')).fields.keys()]).toEqual(['id', 'name'])
  })

  test('with no side, every field counts', () => {
    expect(Object.keys(mock(on(undefined)))).toEqual(['id', 'name', 'password'])
  })

  test.each(['allOf', 'anyOf'])('a field is excused also where a part of %s requires it', (keyword) => {
    const raw = { allOf: [ref('User'), { [keyword]: [{ required: ['id'] }] }] }
    expect(accepts(on('request', raw), { name: 'a', password: 'b' })).toBe(true)
    expect(Object.keys(mock(on('request', raw)))).toEqual(['name', 'password'])
  })
})

test('a request is not refused for a rule that no value could meet', () => {
  const raw = object({ level: { ...WHOLE, enum: ['0', '1'] }, name: { ...TEXT, pattern: '/^[a-z]+$/i' } })
  const schema = schemasIn(document).schema(raw, { side: 'request' })
  expect(faultsOf(schema, { level: 1, name: 'Ada' })).toEqual([])
  expect(faultsOf(schema, { level: 'x', name: '1' })).toHaveLength(2)
})

test('nothing is read before it is used', () => {
  const untouchable = new Proxy({}, { get: () => expect.unreachable('It was read') })
  expect(() => schemasIn(document).schema(untouchable, { side: 'request' })).not.toThrow()
})

test('a fault harms only its place, and is told once', () => {
  const faults = []
  const sloppy = openApi({
    Loop: ref('Loop'),
    Row: object({
      a: ref('Gone'),
      b: { ...TEXT, pattern: '(' },
      c: { type: 'int' },
      d: ref('Loop'),
      e: null,
      f: { ...WHOLE, required: true, minimum: 'one' },
    }),
  })
  const schemas = schemasIn(sloppy, { onFault: (message) => faults.push(message) })
  for (const side of ['request', 'response']) {
    const schema = schemas.schema(ref('Row'), { side })
    expect(faultsOf(schema, { ...mock(schema), a: [1], b: 2, f: 'x' })).toEqual([
      'b: Expected string, received number',
      'f: Expected integer, received string',
    ])
  }
  expect(
    faults
      .map((message) => /#\/components\/schemas\/(Row\/properties\/\w|Loop)/.exec(message)[1].at(-1))
      .sort(),
  ).toEqual(['a', 'b', 'c', 'e', 'p'])
})

test.each([{ type: 'file' }, { ...TEXT, format: 'binary' }, { ...TEXT, contentMediaType: 'image/png' }])(
  '%j takes an upload',
  (raw) => {
    const schema = schemasIn(document).schema(raw)
    const values = [
      new File(['a'], 'a.txt'),
      new Blob([]),
      new Uint8Array(1),
      new ArrayBuffer(1),
      'text',
      1,
      {},
    ]
    expect(values.map((value) => accepts(schema, value))).toEqual([
      true,
      true,
      true,
      true,
      true,
      false,
      false,
    ])
    expect(outlineOf(schema).format).toBe('binary')
    expect(mock(schema, values[0])).toBe(values[0])
  },
)

describe('a schema of another library, as a subschema', () => {
  const Query = schemasIn(document).schema({
    type: 'object',
    required: ['page', 'owner', 'tags'],
    properties: {
      page: z.coerce.number().int().min(1),
      size: z.number().default(20),
      owner: ref('User'),
      tags: { type: 'array', items: v.pipe(v.string(), v.toUpperCase()) },
    },
  })
  const owner = { id: 1, name: 'a', password: 'b' }

  test('judges its part, and gives its output', () => {
    expect(Query['~standard'].validate({ page: '2', owner, tags: ['a'] })).toEqual({
      value: { page: 2, size: 20, owner, tags: ['A'] },
    })
    expect(faultsOf(Query, { page: '0', owner, tags: [1] }).map((fault) => fault.split(':')[0])).toEqual([
      'page',
      'tags.0',
    ])
  })

  test('is mocked by its own reader', () => {
    expect(mock(Query, { tags: ['a'] })).toMatchObject({ page: expect.any(Number), size: 20, tags: ['A'] })
    expect(mockInput(Query, { tags: ['a'] }).tags).toEqual(['a'])
  })

  test('may be a part of an allOf', () => {
    const schema = jsonSchema({ allOf: [z.object({ n: z.coerce.number() }), object({ name: TEXT })] })
    expect(mock(schema)).toEqual({ n: expect.any(Number), name: expect.any(String) })
    expect(schema['~standard'].validate({ n: '1', name: 'a' })).toEqual({ value: { n: 1, name: 'a' } })
  })

  test('may be async', async () => {
    const schema = jsonSchema(object({ even: z.int().refine(async (n) => n % 2 === 0, 'Odd') }))
    expect(await schema['~standard'].validate({ even: 1 })).toEqual({
      issues: [{ path: ['even'], message: 'Odd' }],
    })
    expect((await mockAsync(schema)).even % 2).toBe(0)
    expect(failure(() => mock(schema)).code).toBe('async-schema')
  })
})

describe('an outline', () => {
  const { fields } = outlineOf(named(document, 'Team'))
  const user = outlineOf(named(document, 'User'))

  test('says who writes a field, and its default', () => {
    expect([...user.fields.values()].map(({ readOnly, writeOnly }) => [readOnly, writeOnly])).toEqual([
      [true, false],
      [false, false],
      [false, true],
    ])
    expect([
      fields.get('size').defaultValue,
      fields.get('size').optional,
      fields.get('lead').defaultValue,
    ]).toEqual([20, true, undefined])
  })

  test('knows a schema again, under any wrapper and on either side', () => {
    const response = outlineOf(schemasIn(document).schema(ref('User'), { side: 'response' }))
    for (const same of [fields.get('lead'), fields.get('members').item, response])
      expect([same.name, same.identity === user.identity, same.isLike(user)]).toEqual(['User', true, true])
    expect(fields.get('members').identity).not.toBe(user.identity)
  })

  test('gives what was meant by a field that a closed part forbids', () => {
    const closed = schemasIn(document).schema({ additionalProperties: false, allOf: [ref('User')] })
    const name = outlineOf(closed).fields.get('name')
    expect([name.accepts('Ada'), name.intended.accepts('Ada'), name.intended.accepts(1)]).toEqual([
      false,
      true,
      false,
    ])
    expect(user.fields.get('name').intended).toBeUndefined()
  })

  const Owner = z
    .object({ id: z.int().meta({ readOnly: true }), pin: z.string().meta({ writeOnly: true }).optional() })
    .meta({ id: 'OutlinedOwner' })
  const Holder = z.object({ a: Owner.nullish(), b: Owner.describe('Another') })

  test('says the same of a Zod schema', () => {
    const [a, b] = outlineOf(Holder).fields.values()
    expect([
      a.name,
      a.identity === b.identity,
      a.fields.get('id').readOnly,
      a.fields.get('pin').writeOnly,
    ]).toEqual(['OutlinedOwner', true, true, true])
  })

  test.each([
    ['JSON Schema', fields.get('lead')],
    ['Zod', outlineOf(Holder).fields.get('a')],
    ['Valibot', outlineOf(v.object({ a: v.optional(v.object({ id: v.number() })) })).fields.get('a')],
    ['a union', outlineOf(z.union([Holder, z.object({ a: z.object({ id: z.int() }) })])).fields.get('a')],
  ])('gives a place in %s as a schema', (_, { schema }) => {
    expect(mock(schema, { id: 4 }, { optional: { probability: 0 } }).id).toBe(4)
    expect([accepts(schema, mock(schema)), accepts(schema, { id: 'x' })]).toEqual([true, false])
  })
})
