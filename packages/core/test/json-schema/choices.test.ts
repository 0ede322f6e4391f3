import { describe, expect, test } from 'vitest'
import { jsonSchema, mock, mockCases, mockInvalidCases } from '../../src'
import { acrossSeeds, failure, range } from '../support'
import { accepts, faultsOf, named, object, openApi, oracle, ref, TEXT, validMocks, WHOLE } from './support'

const keysIn = (mocks) => new Set(mocks.map((value) => Object.keys(value).sort().join()))

describe('a discriminator', () => {
  const Pet = { ...object({ kind: TEXT }), discriminator: { propertyName: 'kind', mapping: { dog: 'Dog' } } }
  const subtypes = {
    Cat: { allOf: [ref('Pet'), { properties: { lives: WHOLE } }] },
    Dog: { allOf: [ref('Pet'), { properties: { breed: TEXT } }] },
  }
  const listing = openApi({ ...subtypes, Pet: { ...Pet, oneOf: [ref('Cat'), ref('Dog')] } })

  test('gives each branch its mapped tag, or else its name', () => {
    const pets = acrossSeeds((options) => mock(named(listing, 'Pet'), {}, options))
    expect(new Set(pets.map((pet) => `${pet.kind} ${Object.keys(pet)}`))).toEqual(
      new Set(['Cat kind,lives', 'dog kind,breed']),
    )
    expect(mock(named(listing, 'Pet'), { kind: 'dog' }).breed).toBeTypeOf('string')
    expect(mock(named(listing, 'Pet'), { lives: 9 }).kind).toBe('Cat')
  })

  test('chooses the branch that judges, where branches overlap', () => {
    expect(faultsOf(named(listing, 'Pet'), { kind: 'dog' })).toEqual([])
    expect(faultsOf(named(listing, 'Pet'), { kind: 'Cat', lives: 'many' })).toEqual([
      'lives: Expected integer, received string',
    ])
  })

  test.each([listing, openApi({ ...subtypes, Pet })])('tags a subtype that is mocked alone', (document) => {
    expect(mock(named(document, 'Cat'))).toEqual({ kind: 'Cat', lives: expect.any(Number) })
    expect(mock(named(document, 'Dog')).kind).toBe('dog')
    expect(mock(named(document, 'Dog'), { kind: 'wolf' }).kind).toBe('wolf')
  })
})

test('constant keys choose a branch, and an unknown tag is the one fault', () => {
  const schema = jsonSchema({
    oneOf: [object({ by: { const: 'card' }, last4: TEXT }), object({ by: { enum: ['cash'] } })],
  })
  expect(faultsOf(schema, { by: 'card' })).toEqual(['last4: Required'])
  expect(faultsOf(schema, { by: 'barter' })).toEqual(['by: Expected one of "card", "cash"'])
  expect(failure(() => mock(schema, { by: 'barter' })).message).toContain('"card", "cash"')
})

test('oneOf by required keys gives one of them, and an override says which', () => {
  const raw = {
    type: 'object',
    properties: { email: TEXT, phone: TEXT },
    oneOf: [{ required: ['email'] }, { required: ['phone'] }],
  }
  expect(keysIn(validMocks(raw))).toEqual(new Set(['email', 'phone']))
  expect(keysIn(validMocks(raw, { phone: '1' }))).toEqual(new Set(['phone']))
  expect(failure(() => mock(jsonSchema(raw), { email: 'a', phone: '1' })).code).toBe('invalid-override')
})

test('a branch of oneOf that another swallows is passed over', () => {
  const point = { x: WHOLE, y: WHOLE }
  expect(keysIn(validMocks({ oneOf: [object({ ...point, z: WHOLE }), object(point)] }))).toEqual(
    new Set(['x,y']),
  )
  validMocks({
    oneOf: [
      { ...TEXT, format: 'uri' },
      { ...TEXT, format: 'binary' },
    ],
  })
  expect(validMocks({ oneOf: [WHOLE, { type: 'number' }] }).some(Number.isInteger)).toBe(false)
})

test('branches of oneOf that require nothing are still told apart', () => {
  const optional = (properties) => ({ type: 'object', properties })
  validMocks({ oneOf: [optional({ id: TEXT, x: WHOLE }), optional({ id: TEXT, side: { enum: ['left'] } })] })
})

test('an override is kept where an earlier branch of anyOf accepts it too', () => {
  const raw = { anyOf: [{ type: 'object', properties: { a: TEXT } }, object({ b: TEXT })] }
  expect(validMocks(raw, { b: 'kept' }).map(({ b }) => b)).toEqual(range(25).map(() => 'kept'))
})

test('a condition is met both ways, and follows an override', () => {
  const raw = {
    ...object({ country: { enum: ['US', 'CA'] }, zip: TEXT }),
    if: { properties: { country: { const: 'US' } } },
    then: { properties: { zip: { pattern: '^\\d{5}$' } } },
    else: { properties: { zip: { pattern: '^[A-Z]\\d[A-Z]$' } } },
  }
  expect(new Set(validMocks(raw).map(({ country }) => country)).size).toBe(2)
  validMocks(raw, { country: 'CA' })
  expect(validMocks(raw, { zip: '10001' }).every(({ country }) => country === 'US')).toBe(true)
})

test('a field that is an id or its record is the id, unless an override expands it', () => {
  const document = openApi({
    Customer: object({ id: TEXT, name: TEXT }),
    Charge: object({ customer: { anyOf: [TEXT, ref('Customer')] } }),
  })
  const charges = acrossSeeds((options) => mock(named(document, 'Charge'), {}, options))
  expect(new Set(charges.map(({ customer }) => typeof customer))).toEqual(new Set(['string']))
  expect(mock(named(document, 'Charge'), { customer: { name: 'Ada' } }).customer).toEqual({
    id: expect.any(String),
    name: 'Ada',
  })
})

test('named cases are valid and invalid as Ajv sees them', () => {
  const raw = {
    type: 'object',
    required: ['age', 'role'],
    additionalProperties: false,
    properties: {
      age: { ...WHOLE, minimum: 18, maximum: 99 },
      role: { enum: ['a', 'b'] },
      email: { type: ['string', 'null'], format: 'email' },
    },
  }
  const [valid, invalid] = [mockCases(jsonSchema(raw)), mockInvalidCases(jsonSchema(raw))]
  const verdicts = (cases) => new Set(cases.map(({ value }) => oracle(raw)(value)))
  expect([verdicts(valid), verdicts(invalid)]).toEqual([new Set([true]), new Set([false])])
  expect(valid.map(({ value }) => value.age)).toEqual(expect.arrayContaining([18, 99]))
  expect(invalid.map(({ value }) => value?.age)).toEqual(expect.arrayContaining([17, 100]))
})

// Each of these would take 2^40 steps or more, so none can pass by luck.
describe('work is not exponential', () => {
  const children = { type: 'array', items: { $ref: '#' } }
  const nested = (leaf, more) => range(60).reduce((inner) => ({ children: [inner], ...more }), leaf)

  test.each([
    ['tagged', (i) => ({ type: { const: `T${i}` } }), { type: 'T7' }],
    ['untagged', (i) => ({ size: { minimum: i, maximum: i } }), { size: 7 }],
  ])('in a recursive oneOf of %s branches', (_, fieldsOf, own) => {
    const schema = jsonSchema({
      oneOf: range(12).map((i) => ({ allOf: [object({ children }), object(fieldsOf(i))] })),
    })
    expect(accepts(schema, nested({ children: [], ...own }, own))).toBe(true)
    expect(faultsOf(schema, nested({ children: 1, ...own }, own)).length).toBeGreaterThan(0)
    expect(accepts(schema, mock(schema))).toBe(true)
  })

  test('where two parts of an allOf recur under one key', () => {
    const schema = jsonSchema({ allOf: [object({ children }), object({ children: { ...children } })] })
    expect(accepts(schema, nested({ children: [] }))).toBe(true)
    expect(faultsOf(schema, nested({ children: 1 }))).toHaveLength(1)
  })

  test.each(['allOf', 'anyOf'])('in references that double at each level of %s', (keyword) => {
    const levels = range(40).map((i) => [`L${i}`, { [keyword]: [ref(`L${i + 1}`), ref(`L${i + 1}`)] }])
    const schema = named(openApi({ ...Object.fromEntries(levels), L40: { ...TEXT, maxLength: 3 } }), 'L0')
    expect([accepts(schema, mock(schema)), accepts(schema, 'long')]).toEqual([true, false])
  })

  test('in many conditions on one object', () => {
    const keys = range(40).map((i) => `k${i}`)
    const raw = {
      ...object({ kind: { enum: keys } }),
      allOf: keys.map((key) => ({
        if: { properties: { kind: { const: key } } },
        then: object({ [key]: WHOLE }),
      })),
    }
    expect(validMocks(raw, { kind: 'k39' }, 3).map(Object.keys)).toEqual(range(3).map(() => ['kind', 'k39']))
    validMocks(raw)
  })
})
