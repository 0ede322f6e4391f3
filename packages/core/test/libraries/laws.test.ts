// What holds whichever library wrote the schema.
import Ajv from 'ajv'
import addFormats from 'ajv-formats'
import { type } from 'arktype'
import { type as type2 } from 'arktype2'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import {
  defineFactory,
  derive,
  findDrift,
  jsonSchema,
  list,
  mock,
  mockAsync,
  mockCases,
  mockInput,
  mockInvalidCases,
  mockMany,
} from '../../src'
import { describeFields, findFaults } from '../../src/adapter'
import { acrossSeeds, deepFreeze, failure, majors } from '../support'

// Keys and listed values are in alphabetical order, since ArkType sorts them.
const inZod = (z) =>
  z.strictObject({
    active: z.boolean(),
    age: z.number().int().min(18).max(70),
    email: z.string().email(),
    id: z.string().uuid(),
    items: z
      .array(z.object({ price: z.number().min(0), sku: z.string().regex(/^[A-Z]{3}-\d{4}$/) }))
      .min(1)
      .max(4),
    name: z.string(),
    note: z.string().max(40).nullable(),
    payment: z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('card'), last4: z.string().length(4) }),
      z.object({ iban: z.string(), kind: z.literal('transfer') }),
    ]),
    status: z.enum(['open', 'paid', 'void']),
    website: z.string().optional(),
  })

const inValibot = v.strictObject({
  active: v.boolean(),
  age: v.pipe(v.number(), v.integer(), v.minValue(18), v.maxValue(70)),
  email: v.pipe(v.string(), v.email()),
  id: v.pipe(v.string(), v.uuid()),
  items: v.pipe(
    v.array(
      v.object({
        price: v.pipe(v.number(), v.minValue(0)),
        sku: v.pipe(v.string(), v.regex(/^[A-Z]{3}-\d{4}$/)),
      }),
    ),
    v.minLength(1),
    v.maxLength(4),
  ),
  name: v.string(),
  note: v.nullable(v.pipe(v.string(), v.maxLength(40))),
  payment: v.variant('kind', [
    v.object({ kind: v.literal('card'), last4: v.pipe(v.string(), v.length(4)) }),
    v.object({ iban: v.string(), kind: v.literal('transfer') }),
  ]),
  status: v.picklist(['open', 'paid', 'void']),
  website: v.optional(v.string()),
})

const inArkType = (type) =>
  type({
    '+': 'reject',
    active: 'boolean',
    age: '18 <= number.integer <= 70',
    email: 'string.email',
    id: 'string.uuid',
    items: type({ price: 'number >= 0', sku: /^[A-Z]{3}-\d{4}$/ })
      .array()
      .atLeastLength(1)
      .atMostLength(4),
    name: 'string',
    note: 'string <= 40 | null',
    payment: type({ kind: "'card'", last4: 'string == 4' }).or({ iban: 'string', kind: "'transfer'" }),
    status: "'open' | 'paid' | 'void'",
    'website?': 'string',
  })

const Reference = inZod(z)
// Zod writes its own pattern beside each format, which people do not.
const document = JSON.parse(
  JSON.stringify(z.toJSONSchema(Reference, { io: 'input', target: 'draft-7' })),
  (_, part) => (part?.format ? { type: part.type, format: part.format } : part),
)
const ajvAccepts = addFormats(new Ajv()).compile(document)

const READERS = [
  ...majors.map(({ name, z }) => ({ name, Order: inZod(z) })),
  { name: 'Valibot', Order: inValibot },
  { name: 'ArkType 3', Order: inArkType(type) },
  { name: 'ArkType 2', Order: inArkType(type2) },
  { name: 'JSON Schema', Order: jsonSchema(document), judge: ajvAccepts },
  {
    name: 'another Standard Schema',
    Order: { '~standard': { ...Reference['~standard'], jsonSchema: { input: () => document } } },
  },
]

describe.each(READERS)('$name', ({ Order, judge }) => {
  const accepts = judge ?? ((value) => Order['~standard'].validate(value).issues === undefined)

  test.each([{}, { realistic: true }, { optional: { probability: 0 }, nullable: { probability: 0 } }])(
    'a mock is valid with the options %j',
    (options) => {
      for (const input of acrossSeeds((seed) => mockInput(Order, undefined, { ...options, ...seed })))
        expect(accepts(input)).toBe(true)
    },
  )

  test('a seed decides the mock', async () => {
    const [first, again] = [1, 2].map(() => acrossSeeds((seed) => mock(Order, {}, seed)))
    expect(again).toEqual(first)
    expect(new Set(first.map(({ id }) => id)).size).toBe(first.length)
    expect(await mockAsync(Order, {}, { seed: 3 })).toEqual(first[3])
  })

  test('the same keys give the same values as in Zod', () => {
    // Which branch of a union comes first is the library's choice.
    const rowsOf = (schema) =>
      acrossSeeds((seed) =>
        mockMany(schema, [{ payment: { kind: 'card' } }, { payment: { kind: 'transfer' } }], seed),
      )
    expect(rowsOf(Order)).toEqual(rowsOf(Reference))
  })

  test('an override is kept, is not changed, and leaves unrelated fields alone', () => {
    const stated = deepFreeze({ age: 70, items: [{ price: 0 }, {}], note: null, payment: { iban: 'DE1' } })
    const order = mock(Order, stated, { seed: 1 })
    expect(order).toMatchObject({ ...stated, payment: { iban: 'DE1', kind: 'transfer' } })
    expect(order.id).toBe(mock(Order, {}, { seed: 1 }).id)
    expect(mock(Order, { website: undefined })).not.toHaveProperty('website')
  })

  test('markers, generators and factories apply', () => {
    const orders = defineFactory(Order, { defaults: { note: derive(({ age }) => `Aged ${age}`) } })
    const order = orders.build({ age: 40, items: list(4) }, { generators: [['sku', () => 'ABC-0001']] })
    expect(order.note).toBe('Aged 40')
    expect(order.items.map(({ sku }) => sku)).toEqual(Array(4).fill('ABC-0001'))
  })

  test('a wrong override is refused at its path', () => {
    expect(failure(() => mock(Order, { items: [{ sku: 'no' }] }))).toMatchObject({
      code: 'invalid-override',
      path: ['items', 0, 'sku'],
    })
    for (const wrong of [{ note: 5 }, { status: 'lost' }, { website: 5 }, { payment: { kind: 'cash' } }])
      expect(failure(() => mock(Order, wrong))).toMatchObject({
        code: 'invalid-override',
        message: expect.not.stringContaining('intersection'),
      })
    expect(failure(() => mock(Order, { nmae: 'Ada' })).message).toContain('"name"')
  })

  test('named cases are valid or invalid, as they say', () => {
    const [valid, invalid] = [mockCases(Order), mockInvalidCases(Order)]
    expect(valid.map(({ value }) => value.age)).toEqual(expect.arrayContaining([18, 70]))
    expect(valid.filter(({ value }) => !accepts(value))).toEqual([])
    expect(invalid.map(({ value }) => value?.age)).toEqual(expect.arrayContaining([17, 71]))
    expect(invalid.filter(({ value }) => accepts(value))).toEqual([])
    // Some libraries report a missing discriminator as they do a wrong one, which makes them one case.
    const namesOf = (cases) => new Set(cases.map(({ name }) => name).concat('payment.kind: missing'))
    expect(namesOf(invalid)).toEqual(namesOf(mockInvalidCases(Reference)))
  })

  test('faults and drift are found at their paths', () => {
    const order = mock(Order, { items: list(1) })
    const broken = { ...order, age: 1.5, items: [{ price: 1 }] }
    expect(new Set(findFaults(Order, broken).map(({ path }) => path.join('.')))).toEqual(
      new Set(['age', 'items.0.sku']),
    )
    expect(findDrift(Order, { ...broken, extra: 1 })).toMatchObject(
      findDrift(Reference, { ...broken, extra: 1 }).map(({ kind, path }) => ({ kind, path })),
    )
  })

  test('its fields are described alike', () => {
    const summaryOf = (schema) =>
      describeFields(schema).map(({ key, required, value }) => [key, required, value.kind])
    expect(summaryOf(Order)).toEqual(summaryOf(Reference))
  })
})
