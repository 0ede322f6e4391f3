import { describe, expect, test } from 'vitest'
import { z as z4 } from 'zod'
import { explain, jsonSchema, learn, mock, resetSeed } from '../../src'
import { failure, majors } from '../support'

const byPath = (explanations) =>
  Object.fromEntries(explanations.map(({ path, ...rest }) => [path.join('.'), rest]))
const sourcesOf = (...call) =>
  Object.fromEntries(explain(...call).map(({ path, source }) => [path.join('.'), source]))

describe.each(majors)('explain on $name', ({ z }) => {
  const [text, number] = [z.string(), z.number()]

  test('each field has the source that has the first say there', () => {
    const schema = z.object({
      email: text,
      role: text.default('guest'),
      city: text.default('Oslo'),
      zzq: text.optional(),
      zzr: text.describe('The city where it was issued'),
      plan: z.enum(['free', 'pro']),
    })
    expect(sourcesOf(schema, { generators: [['city', () => 'Bergen']] })).toEqual({
      '': 'subject',
      email: 'name',
      role: 'default',
      city: 'generator',
      zzq: 'type',
      zzr: 'description',
      plan: 'type',
    })
    expect(sourcesOf(schema, { defaults: false })).toMatchObject({ role: 'name', city: 'name' })
  })

  test('an object has its subject, and the grounds for it', () => {
    const named = z.object({ name: text })
    const found = byPath(
      explain(
        z.object({ sku: text, price: number, vendor: named, cohort: named, x: named.describe('A sprint') }),
      ),
    )
    expect(found['']).toEqual({
      source: 'subject',
      subject: 'product',
      reason: expect.stringMatching(/^Its keys \(.*sku.*\) suggest/),
    })
    expect(found.vendor).toMatchObject({ subject: 'company', reason: 'Its key says that it is a company.' })
    expect(found.x).toMatchObject({ subject: 'sprint', reason: 'Its schema says that it is a sprint.' })
    expect(found.cohort.subject).toBeUndefined()
    expect(found['cohort.name'].reason).toMatch(/the name of a cohort/)
  })

  test("a relation is spelt out in the record's own keys", () => {
    const items = z.array(z.object({ qty: number, price: number, orderId: text }))
    const order = z.object({
      id: text,
      items,
      vat: number,
      grand_total: z.object({ amount: number }),
      ownerId: text,
      owner: z.object({ id: text }),
    })
    const found = byPath(explain(z.object({ order })))
    expect(found['order.vat']).toEqual({
      source: 'relation',
      reason: 'It is usually the sum of items * 0.08.',
    })
    expect(found['order.grand_total.amount'].reason).toBe('It is the sum of items + vat.')
    expect(found['order.items.0.orderId'].reason).toBe('It repeats id of the record above.')
    expect(found['order.ownerId'].reason).toBe('It repeats owner.id.')
  })

  test('unions, records and recursive schemas are walked once', () => {
    const Tree = z.object({
      children: z.array(z.lazy(() => Tree)),
      prices: z.record(text, number),
      pay: z.union([z.object({ iban: text }), z.object({ last4: text }), z.null()]),
    })
    expect(Object.keys(sourcesOf(Tree))).toEqual(['', 'prices.*', 'pay', 'pay.iban', 'pay.last4'])
  })

  test('it runs no generator, and takes no seed from the next mock', () => {
    const schema = z.object({ id: text })
    resetSeed()
    const first = mock(schema)
    resetSeed()
    explain(schema, { generators: [['id', () => expect.unreachable()]] })
    expect(mock(schema)).toEqual(first)
  })

  test('a wrong schema or option is refused', () => {
    expect(failure(() => explain({ id: text })).code).toBe('invalid-schema')
    expect(failure(() => explain(text, { realstic: true })).message).toMatch(/realistic/)
  })
})

test('a profile comes before an example, and an example before the name', () => {
  const schema = z4.object({
    id: z4.string().meta({ examples: ['x'] }),
    city: z4.string().meta({ examples: ['Oslo'] }),
  })
  const profile = learn(
    schema,
    ['cus_8f3KqLm2Zp', 'cus_Xy71bQw9Rt', 'cus_0aLp55VvNe'].map((id) => ({ id })),
  )
  expect(sourcesOf(schema)).toMatchObject({ id: 'example', city: 'example' })
  expect(sourcesOf(schema, { profile })).toMatchObject({ id: 'profile', city: 'example' })
})

test('it reads a JSON Schema too', () => {
  const schema = jsonSchema({
    title: 'Invoice',
    type: 'object',
    properties: { due_date: { type: 'string' } },
  })
  expect(explain(schema)).toMatchObject([{ subject: 'invoice' }, { path: ['due_date'], source: 'name' }])
})
