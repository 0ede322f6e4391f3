import { expect, test } from 'vitest'
import { jsonSchema, mock, mockMany } from '../../src'
import { outlineOf } from '../../src/adapter'
import { deepFreeze, objectsIn } from '../support'
import { accepts, named, object, openApi, ref, TEXT, validMocks, WHOLE } from './support'

const ROWS = 30
const rowsOf = (raw, overrides = {}) => mockMany(jsonSchema(deepFreeze(raw)), ROWS, overrides, { seed: 1 })
const column = (key, field) => rowsOf(object({ [key]: field })).map((row) => row[key])
const columnOf = (key, example) => column(key, { type: typeof example, example })

test.each([
  ['id', 'cus_9s6XKzkNRiz8i3', /^cus_\w{14}$/, ROWS],
  ['id', 1296269, /^\d{7}$/, ROWS],
  ['invoiceNumber', 'INV-0042', /^INV-\d{4}$/, ROWS],
  ['login', 'octocat', /^\S+$/, ROWS],
  ['email', 'ada@corp.test', /^\S+@\S+$/, ROWS],
  ['firstName', 'George', /^\p{Lu}\p{L}+/u, 15],
  ['country', 'DE', /^[A-Z]{2}$/, 1],
  ['createdAt', '2011-04-10T20:09:31Z', /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ$/, 25],
  ['stamp', '2011-04-10 20:09', /^\d{4}-\d\d-\d\d \d\d:\d\d$/, 25],
  ['frob', 1_700_000_000, /^1[67]\d{8}$/, 25],
  ['frob', 12.5, /^\d{1,2}(\.\d)?$/, 15],
  ['url', 'https://api.corp.test/issues/1347', /^https:\/\/api\.corp\.test\/issues\/\d+$/, 15],
])('the first row has the example of %s, %j, and the others its form', (key, example, form, variety) => {
  const values = columnOf(key, example)
  expect(values[0]).toBe(example)
  expect(values.filter((value) => !form.test(String(value)))).toEqual([])
  expect(new Set(values).size).toBeGreaterThanOrEqual(variety)
})

test.each([
  ['type', 'User'],
  ['status', 'active'],
  ['code', 404],
  ['frob', 'UTF-8'],
])(
  'the example of %s, %j, stays in every row, since no other value is known to mean anything',
  (key, example) => {
    expect(new Set(columnOf(key, example))).toEqual(new Set([example]))
  },
)

test('an enum takes all its values, whatever its example', () => {
  expect(new Set(column('size', { enum: ['s', 'm', 'l'], example: 'm' })).size).toBe(3)
})

test('an example that breaks its schema is passed over, and a form yields to the rules', () => {
  validMocks(
    object(
      { a: { ...WHOLE, example: '7' }, b: { ...TEXT, format: 'date', examples: ['today'] } },
      { example: { a: 'x' } },
    ),
  )
  expect(
    column('frob', { ...WHOLE, minimum: 49, maximum: 50, example: 50 }).filter((n) => n < 49 || n > 50),
  ).toEqual([])
})

test("a link that quotes a sibling's example follows that sibling", () => {
  const raw = object({
    login: { ...TEXT, example: 'octocat' },
    repos: { ...TEXT, example: 'https://octocat/users/octocat/repos' },
  })
  for (const { login, repos } of [...rowsOf(raw), mock(jsonSchema(raw), { login: 'ada' })])
    expect(repos).toBe(`https://octocat/users/${login}/repos`)
})

test("an object's example is the first row, and gives each field of the others its form", () => {
  const example = { id: 'ord_00017', lines: [{ sku: 'AB-10001' }] }
  const raw = object({ id: TEXT, lines: { type: 'array', items: object({ sku: TEXT }) } }, { example })
  raw.properties.note = TEXT
  const [first, ...others] = rowsOf(raw)
  expect([first, mock(jsonSchema(raw))]).toEqual([example, example])
  expect(new Set(others.map(({ id }) => id)).size).toBe(others.length)
  for (const { id, lines, note } of others)
    expect(`${id} ${lines[0].sku} ${typeof note}`).toMatch(/^ord_\d{5} AB-\d{5} string$/)
})

test('the example of a base is not taken for that of the whole', () => {
  const Base = { ...object({ id: WHOLE }), example: { id: 1 } }
  const document = openApi({ Base, Pet: { allOf: [ref('Base'), { properties: { name: TEXT } }] } })
  expect(Object.keys(mock(named(document, 'Pet')))).toEqual(['id', 'name'])
})

test('a default is used as the options say, and validating fills in none', () => {
  const schema = jsonSchema({
    type: 'object',
    properties: { limit: { ...WHOLE, minimum: 1000, default: 1234567 } },
  })
  expect(mock(schema)).toEqual({ limit: 1234567 })
  expect(mock(schema, {}, { defaults: false }).limit).not.toBe(1234567)
  expect(mock(schema, { limit: undefined })).toEqual({})
  expect(schema['~standard'].validate({})).toEqual({ value: {} })
})

test('a required field with a default is still required', () => {
  const schema = jsonSchema(object({ size: { ...WHOLE, default: 7 } }))
  expect([mock(schema), accepts(schema, {}), outlineOf(schema).fields.get('size').optional]).toEqual([
    { size: 7 },
    false,
    false,
  ])
})

test('a format that no validator knows says what a field is for', () => {
  const { a, b } = mock(
    jsonSchema(object({ a: { ...WHOLE, format: 'unix-time' }, b: { ...TEXT, format: 'currency' } })),
  )
  expect(`${a} ${b}`).toMatch(/^1\d{9} [A-Z]{3}$/)
})

test('no mock shares an object with the document', () => {
  const properties = {
    a: { const: { b: [1] } },
    c: { example: { d: [2] } },
    e: { default: [[3]] },
    f: { enum: [[{}]] },
  }
  const [inDocument, value] = [objectsIn(properties), mock(jsonSchema({ type: 'object', properties }))]
  expect(value).toEqual({ a: { b: [1] }, c: { d: [2] }, e: [[3]], f: [{}] })
  expect([...objectsIn(value)].filter((each) => inDocument.has(each))).toEqual([])
})

test("a schema's name, title and descriptions say what it is about", () => {
  const row = object({ name: TEXT, x: { ...TEXT, description: 'Email address' } })
  const document = openApi({ Country: row, Row: { ...row, title: 'Country' } })
  const [byName, byTitle] = ['Country', 'Row'].map((name) => mock(named(document, name), {}, { seed: 1 }))
  expect(byName).toEqual(byTitle)
  expect(byName.name).not.toBe(mock(jsonSchema(row), {}, { seed: 1 }).name)
  expect(byName.x).toContain('@')
})
