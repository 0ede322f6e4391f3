import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { mock, mockAsync, mockInput } from '../../src'
import { VALIBOT_KINDS } from '../../src/valibot/kinds'
import { acrossSeeds, failure } from '../support'

const text = (...actions) => v.pipe(v.string(), ...actions)
const number = (...actions) => v.pipe(v.number(), ...actions)
const inputsOf = (schema, options) =>
  acrossSeeds((seed) => mockInput(schema, undefined, { ...seed, ...options }), 12)
const outputsOf = (schema) => acrossSeeds((seed) => mock(schema, undefined, seed), 12)

const Tree = v.object({ name: v.string(), branches: v.array(v.lazy(() => Tree)) })

const WITHOUT_ARGUMENTS =
  `base64 bic creditCard cuid2 decimal digits domain email emoji empty hexColor hexadecimal imei
  ip ipv4 ipv6 isbn isoDate isoDateTime isoDateTimeSecond isoTime isoTimeSecond isoTimestamp isoWeek isrc jwsCompact
  ksuid mac mac48 mac64 nanoid nonEmpty nonTrimmed octal parseBoolean parseJson rfcEmail slug toBigint toCamelCase toDate
  toNumber trimmed ulid url uuid`.split(/\s+/)

const SCHEMAS = {
  ...Object.fromEntries(WITHOUT_ARGUMENTS.map((name) => [name, text(v[name]())])),
  hash: text(v.hash(['sha256'])),
  'a short Nano ID': text(v.nanoid(), v.length(10)),
  'many words': text(v.minWords('en', 12)),
  'three words': text(v.words('en', 3)),
  'one word': text(v.maxWords('en', 1)),
  bytes: text(v.bytes(7)),
  excludes: text(v.excludes('e')),
  affixes: text(v.startsWith('a-'), v.includes('+'), v.endsWith('.'), v.maxLength(9)),
  'a bound on text': text(v.isoDate(), v.minValue('2030-01-01')),
  'checks after tidying': text(v.trim(), v.toLowerCase(), v.email(), v.brand('Email')),
  guard: text(v.guard((id) => id.startsWith('u_'))),
  notValue: number(v.integer(), v.minValue(1), v.maxValue(2), v.notValue(1)),
  values: number(v.minValue(3), v.values([1, 5])),
  'open bounds': number(v.gtValue(0), v.ltValue(0.01)),
  'a float step': number(v.multipleOf(0.01)),
  'a ticked box': v.pipe(v.boolean(), v.value(true)),
  bigint: v.pipe(v.bigint(), v.gtValue(5n), v.multipleOf(5n)),
  date: v.pipe(v.date(), v.minValue(new Date('2040-01-01'))),
  'checks on a default': v.pipe(v.optional(v.string(), ''), v.email()),
  'a list made of text': text(
    v.transform((list) => list.split(',')),
    v.minLength(3),
  ),
  'anything, as a number': v.pipe(v.unknown(), v.toNumber(), v.minValue(5)),
  'a list with a member': v.pipe(v.array(v.string()), v.includes('admin')),
  everyItem: v.pipe(
    v.array(v.number()),
    v.everyItem((n) => n > 100),
  ),
  'distinct items': v.pipe(
    v.array(v.picklist(['a', 'b', 'c'])),
    v.minLength(3),
    v.checkItems((item, i, all) => all.indexOf(item) === i),
  ),
  'a forwarded check': v.pipe(
    v.object({ password: text(v.minLength(8), v.regex(/[A-Z]/), v.regex(/\d/)), again: v.string() }),
    v.forward(
      v.partialCheck([['password'], ['again']], (form) => form.password === form.again),
      ['again'],
    ),
  ),
  rawCheck: v.pipe(
    v.object({ a: v.number(), b: v.number() }),
    v.rawCheck(({ dataset, addIssue }) => dataset.typed && dataset.value.a !== dataset.value.b && addIssue()),
  ),
  recursion: Tree,
  entries: v.pipe(v.record(v.string(), v.number()), v.minEntries(4)),
  file: v.pipe(v.file(), v.mimeType(['image/png']), v.maxSize(2000)),
  instances: v.object({ url: v.instance(URL), at: v.instance(Date), blob: v.blob(), later: v.promise() }),
  collections: v.object({ map: v.map(v.string(), v.date()), set: v.pipe(v.set(v.number()), v.size(3)) }),
  tuples: v.tuple([
    v.looseTuple([v.null()]),
    v.strictTuple([v.nan()]),
    v.tupleWithRest([v.string()], v.number()),
  ]),
  intersect: v.intersect([
    v.object({ a: v.string() }),
    v.object({ b: v.number() }),
    v.object({ c: v.symbol() }),
  ]),
  required: v.required(v.partial(v.object({ a: v.string() }))),
  custom: v.custom((width) => typeof width === 'string' && /^\d+px$/.test(width)),
  enum: v.enum({ Low: 0, High: 1, 0: 'Low', 1: 'High' }),
  'nested variants': v.variant('kind', [
    v.object({ kind: v.literal('cash') }),
    v.variant('brand', [v.object({ kind: v.literal('card'), brand: v.literal('visa') })]),
  ]),
  wrappers: v.strictObject({
    a: v.undefinedable(v.string()),
    b: v.exactOptional(v.string(), 'b'),
    c: v.nullish(v.number(), () => 3),
    d: v.nullable(v.string(), 'd'),
    e: v.exactOptional(v.number()),
    f: v.nonNullish(v.nullish(v.string())),
  }),
}

test.each(Object.entries(SCHEMAS))('Valibot accepts what is drawn for %s', (_, schema) => {
  const sparse = { optional: { probability: 0 }, nullable: { probability: 0 } }
  for (const input of [...inputsOf(schema), ...inputsOf(schema, sparse)])
    expect(v.safeParse(schema, input).issues).toBeUndefined()
})

test('every type of schema that Valibot has is read', () => {
  const typeOf = (make) => /kind: "schema",\s*type: "(\w+)"/.exec(String(make))?.[1] ?? []
  const types = new Set(Object.values(v).flatMap(typeOf))
  expect(types.size).toBeGreaterThan(40)
  expect([...types].filter((type) => !(type in VALIBOT_KINDS))).toEqual([])
})

describe('a pipe', () => {
  test('meets the checks after a transform', () => {
    const Port = text(v.transform(Number), v.integer(), v.minValue(8000), v.maxValue(8005))
    for (const port of outputsOf(Port)) expect([8000, 8001, 8002, 8003, 8004, 8005]).toContain(port)
  })

  test('gives a transform text that it can use', () => {
    for (const { price, due } of outputsOf(
      v.object({ price: text(v.transform(Number)), due: text(v.toDate()) }),
    )) {
      expect(price).toBeGreaterThan(0)
      expect(due.getUTCFullYear()).toBeGreaterThan(2020)
    }
  })

  test('fills a schema behind parseJson', () => {
    const Packed = text(v.parseJson(), v.object({ email: text(v.email()) }))
    expect(JSON.parse(mockInput(Packed)).email).toContain('@')
  })

  test('gives a function its result', () => {
    expect(mock(v.pipe(v.function(), v.returns(v.literal(7))))()).toBe(7)
  })

  test('takes examples from either action', () => {
    expect(new Set(outputsOf(text(v.examples(['A1', 'B2']))))).toEqual(new Set(['A1', 'B2']))
    expect(mock(text(v.metadata({ example: 'C3' })))).toBe('C3')
  })

  test('keeps the generator of its first schema, unless it narrows that', () => {
    const Code = v.string()
    const generators = [[Code, () => 'x']]
    expect(mock(v.pipe(Code, v.description('A code')), undefined, { generators })).toBe('x')
    expect(mock(v.pipe(Code, v.email()), undefined, { generators })).toContain('@')
  })
})

describe('a fallback', () => {
  test('is not what is drawn', () => {
    const large = number(v.check((n) => n > 500))
    for (const n of outputsOf(v.fallback(large, 0))) expect(n).toBeGreaterThan(500)
    for (const n of outputsOf(text(v.transform(Number), v.fallback(large, 0)))) expect(n).toBeGreaterThan(500)
  })

  test.each(Object.entries(SCHEMAS))('around %s hides nothing from the checks', (_, schema) => {
    const input = mockInput(v.message(v.fallback(schema, undefined), 'Wrong'), undefined, { seed: 1 })
    expect(v.safeParse(schema, input).issues).toBeUndefined()
  })

  test.each([v.number(), v.enum({ A: 'a' }), v.union([v.null()]), v.nullable(v.date()), v.instance(URL)])(
    'around a $type does not swallow a wrong override, even inside v.message',
    (schema) => {
      const Row = v.object({ a: v.message(v.fallback(schema, null), 'Wrong') })
      expect(failure(() => mock(Row, { a: 'text' })).path).toEqual(['a'])
    },
  )

  test('does not swallow a wrong override', () => {
    const Row = v.object({
      size: v.fallback(v.picklist(['s', 'm']), 's'),
      count: v.fallback(number(v.integer()), 0),
    })
    expect(failure(() => mock(Row, { size: 'xl' })).path).toEqual(['size'])
    expect(failure(() => mock(Row, { count: 0.5 })).path).toEqual(['count'])
  })
})

test('undefined empties an undefinedable, and asks an optional for its default', () => {
  const Row = v.object({ a: v.undefinedable(v.string()), b: v.exactOptional(v.string(), 'b') })
  expect(mock(Row, { a: undefined, b: undefined })).toStrictEqual({ a: undefined, b: 'b' })
})

test('an override may have any form that the check allows, not only the usual one', () => {
  const Row = v.object({
    n: v.union([text(v.decimal()), v.null()]),
    id: text(v.nanoid()),
    isbn: text(v.isbn()),
  })
  const stated = { n: '-.5', id: 'a', isbn: '0-306-40615-2' }
  expect(mock(Row, stated)).toEqual(stated)
})

test('an async schema needs mockAsync', async () => {
  const even = v.checkAsync(async (n) => n % 2 === 0)
  const Row = v.objectAsync({
    n: v.pipeAsync(v.number(), v.integer(), even),
    m: v.pipeAsync(
      v.string(),
      v.transformAsync(async (digits) => Number(digits)),
      v.integer(),
    ),
  })
  expect(failure(() => mock(Row)).code).toBe('async-schema')
  const { n, m } = await mockAsync(Row, undefined, { seed: 1 })
  expect([n % 2, m % 1]).toEqual([0, 0])
})
