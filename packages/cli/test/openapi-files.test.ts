import { describe, expect, test, vi } from 'vitest'
import { realApi } from './real/support'
import { createProject } from './support'

const documentWith = (schema) => `swagger: 2.0
x-base: &base { type: object, required: [city, since] }
paths:
  /place:
    get:
      responses:
        200: { schema: { $ref: '#/definitions/Place' } }
definitions:
  Place:
    ${schema}
`
const YAML = documentWith(`<<: *base
    properties: { city: { enum: [Tromsø] }, since: { type: string, enum: [2024-03-05] } }`)
const PLACE = { city: 'Tromsø', since: '2024-03-05' }
const JSON_TEXT = JSON.stringify(
  { openapi: '3.1.0', components: { schemas: { Place: { const: PLACE } } } },
  null,
  2,
)

describe.each([
  ['a.yaml', YAML],
  ['a.json', JSON_TEXT],
])('%s', (name, text) => {
  test.each([
    ['as it is', text],
    ['with a byte-order mark and CRLF', `\uFEFF${text.replaceAll('\n', '\r\n')}`],
    ['in UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ])('opens %s', async (_, contents) => {
    expect(await createProject({ [name]: contents }).json(`generate ${name} Place -n 1`)).toEqual([PLACE])
  })
})

test('a document in several files is reloaded when any of them changes, or is mended', async () => {
  const project = createProject({
    'api/openapi.yml': documentWith(`$ref: '../shared parts/place.json'`),
    'shared parts/place.json': '{ "$ref": "values.yaml#/first" }',
    'shared parts/values.yaml': 'first: { enum: [1] }',
  })
  const { get, output } = await project.serve('api/openapi.yml')
  expect(await get('/place')).toBe(1)
  project.write('shared parts/values.yaml', 'first:\n  enum: [2\nsecond: 1')
  await vi.waitFor(
    () => expect(output.stderr).toMatch(/values\.yaml: it is not valid YAML .* at line 3/),
    20_000,
  )
  expect(await get('/place')).toBe(1)
  project.write('shared parts/values.yaml', 'first: { enum: [2] }')
  await vi.waitFor(async () => expect(await get('/place')).toBe(2), 20_000)
})

const bomb = Array.from({ length: 30 }, (_, i) => `k${i + 1}: &k${i + 1} [${`*k${i}, `.repeat(9)}]`)

test.each([
  ['a.json', '{\n  "openapi": "3.0.0",\n  paths: {}\n}', /a\.json: it is not valid JSON .*line 3/],
  ['a.json', '{\n  "openapi": "3.0.0",\n  "paths": [1,]\n}', /a\.json: it is not valid JSON .*line 3/],
  ['a.yaml', 'openapi: 3.0.0\npaths:\n\t/a: {}', /a\.yaml: it is not valid YAML .*line 3/],
  ['a.yaml', '', /a\.yaml: it is empty/],
  ['a.yaml', documentWith('$ref: gone.yaml'), /gone\.yaml: no such file/],
  ['a.yaml', ['openapi: 3.0.0', 'k0: &k0 [a]', ...bomb].join('\n'), /aliases make it endless, or millions/],
  ['a.yaml', 'openapi: 3.0.0\npaths: &loop { /a: *loop }', /alias/],
])('a broken %s is refused: %#', async (name, contents, message) => {
  expect(await createProject({ [name]: contents }).run(`serve ${name} --port 0`)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(message),
  })
})

test('a reference to a URL is refused by name, and never fetched', async () => {
  const { url, calls } = await realApi({})
  const { code, stderr } = await createProject({ 'a.yaml': documentWith(`$ref: ${url}/place.json`) }).run(
    'check a.yaml',
  )
  expect([code, stderr, calls()]).toEqual([1, expect.stringContaining(`${url}/place.json`), []])
})
