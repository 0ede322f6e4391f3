import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { createMocker, defineFactory, jsonSchema, learn, mock, mockMany } from '../../src'
import { findStale } from '../../src/adapter'
import { deepFreeze, failure, majors } from '../support'
import { learnt } from './support'
import stored from './version-1.json'

const ID = /^cus_[A-Za-z\d]{14}$/
const real = deepFreeze({
  id: 'cus_7Hq2LmZ0pXw4Rt',
  name: 'Velmora Drusk',
  riskScore: 0.37,
  seen: '2024-03-05 10:11',
  plan: 'gold',
})
const text = z.string()
const Customer = z.object({ id: text, name: text, riskScore: z.number(), seen: text, plan: text })
const profile = deepFreeze(learn(Customer, [real], { name: 'Customer', keep: ['plan'] }))

describe.each(majors)('a profile on $name', ({ z }) => {
  test('comes after an override, a generator and a default', () => {
    const schema = z.object({
      id: z.string(),
      riskScore: z.number(),
      seen: z.string().default('never'),
      plan: z.string(),
    })
    const made = mock(schema, { riskScore: 50 }, { profile, generators: [['plan', () => 'free']] })
    expect(made).toEqual({ id: expect.stringMatching(ID), riskScore: 50, seen: 'never', plan: 'free' })
  })

  test('yields to the schema', () => {
    const schema = z.object({
      id: z.string().uuid(),
      riskScore: z.number().min(10),
      seen: z.date(),
      plan: z.string().refine((plan) => plan !== 'gold'),
    })
    expect(mockMany(schema, 10, {}, { profile }).every((row) => schema.safeParse(row).success)).toBe(true)
  })

  test('is learnt through wrappers, unions and recursion, from records with unknown, missing and mistyped keys', () => {
    const Node = z.object({
      id: z.string().transform((id) => id),
      size: z.union([z.number(), z.null()]),
      parts: z.array(z.lazy(() => Node)).optional(),
    })
    const loop = { id: 'nod_7Hq2LmZ0pXw4Rt', extra: 1, size: 'big', parts: [{ size: 5000 }, null, 3] }
    loop.parts.push(loop)
    const { facts, rows } = learnt([loop, 'stray'], { schema: Node, count: 5 })
    expect(Object.keys(facts)).toEqual(['id', 'size', 'parts'])
    const ids = (node) => [node.id, ...(node.parts ?? []).flatMap(ids)]
    expect(rows.flatMap(ids).length).toBeGreaterThan(5)
    for (const id of rows.flatMap(ids)) expect(id).toMatch(/^nod_/)
  })
})

test('comes before an example, where it knows the field', () => {
  const schema = Customer.extend({
    id: text.meta({ examples: ['abc'] }),
    name: text.meta({ examples: ['Ann'] }),
  })
  expect(mock(schema, {}, { profile })).toMatchObject({ id: expect.stringMatching(ID), name: 'Ann' })
})

test('finds its records in a list, an envelope or a view, and leaves others alone', () => {
  const { mock } = createMocker({ profile })
  const ids = [
    mock(z.array(Customer))[0].id,
    mock(z.object({ data: z.record(text, Customer) }), { data: { a: {} } }).data.a.id,
    mock(z.object({ customer: Customer.pick({ id: true, name: true }) })).customer.id,
    mock(Customer.pick({ id: true, riskScore: true })).id,
    defineFactory(Customer, { options: { profile } }).build().id,
    mock(jsonSchema<typeof real>(z.toJSONSchema(Customer))).id,
  ]
  for (const id of ids) expect(id).toMatch(ID)
  const Order = z.object({
    id: text,
    name: text,
    total: z.number(),
    tags: z.array(z.object({ id: text, name: text })),
  })
  for (const other of [Order, Order.shape.tags.element])
    expect(mock(other, {}, { seed: 1 })).toEqual(createMocker().mock(other, {}, { seed: 1 }))
})

test('is the same for the same seed, and one field does not move another', () => {
  const { seen, ...rest } = mock(Customer, {}, { profile, seed: 3 })
  expect(mock(Customer.omit({ seen: true }), {}, { profile: structuredClone(profile), seed: 3 })).toEqual(
    rest,
  )
  expect(seen).toMatch(/^202\d-\d\d-\d\d \d\d:\d\d$/)
})

test('the options for presence and length outrank it', () => {
  const schema = z.object({ note: text.nullish(), tags: z.array(text) })
  const sparse = learn(schema, [{ note: null, tags: [] }])
  expect(mock(schema, {}, { profile: sparse })).toEqual({ note: null, tags: [] })
  const always = { probability: 1 }
  const full = mock(
    schema,
    {},
    { profile: sparse, optional: always, nullable: always, array: { min: 2, max: 2 } },
  )
  expect(full).toEqual({ note: expect.any(String), tags: [expect.any(String), expect.any(String)] })
})

test('a list, a single value and a tuple can be learnt', () => {
  expect(learnt([real], { schema: z.array(Customer) }).rows[0][0].id).toMatch(ID)
  expect(learnt(['2024-03-05'], { schema: text }).rows[0]).toMatch(/^\d{4}-\d\d-\d\d$/)
  const [small, large] = learnt([{ at: [0.3, 7000] }], {
    schema: z.object({ at: z.tuple([z.number(), z.number()]) }),
  }).rows[0].at
  expect([small < 1, large > 1000]).toEqual([true, true])
})

const Order = z.object({
  id: text,
  number: text,
  url: z.url(),
  state: z.enum(['open', 'paid', 'void']),
  channel: text,
  country: text,
  placed: text,
  coupon: text.nullish(),
  credit: z.number(),
  rate: z.union([z.boolean(), z.number()]),
  lines: z.array(z.object({ orderId: text })),
  labels: z.record(text, text),
})

test('a stored profile of version 1 opens whole', () => {
  for (const order of mockMany(Order, 20, {}, { profile: stored })) {
    expect(order).toMatchObject({
      id: expect.stringMatching(/^ord_\w{14}$/),
      number: expect.stringMatching(/^INV-202\d-00\d\d$/),
      url: `https://api.shop.test/orders/${order.id}`,
      state: expect.stringMatching(/open|paid/),
      channel: expect.stringMatching(/^[A-Z_]+$/),
      country: expect.stringMatching(/^[A-Z]{2}$/),
      placed: expect.stringMatching(/^\d\d\.\d\d\.202\d \d\d:\d\d$/),
      coupon: null,
      lines: Array(4).fill({ orderId: order.id }),
    })
    expect(`${order.credit} ${order.rate} ${Object.values(order.labels)[0]}`).toMatch(
      /^(0|-\d+00) 0\.[1-5]\d? [a-f\d-]{36}$/,
    )
  }
  expect(findStale(stored, new Map([['Order', Order]]))).toEqual([])
})

test('says where a profile no longer fits', () => {
  const changed = Order.omit({ id: true, labels: true }).extend({
    number: z.int(),
    state: z.enum(['open', 'settled']),
    placed: z.iso.datetime(),
    coupon: text,
    rate: z.number().min(1),
    lines: Order.shape.lines.max(2),
  })
  const stale = findStale(
    stored,
    new Map([
      ['Customer', Customer],
      ['Purchase', changed],
    ]),
  )
  expect(
    stale.map(({ path, reason }) => `${path}: ${reason.replace(/the profile has |, but.*/g, '')}`),
  ).toEqual([
    'id: the schema has no such field',
    'number: text like INV-<date:YYYY>-<0:4>',
    'url: it repeats id, which the schema lacks',
    'state: "paid"',
    'placed: dates in DD.MM.YYYY HH:mm',
    'coupon: records without it',
    'rate: numbers from 0.1 to 0.5',
    'lines: 4 to 4 items',
    'lines[].orderId: it repeats ../id, which the schema lacks',
    'labels: the schema has no such field',
  ])
  expect(findStale(stored, new Map([['Customer', Customer]]))).toEqual([
    { name: 'orders', path: '', reason: 'no schema is like these records' },
  ])
})

const edited = (facts) => ({ version: 1, schemas: { orders: { id: facts } } })

test.each([
  ['profile.json', 'Import the file'],
  [{ version: 2 }, 'needs a newer Mocksmith'],
  [real, 'Make one with learn()'],
  [edited({ form: 'a' }), '"id" of orders has the unknown key "form". Did you mean "forms"?'],
  [edited({ forms: ['<Z:3>'] }), 'must be a list of forms'],
  [edited({ range: [5, 1] }), 'must be [least, most]'],
  [edited({ filled: 80 }), 'a share from 0 to 1'],
])('a faulty profile is refused: %j', (profile, message) => {
  const error = failure(() => mock(Order, {}, { profile } as never))
  expect([error.code, error.message]).toEqual(['invalid-option', expect.stringContaining(message)])
})

test.each([
  [[], {}, 'one or more records'],
  [real, {}, 'a list'],
  [[{ data: [real] }], {}, 'no envelope'],
  [[real], { keep: 'plan' }, 'true or a list of paths'],
  [[real], { kept: true }, 'Did you mean "keep"?'],
])('learn refuses %j with %j', (records, options, message) => {
  expect(failure(() => learn(Customer, records as never, options as never)).message).toContain(message)
})
