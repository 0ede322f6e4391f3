import { Type } from '@sinclair/typebox'
import { Value } from '@sinclair/typebox/value'
import { describe, expect, test } from 'vitest'
import { jsonSchema, mock } from '../../src'
import { acrossSeeds } from '../support'
import {
  accepts,
  DRAFT_7,
  faultsOf,
  named,
  object,
  openApi,
  oracle,
  ref,
  TEXT,
  validMocks,
  WHOLE,
} from './support'

const DRAFT_4 = 'http://json-schema.org/draft-04/schema#'
const verdicts = (schema, values) => values.map((value) => accepts(schema, value))

test('draft 4 makes a bound exclusive with a flag', () => {
  const schema = jsonSchema({ $schema: DRAFT_4, ...WHOLE, minimum: 1, exclusiveMinimum: true, maximum: 2 })
  expect(verdicts(schema, [1, 2, 3])).toEqual([false, true, false])
  expect(new Set(acrossSeeds((options) => mock(schema, undefined, options)))).toEqual(new Set([2]))
})

test.each([
  [{ $schema: DRAFT_7 }, true],
  [{ swagger: '2.0' }, true],
  [{ openapi: '3.0.3' }, true],
  [{ openapi: '3.1.0' }, false],
  [{}, false],
])('a rule beside a reference, in %j, is ignored: %s', (header, isIgnored) => {
  const document = {
    ...header,
    definitions: { Text: TEXT, Short: { $ref: '#/definitions/Text', maxLength: 2 } },
  }
  expect(accepts(jsonSchema(document, '#/definitions/Short'), 'long')).toBe(isIgnored)
})

test.each([
  ['a type', { ...TEXT, nullable: true }],
  ['an enum', { ...TEXT, enum: ['a'], nullable: true }],
  ['a reference', { ...ref('Text'), nullable: true }],
  ['an allOf', { allOf: [ref('Text')], nullable: true }],
  ['a oneOf', { oneOf: [ref('Text'), WHOLE], nullable: true }],
  ["2.0's extension", { ...TEXT, 'x-nullable': true }],
  ['a list of types', { type: ['string', 'null'] }],
  ['a branch', { anyOf: [ref('Text'), { type: 'null' }], default: null }],
])('null is allowed beside %s, and made only as the options say', (_, field) => {
  const schema = named(openApi({ Text: TEXT, Row: object({ field }) }), 'Row')
  expect(verdicts(schema, [{ field: null }, { field: true }])).toEqual([true, false])
  expect(mock(schema).field).not.toBeNull()
  expect(mock(schema, {}, { nullable: { probability: 0 } })).toEqual({ field: null })
  expect(mock(schema, { field: null })).toEqual({ field: null })
})

test('a multiple is judged as people mean it', () => {
  expect(verdicts(jsonSchema({ multipleOf: 0.01 }), [19.99, 0.07, 19.995, 1e-20])).toEqual([
    true,
    true,
    false,
    false,
  ])
})

test('a pattern is read as Unicode if it can be', () => {
  expect(verdicts(jsonSchema({ pattern: '^\\p{Lu}$' }), ['É', 'p{Lu}'])).toEqual([true, false])
  expect(mock(jsonSchema({ ...TEXT, pattern: '^\\d{3}\\-\\_$' }))).toMatch(/^\d{3}-_$/)
})

test('what is not JSON is no number or object, and undefined is a missing key', () => {
  expect(
    verdicts(jsonSchema({ type: ['number', 'object'] }), [NaN, Infinity, new Date(), new Map()]),
  ).not.toContain(true)
  expect(
    faultsOf(jsonSchema(object({ a: TEXT }, { additionalProperties: false })), {
      a: undefined,
      b: undefined,
    }),
  ).toEqual(['a: Required'])
})

test('keys that objects inherit are ordinary keys', () => {
  const raw = JSON.parse(
    '{"type":"object","required":["__proto__","toString"],"properties":{"__proto__":{"const":1}}}',
  )
  expect(faultsOf(jsonSchema(raw), {})).toEqual(['__proto__: Required', 'toString: Required'])
  expect(Object.keys(mock(jsonSchema(raw)))).toEqual(['__proto__', 'toString'])
})

describe.each([
  [
    'date-time',
    ['2024-02-29T23:59:60Z', '2024-01-01t10:00:00.123456+05:30'],
    ['2023-02-29T10:00:00Z', '2024-01-01T10:00:00'],
  ],
  ['date', ['2000-02-29', '2024-08-31'], ['1900-02-29', '2024-09-31', '2024-1-1']],
  ['time', ['08:30:00Z', '15:59:60-08:00'], ['08:30:00', '24:00:00Z', '08:30:60Z']],
  ['duration', ['P1Y2M', 'PT5S', 'P2W'], ['P', 'PT', 'P1S']],
  [
    'email',
    ["o'neil+x@mail.example.com"],
    ['a..b@example.com', 'a@example', 'a@example.com.', '@example.com'],
  ],
  ['hostname', ['localhost', 'a-b.example.'], ['-a.example', 'a_b', '']],
  ['ipv4', ['192.0.2.1'], ['256.0.0.1', '01.2.3.4', '1.2.3', '1.2.3.4.']],
  ['ipv6', ['::', '2001:db8::1', '::ffff:192.0.2.1'], ['1::2::3', '1:2:3', '12345::']],
  [
    'uri',
    ['urn:isbn:1', 'http://[::1]:80/a?b=%20#c'],
    ['/relative', 'http://a.example/b c', 'http://a.example/{x}'],
  ],
  ['uri-reference', ['/a/b', '', '#top'], ['\\\\share', '%zz']],
  ['uri-template', ['https://a.example/users{/id}{?page,size}'], ['https://a.example/{open']],
  ['uuid', ['00000000-0000-0000-0000-000000000000'], ['0000']],
  ['byte', ['YQ==', ''], ['YQ', 'a b=']],
  ['regex', ['^a+$'], ['(']],
  ['json-pointer', ['', '/a~1b'], ['a', '/~2']],
  ['relative-json-pointer', ['0#', '1/a'], ['/a', '01']],
])('the format %s', (format, valid, invalid) => {
  const raw = { ...TEXT, format }

  test('is checked as Ajv checks it', () => {
    const expected = [...valid.map(() => true), ...invalid.map(() => false)]
    expect([...valid, ...invalid].map(oracle(raw))).toEqual(expected)
    expect(verdicts(jsonSchema(raw), [...valid, ...invalid])).toEqual(expected)
  })

  test('is made, whatever the field is called', () => {
    validMocks(object({ value: raw, name: raw, startTime: raw, avatarUrl: raw }))
  })
})

test('an unknown format is only a hint', () => {
  expect(accepts(jsonSchema({ ...TEXT, format: 'ulid' }), 'anything')).toBe(true)
  expect(mock(jsonSchema({ ...TEXT, format: 'ulid' }))).toMatch(/^[\dA-Z]{26}$/)
  expect(mock(jsonSchema({ ...TEXT, format: 'int64' }))).toMatch(/^\d+$/)
  expect(mock(jsonSchema({ ...TEXT, format: 'ulid', pattern: '^x$' }))).toBe('x')
  expect(mock(jsonSchema({ ...TEXT, format: 'constructor' }))).toBeTypeOf('string')
})

test.each([
  ['allOf', { allOf: [{ properties: { a: TEXT } }] }, { a: 'x' }, { b: 1 }],
  [
    'the branch that is taken',
    { anyOf: [object({ a: TEXT }), object({ b: TEXT })] },
    { a: 'x', b: 'y' },
    { a: 'x', b: 1 },
  ],
  ['a condition', { if: object({ a: { const: 1 } }), then: object({ b: TEXT }) }, { a: 1, b: 'x' }, { a: 2 }],
])('unevaluatedProperties sees the keys of %s', (_, rules, valid, invalid) => {
  const raw = { type: 'object', ...rules, unevaluatedProperties: false }
  expect(verdicts(jsonSchema(raw), [valid, invalid])).toEqual([true, false])
  validMocks(raw)
})

test('unevaluatedItems sees a prefix, and the items that match contains', () => {
  const schema = jsonSchema({ allOf: [{ prefixItems: [TEXT] }], contains: WHOLE, unevaluatedItems: false })
  expect(
    verdicts(schema, [
      ['a', 1, 2],
      ['a', 1, true],
    ]),
  ).toEqual([true, false])
})

test.each([
  ['a record', Type.Record(Type.String(), Type.Integer())],
  ['a record of numbers', Type.Record(Type.Number(), Type.Boolean())],
  [
    'an intersection',
    Type.Intersect([Type.Object({ a: Type.String() }), Type.Object({ b: Type.Null() })], {
      unevaluatedProperties: false,
    }),
  ],
  [
    'a recursion',
    Type.Object({ tree: Type.Recursive((Tree) => Type.Object({ children: Type.Array(Tree) })) }),
  ],
  ['a module', Type.Module({ A: Type.Object({ b: Type.Ref('B') }), B: Type.Literal(2) }).Import('A')],
  ['a template', Type.TemplateLiteral('on${open|close}')],
  ['tuples', Type.Tuple([Type.Tuple([]), Type.Union([Type.Literal('a'), Type.Undefined()])])],
  [
    'types beyond JSON',
    Type.Object({
      at: Type.Date({ minimumTimestamp: 2e12 }),
      n: Type.BigInt({ maximum: -5n }),
      bytes: Type.Uint8Array(),
    }),
  ],
  ['never', Type.Object({ gone: Type.Optional(Type.Never()) })],
])('TypeBox accepts the mocks of %s', (_, schema) => {
  for (const value of acrossSeeds((options) => mock(jsonSchema(schema), undefined, options)))
    expect([...Value.Errors(schema, value)]).toEqual([])
})
