import { type } from 'arktype'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { findDrift, jsonSchema, learn, mock } from '../../src'

const text = { type: 'string' }
const object = (properties, more = {}) => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
  ...more,
})
const document = (more) =>
  object(
    {
      id: text,
      email: { ...text, format: 'email' },
      plan: { enum: ['free', 'pro'] },
      score: { type: 'number', maximum: 1 },
      lines: { type: 'array', items: object({ count: { type: 'integer' } }, more) },
      pay: {
        oneOf: [
          object({ by: { const: 'card' }, last4: text }),
          object({ by: { const: 'bank' }, iban: text }),
        ],
      },
    },
    more,
  )

const schemas = {
  'JSON Schema': jsonSchema(document({})),
  'closed JSON Schema': jsonSchema(document({ additionalProperties: false })),
  Valibot: v.object({
    id: v.string(),
    email: v.pipe(v.string(), v.email()),
    plan: v.picklist(['free', 'pro']),
    score: v.pipe(v.number(), v.maxValue(1)),
    lines: v.array(v.strictObject({ count: v.pipe(v.number(), v.integer()) })),
    pay: v.variant('by', [
      v.object({ by: v.literal('card'), last4: v.string() }),
      v.object({ by: v.literal('bank'), iban: v.string() }),
    ]),
  }),
  ArkType: type({
    id: 'string',
    email: 'string.email',
    plan: "'free' | 'pro'",
    score: 'number <= 1',
    lines: type({ count: 'number.integer' }).array(),
    pay: type({ by: "'card'", last4: 'string' }).or({ by: "'bank'", iban: 'string' }),
  }),
}

const good = {
  id: 'cus_7Hq2LmZ0pXw4Rt',
  email: 'ann+1@corp.test',
  plan: 'pro',
  score: 0.5,
  lines: [{ count: 1 }],
  pay: { by: 'bank', iban: 'x' },
}
const lines = (schema, value) =>
  findDrift(schema, value)
    .map(({ kind, reason, field, received }) => `${field}: ${reason ?? kind}, got ${received}`)
    .sort()

describe.each(Object.entries(schemas))('%s', (_, schema) => {
  test('a true answer has no drift', () => expect(lines(schema, good)).toEqual([]))

  test('every drift of an answer is found, once', () => {
    const { id, ...rest } = good
    const bad = {
      ...rest,
      key: id,
      email: 'x',
      plan: 'team',
      score: 2,
      lines: [{ count: '1', more: 1 }],
      pay: { by: 'cash' },
    }
    expect(lines(schema, bad)).toEqual([
      'email: rule, got string',
      'id: missing, got nothing',
      'key: unknown, got string',
      'lines[].count: type, got string',
      'lines[].more: unknown, got number',
      'pay.by: enum, got "cash"',
      'plan: enum, got "team"',
      'score: rule, got number',
    ])
  })

  test('an unknown field alone is no fault', () => {
    expect(lines(schema, { ...good, lines: [{ count: 1, more: 1 }] })).toEqual([
      'lines[].more: unknown, got number',
    ])
  })

  test('a profile is learnt', () => {
    expect(mock(schema, {}, { profile: learn(schema, [good]) })).toMatchObject({
      id: expect.stringMatching(/^cus_\w{14}$/),
    })
  })
})

test('JSON Schema: what only the whole can judge is drift too, and open keys are not', () => {
  const schema = jsonSchema({
    allOf: [object({ a: text }), object({ tags: { type: 'array', uniqueItems: true } })],
    properties: {
      meta: { type: 'object' },
      labels: { additionalProperties: text },
      secret: { ...text, writeOnly: true },
    },
    dependentRequired: { meta: ['labels'] },
  })
  expect(lines(schema, { a: 'x', tags: [1], meta: { any: 1 }, labels: { b: 'c' } })).toEqual([])
  expect(lines(schema, { a: 'x', tags: [1, 1] })).toEqual(['tags: rule, got array'])
  expect(lines(schema, { a: 'x', tags: [], meta: {} })).toEqual(['labels: missing, got nothing'])
  expect(lines(schema, { a: 'x', tags: [], secret: 'hush' })).toEqual(['secret: unknown, got string'])
})
