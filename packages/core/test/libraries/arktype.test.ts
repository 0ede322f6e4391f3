import * as ark3 from 'arktype'
import * as ark2 from 'arktype2'
import { describe, expect, test } from 'vitest'
import { mock, mockInput } from '../../src'
import { acrossSeeds, failure } from '../support'

const KEYWORDS =
  `alpha alphanumeric base64 base64.url capitalize creditCard date date.epoch date.epoch.parse date.iso
  date.iso.parse date.parse digits email hex integer integer.parse ip ip.v4 ip.v6 json json.parse lower numeric
  numeric.parse regex semver trim upper.preformatted url url.parse uuid uuid.v1 uuid.v7`.split(/\s+/)

const inputsOf = (schema, options) =>
  acrossSeeds((seed) => mockInput(schema, undefined, { ...seed, ...options }), 12)
const outputsOf = (schema) => acrossSeeds((seed) => mock(schema, undefined, seed), 12)

describe.each([
  { name: 'ArkType 3', ...ark3 },
  { name: 'ArkType 2', ...ark2 },
])('$name', ({ type, scope }) => {
  const TYPES = {
    ...Object.fromEntries(KEYWORDS.map((name) => [`string.${name}`, type(`string.${name}`)])),
    scalars: type({ a: 'bigint', b: 'symbol', c: 'unknown', d: 'object', e: 'number % 5', f: /^a\d$/i }),
    empties: type({ a: 'string | null', b: 'string | undefined', 'c?': 'boolean', d: "'x' | null | number" }),
    defaults: type({ a: 'string.numeric.parse = "1"', b: ['string[]', '=', () => []] }),
    bounds: type({ at: "Date > d'2040-01-01'", share: '0 < number < 0.01', code: 'string == 3' }),
    classes: type({ set: 'Set', url: 'URL', file: 'File', run: 'Function', list: 'Array' }),
    lists: type([
      type('2 < string[] <= 4'),
      [],
      ['string', 'number?', '...', 'boolean[]'],
      ['string', 'number = 3'],
    ]),
    'a rest in the middle': type(['...', 'string[]', 'number']),
    records: type({ free: 'Record<string, number>', mixed: { a: 'number', '[string]': 'number > 100' } }),
    'a narrow': type({ a: 'number', b: 'number' }).narrow(
      ({ a, b }, context) => a === b || context.reject({ expected: 'equal to a', path: ['b'] }),
    ),
    'a narrow on a field': type({ sku: type('string').narrow((sku) => sku.startsWith('SKU-')) }),
    'a type behind JSON': type('string.json.parse').to({ email: 'string.email' }),
    'a scope': scope({ node: { name: 'string', 'children?': 'node[]' } }).export().node,
    this: type({ 'next?': 'this' }),
  }

  test.each(Object.entries(TYPES))('accepts what is drawn for %s', (_, schema) => {
    const sparse = { optional: { probability: 0 }, nullable: { probability: 0 } }
    for (const input of [...inputsOf(schema), ...inputsOf(schema, sparse)])
      expect(schema['~standard'].validate(input).issues).toBeUndefined()
  })

  test.each([
    ['string.uuid', /^[\da-f-]{14}4/],
    ['string.email', /@example\./],
    ['string.date.iso', /^202\d-.*Z$/],
    ['string.date.epoch', /^17\d{11}$/],
    ['string.numeric', /^\d+\.\d\d$/],
    ['string.semver', /^\d+\.\d+\.\d+$/],
  ])('%s looks as it usually does', (keyword, look) => {
    for (const text of outputsOf(type(keyword))) expect(text).toMatch(look)
  })

  test('a morph gets text that it can use, and meets the type after it', () => {
    const port = type('string').pipe(Number, type('8000 <= number.integer <= 8002'))
    for (const row of outputsOf(type({ price: type('string').pipe((text) => parseFloat(text)), port }))) {
      expect(row.price).toBeGreaterThan(0)
      expect([8000, 8001, 8002]).toContain(row.port)
    }
  })

  test('the bounds of number.safe do not make a number huge', () => {
    for (const n of outputsOf(type('number.safe'))) expect(Math.abs(n)).toBeLessThan(1e6)
  })

  test('takes examples, and a generator for a type', () => {
    const Sku = type(/^S\d$/)
    const Row = type({ size: type('string').configure({ examples: ['XL'] }), sku: Sku })
    expect(mock(Row, {}, { generators: [[Sku, () => 'S1']] })).toEqual({ size: 'XL', sku: 'S1' })
  })

  test('an undeclared key is kept, unless the type says otherwise', () => {
    expect(mock(type({ a: '1' }), { b: 2 })).toEqual({ a: 1, b: 2 })
    for (const rule of ['reject', 'delete'])
      expect(failure(() => mock(type({ a: '1', '+': rule }), { b: 2 })).code).toBe('unknown-key')
  })
})
