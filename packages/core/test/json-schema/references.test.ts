import { describe, expect, test } from 'vitest'
import { jsonSchema, mock } from '../../src'
import { outlineOf } from '../../src/adapter'
import { failure, range } from '../support'
import { accepts, faultsOf, named, object, openApi, ref, TEXT, validMocks, WHOLE } from './support'

const ONE = { const: 1 }

test.each([
  ['an escaped pointer', { $ref: '#/paths/~1pets~1%7Bid%7D/0', paths: { '/pets/{id}': [ONE] } }],
  ['a bare percent sign', { $ref: '#/$defs/100%', $defs: { '100%': ONE } }],
  ['an anchor', { $ref: '#one', $defs: { a: { $anchor: 'one', ...ONE } } }],
  [
    "draft 4's id",
    {
      $schema: 'http://json-schema.org/draft-04/schema#',
      allOf: [{ $ref: '#one' }],
      definitions: { a: { id: '#one', enum: [1] } },
    },
  ],
  [
    'a relative URI',
    { $id: 'https://a.example/x/root', $ref: '../y/one', $defs: { a: { $id: '/y/one', ...ONE } } },
  ],
  [
    'a pointer within an inner resource',
    { $ref: 'urn:inner', $defs: { b: TEXT, a: { $id: 'urn:inner', $ref: '#/$defs/b', $defs: { b: ONE } } } },
  ],
  [
    'an id that data only mentions',
    { $ref: 'one', examples: [{ $id: 'one' }], $defs: { enum: { $id: 'one', ...ONE } } },
  ],
])('a reference is followed by %s', (_, raw) => {
  expect([mock(jsonSchema(raw)), accepts(jsonSchema(raw), 2)]).toEqual([1, false])
})

test.each([
  ['$dynamicRef', { $dynamicAnchor: 'node' }, { $dynamicRef: '#node' }],
  ['$recursiveRef', { $recursiveAnchor: true }, { $recursiveRef: '#' }],
])('%s leads to the outermost schema that extends it', (_, anchor, self) => {
  const tree = { $id: 'tree', ...anchor, ...object({ children: { type: 'array', items: self } }) }
  const schema = jsonSchema({
    $id: 'named',
    ...anchor,
    $ref: 'tree',
    ...object({ name: TEXT }),
    $defs: { tree },
  })
  expect(faultsOf(schema, { name: 'a', children: [{ children: [] }] })).toEqual(['children.0.name: Required'])
  expect(mock(schema).children[0].name).toBeTypeOf('string')
})

test('a schema with an id may point from the root of the document, and bind a generic there', () => {
  const item = (schema) => ({ item: { $dynamicAnchor: 'item', ...schema } })
  const document = openApi(
    {
      Page: { $id: 'page', $defs: item({ not: {} }), ...object({ first: { $dynamicRef: '#item' } }) },
      Ones: { $id: 'ones', $defs: item(ref('One')), ...ref('Page') },
      One: ONE,
    },
    '3.1.0',
  )
  expect(mock(named(document, 'Ones'))).toEqual({ first: 1 })
})

test('a document whose references were replaced by cycles of objects is read', () => {
  const node = { type: 'object', required: ['id'], properties: { id: WHOLE } }
  node.properties.parent = node
  expect(mock(jsonSchema(node)).parent.id).toBeTypeOf('number')
})

test('a tuple that may hold itself ends', () => {
  validMocks({ type: 'array', prefixItems: [TEXT, { $ref: '#' }], items: false })
})

test('only the schemas that are needed are read', () => {
  const schemas = {
    Pet: object({ owner: ref('Owner') }),
    Owner: object({ pets: { type: 'array', items: object({ home: ref('Home') }) } }),
  }
  const document = openApi(
    Object.defineProperty(schemas, 'Home', {
      enumerable: true,
      get: () => expect.unreachable('Home was read'),
    }),
  )
  expect([...outlineOf(named(document, 'Pet')).fields.keys()]).toEqual(['owner'])
  expect(accepts(named(document, 'Pet'), {})).toBe(false)
})

test('one place is one schema, which a generator can name', () => {
  const document = openApi({
    Money: WHOLE,
    Bill: object({
      total: ref('Money'),
      tip: { allOf: [ref('Money'), { description: 'Extra' }] },
      guests: { ...WHOLE, maximum: 6 },
    }),
  })
  expect(named(document, 'Money')).toBe(named(document, 'Money'))
  const bill = mock(named(document, 'Bill'), {}, { generators: [[named(document, 'Money'), () => 700]] })
  expect(bill).toMatchObject({ total: 700, tip: 700 })
  expect(bill.guests).toBeLessThan(7)
})

describe.each([
  [
    'leads nowhere',
    { A: ref('Gone') },
    'The reference "#/components/schemas/Gone" at #/components/schemas/A leads nowhere',
  ],
  ['leads nowhere, under a not', { A: { not: ref('Gone') } }, 'leads nowhere'],
  ['is remote', { A: { $ref: 'https://schemas.invalid/a.json' } }, 'No reference is fetched'],
  [
    'refers to itself',
    { A: ref('A') },
    '#/components/schemas/A → #/components/schemas/A go round in a circle',
  ],
  [
    'goes round by allOf',
    { A: { allOf: [ref('B'), TEXT] }, B: { allOf: [ref('A')] } },
    'go round in a circle',
  ],
  [
    'goes round by anyOf',
    { A: { anyOf: [ref('B'), TEXT] }, B: { anyOf: [ref('A'), WHOLE] } },
    'go round in a circle',
  ],
  ['is its own branch', { A: { oneOf: [ref('A'), TEXT] } }, 'go round in a circle'],
  [
    'has a broken pattern',
    { A: { ...TEXT, pattern: '(' } },
    'The pattern "(" at #/components/schemas/A is not',
  ],
  ['has an unknown type', { A: { type: 'strnig' } }, 'The type "strnig" at #/components/schemas/A'],
  ['is no schema', { A: 'string' }, 'Expected a schema at #/components/schemas/A, but got "string"'],
  [
    'nests too deeply',
    { A: range(50_000).reduce((inner) => ({ allOf: [inner] }), TEXT) },
    'more than 200 deep',
  ],
  [
    'nests too many unions',
    { A: range(50_000).reduce((inner) => ({ anyOf: [inner, WHOLE] }), TEXT) },
    'more than 200 deep',
  ],
])('a schema that %s', (_, schemas, words) => {
  const document = openApi({ ...schemas, Row: { type: 'object', properties: { a: ref('A') } } })

  test('is refused where it is drawn', () => {
    const error = failure(() => mock(named(document, 'Row')))
    expect([error.code, error.path]).toEqual(['invalid-schema', ['a']])
    expect(error.message).toContain(words)
  })

  test('is an error, not a verdict, where it is to judge', () => {
    expect(accepts(named(document, 'Row'), {})).toBe(true)
    expect(failure(() => accepts(named(document, 'Row'), { a: 'x' })).message).toContain(words)
  })
})

test('an object that requires itself, or nests past the limit, is refused', () => {
  expect(failure(() => mock(jsonSchema(object({ next: { $ref: '#' } })))).code).toBe('endless-recursion')
  const deep = (levels) => jsonSchema(range(levels).reduce((inner) => object({ next: inner }), TEXT))
  expect(accepts(deep(200), mock(deep(200)))).toBe(true)
  expect(failure(() => mock(deep(5000))).code).toBe('limit')
})

test('a value that nests past the limit, or holds itself, is invalid', () => {
  const loop = []
  loop.push(loop)
  for (const raw of [{ items: { $ref: '#' } }, { contains: { $ref: '#' } }, { uniqueItems: true }])
    for (const value of [loop, range(100_000).reduce((inner) => [inner], [])])
      expect(faultsOf(jsonSchema(raw), value)).toEqual([
        ': The value nests too deeply: the limit is 200 levels',
      ])
})

test.each([
  [[openApi({ Pet: TEXT })], "Say which schema: jsonSchema(document, '#/components/schemas/Pet')"],
  [[openApi({ Pet: TEXT }), '#/components/schemas/Pte'], 'Did you mean "#/components/schemas/Pet"?'],
  [[openApi({ Pet: TEXT }), 'Pet'], 'Did you mean "#/components/schemas/Pet"?'],
  [['{"type":"string"}'], 'Parse the JSON or YAML first'],
  [[undefined], 'but got undefined'],
  [[{}, 3], 'A pointer is text'],
])('bad arguments are explained: %j', (given, words) => {
  expect(failure(() => jsonSchema(...given)).message).toContain(words)
})

test('a raw JSON Schema is told how to become a schema', () => {
  expect(failure(() => mock(object({ a: TEXT }))).message).toContain('jsonSchema(')
})
