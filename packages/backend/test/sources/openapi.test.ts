import { mock } from '@mocksmith/core'
import { http } from 'msw'
import { setupServer } from 'msw/node'
import createClient from 'openapi-fetch'
import { describe, expect, test } from 'vitest'
import { contractOf, fromOpenApi, mockApi } from '../../src'

const ref = (name) => ({ $ref: `#/components/schemas/${name}` })
const json = (schema, more) => ({ description: '', content: { 'application/json': { schema, ...more } } })
const object = (properties) => ({ type: 'object', properties, required: Object.keys(properties) })
const [text, integer] = [{ type: 'string' }, { type: 'integer' }]
const documentOf = (paths, more) => ({ openapi: '3.0.3', paths, ...more })
const apiOf = (paths, more, options) => mockApi(fromOpenApi(documentOf(paths, more)), options)
const sending = (body, method = 'POST') => ({
  method,
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify(body),
})
const frozen = (value) =>
  typeof value === 'object' && value ? (Object.values(value).forEach(frozen), Object.freeze(value)) : value

/** What a handler is given for a request, which shows how it was read. */
async function received(document, route, url, init) {
  let seen
  const handler = ({ params, query, body }) => (
    (seen = { params, query, body }),
    new Response(null, { status: 204 })
  )
  const response = await mockApi(fromOpenApi(document), { routes: { [route]: handler } }).fetch(url, init)
  expect(response.status, await response.text()).toBe(204)
  return seen
}

const LIBRARY = frozen({
  openapi: '3.1.0',
  servers: [
    {
      url: 'https://{tenant}.library.test/{version}',
      variables: { tenant: { default: 'a' }, version: { default: 'v2', enum: ['v1', 'v2'] } },
    },
  ],
  paths: {
    '/books': {
      get: {
        parameters: [
          { $ref: '#/components/parameters/limit' },
          { name: 'offset', in: 'query', schema: integer },
        ],
        responses: { 200: json(object({ items: { type: 'array', items: ref('Book') }, total: integer })) },
      },
      post: {
        requestBody: { required: true, ...json(ref('Book')) },
        responses: { 201: json(ref('Book')), '4xx': { $ref: '#/components/responses/Problem' } },
      },
    },
    '/books/{bookId}': {
      parameters: [{ name: 'bookId', in: 'path', required: true, schema: integer }],
      get: {
        responses: {
          200: json(ref('Book'), { examples: { classic: { $ref: '#/components/examples/classic' } } }),
          404: { $ref: '#/components/responses/Problem' },
        },
      },
      delete: { responses: { 204: { description: '' } } },
    },
    'x-note': { get: {} },
  },
  components: {
    schemas: {
      Book: object({
        id: { ...integer, readOnly: true },
        title: { ...text, minLength: 1 },
        pin: { ...text, writeOnly: true },
      }),
    },
    parameters: { limit: { name: 'limit', in: 'query', schema: { ...integer, maximum: 50 } } },
    responses: { Problem: json(object({ detail: text })) },
    examples: { classic: { value: { id: 7, title: 'Emma' } } },
  },
})

describe('an OpenAPI 3 document', () => {
  test('is served with state, through openapi-fetch', async () => {
    const api = mockApi(fromOpenApi(LIBRARY))
    const client = createClient({ baseUrl: 'http://localhost/v2', fetch: api.fetch })
    const made = await client.POST('/books', { body: { title: 'Persuasion', pin: '1' } })
    expect([made.response.status, made.data]).toEqual([201, { id: expect.any(Number), title: 'Persuasion' }])
    const params = { path: { bookId: made.data.id } }
    expect((await client.GET('/books/{bookId}', { params })).data).toEqual(made.data)

    const walked = []
    for (let offset = 0; offset < 12; offset += 4) {
      const { data } = await client.GET('/books', { params: { query: { limit: 4, offset } } })
      expect(data.total).toBe(11)
      walked.push(...data.items.map(({ id }) => id))
    }
    expect(new Set(walked).size).toBe(11)

    await client.DELETE('/books/{bookId}', { params })
    const missing = await client.GET('/books/{bookId}', { params })
    expect([missing.response.status, missing.error]).toEqual([404, { detail: expect.any(String) }])
  })

  test('answers through MSW', async () => {
    const api = mockApi(fromOpenApi(LIBRARY))
    const server = setupServer(http.all('*', ({ request }) => api.handle(request)))
    server.listen({ onUnhandledRequest: 'error' })
    try {
      expect((await (await fetch('http://localhost/v2/books?limit=2')).json()).items).toHaveLength(2)
    } finally {
      server.close()
    }
  })

  test('checks a request, and refuses it in the declared shape', async () => {
    const api = mockApi(fromOpenApi(LIBRARY))
    const response = await api.fetch('/books', sending({ title: '', pin: '1' }))
    expect([response.status, await response.json()]).toEqual([
      422,
      { detail: expect.stringContaining('title') },
    ])
    expect((await api.fetch('/books?limit=51')).status).toBe(400)
  })

  test('gives a named example, and its named schemas', async () => {
    const contract = fromOpenApi(LIBRARY)
    const response = await mockApi(contract).fetch('/books/1', { headers: { prefer: 'example=classic' } })
    expect(await response.json()).toEqual({ id: 7, title: 'Emma' })
    expect(mock(contract.schemas.Book, { title: 'Emma' })).toMatchObject({
      id: expect.any(Number),
      title: 'Emma',
    })
    expect(contractOf(LIBRARY).operations).toHaveLength(4)
  })

  test.each([
    [{ servers: LIBRARY.servers }, ['/v2', '/v1']],
    [
      { servers: [{ url: '/api/' }, { url: 'v3' }, { url: './v4' }, { url: '//host.test/v5' }] },
      ['/api', '/v3', '/v4', '/v5'],
    ],
    [
      { servers: [{ url: 'host.test/v1' }, { url: 'localhost:8080/v2' }, { url: '{scheme}://{host}/v3' }] },
      ['/v1', '/v2', '/v3'],
    ],
    [
      {
        servers: [
          { url: 'https://host.test' },
          { url: '/' },
          { url: 'https://host.test/{unknown}' },
          null,
          {},
        ],
      },
      [],
    ],
    [{ openapi: undefined, swagger: 2, basePath: '/v1/' }, ['/v1']],
  ])('has base paths: %j', (more, expected) =>
    expect(fromOpenApi(documentOf({}, more)).basePaths).toEqual(expected),
  )

  const list = { type: 'array', items: integer }
  const point = object({ x: integer, y: integer })
  test.each([
    [{ schema: list }, 'v=1&v=2', [1, 2]],
    [{ schema: list, explode: false }, 'v=1,2', [1, 2]],
    [{ schema: list, style: 'pipeDelimited' }, 'v=1|2', [1, 2]],
    [{ schema: list, style: 'spaceDelimited' }, 'v=1%202', [1, 2]],
    [{ schema: point }, 'x=1&y=2', { x: 1, y: 2 }],
    [{ schema: point, explode: false }, 'v=x,1,y,2', { x: 1, y: 2 }],
    [{ schema: point, style: 'deepObject', explode: true }, 'v[x]=1&v[y]=2', { x: 1, y: 2 }],
    [json(point), 'v={"x":1,"y":2}', { x: 1, y: 2 }],
  ])('reads a query parameter %j', async (parameter, search, value) => {
    const document = documentOf({
      '/a': { get: { parameters: [{ name: 'v', in: 'query', required: true, ...parameter }] } },
    })
    expect((await received(document, 'GET /a', `/a?${search}`)).query.v).toEqual(value)
  })

  test.each([
    [{}, '1,2'],
    [{ style: 'label', explode: true }, '.1.2'],
    [{ style: 'matrix' }, ';v=1,2'],
  ])('reads a path parameter %j', async (parameter, written) => {
    const document = documentOf({
      '/a/{v}': { get: { parameters: [{ name: 'v', in: 'path', schema: list, ...parameter }] } },
    })
    expect((await received(document, 'GET /a/{v}', `/a/${written}`)).params.v).toEqual([1, 2])
  })

  test("demands headers and cookies, and lets an operation replace its path's parameter", async () => {
    const required = (name, place, schema = integer) => ({ name, in: place, required: true, schema })
    const api = apiOf({
      '/a': {
        parameters: [required('X-Tenant', 'header', { enum: ['never'] }), required('Accept', 'header')],
        get: { parameters: [required('x-tenant', 'header'), required('cart', 'cookie')] },
      },
    })
    const statusOf = async (headers) => (await api.fetch('/a', { headers })).status
    expect(await statusOf({ 'X-TENANT': '1', cookie: 'cart=2' })).toBe(200)
    expect(await statusOf({ 'X-TENANT': '1' })).toBe(400)
    expect(await statusOf({ cookie: 'cart=2' })).toBe(400)
  })

  test('reads forms by their encoding, and files', async () => {
    const content = {
      'application/x-www-form-urlencoded': {
        schema: object({ ids: list }),
        encoding: { ids: { style: 'pipeDelimited' } },
      },
      'multipart/form-data': { schema: object({ size: integer, file: { ...text, format: 'binary' } }) },
    }
    const document = documentOf({ '/a': { post: { requestBody: { content } } } })
    const post = async (body) => (await received(document, 'POST /a', '/a', { method: 'POST', body })).body
    expect(await post(new URLSearchParams({ ids: '1|2' }))).toEqual({ ids: [1, 2] })
    const form = new FormData()
    form.set('size', '3')
    form.set('file', new File(['abc'], 'a.txt'))
    expect(await post(form)).toMatchObject({ size: 3, file: expect.anything() })
  })

  test('answers in its media type, with its headers, and with an example where it has no schema', async () => {
    const headers = {
      'X-Rate-Limit': { schema: { ...integer, minimum: 5, maximum: 9 } },
      'Content-Type': { schema: text },
    }
    const api = apiOf({
      '/report': { get: { responses: { 200: { headers, content: { 'text/csv': { schema: text } } } } } },
      '/version': { get: { responses: { 200: json(undefined, { example: { version: 3 } }) } } },
    })
    const report = await api.fetch('/report')
    expect(report.headers.get('content-type')).toMatch(/^text\/csv/)
    expect(report.headers.get('x-rate-limit')).toMatch(/^[5-9]$/)
    expect(await (await api.fetch('/version')).json()).toEqual({ version: 3 })
  })

  test.each([
    [{ type: 'http', scheme: 'bearer' }, '/a', { authorization: 'bearer x' }],
    [{ type: 'http', scheme: 'basic' }, '/a', { authorization: 'Basic eDp5' }],
    [{ type: 'oauth2', flows: {} }, '/a', { authorization: 'Bearer x' }],
    [
      { type: 'openIdConnect', openIdConnectUrl: 'http://127.0.0.1:1/never' },
      '/a',
      { authorization: 'Bearer x' },
    ],
    [{ type: 'apiKey', in: 'header', name: 'X-Key' }, '/a', { 'x-key': 'x' }],
    [{ type: 'apiKey', in: 'cookie', name: 'sid' }, '/a', { cookie: 'sid=x' }],
    [{ type: 'apiKey', in: 'query', name: 'key' }, '/a?key=x', {}],
  ])('is secured by %j', async (scheme, url, headers) => {
    const api = apiOf(
      {
        '/a': { get: {} },
        '/open': { get: { security: [] } },
        '/either': { get: { security: [{ main: [] }, {}] } },
      },
      { security: [{ main: [] }], components: { securitySchemes: { main: scheme } } },
    )
    const responses = await Promise.all([
      api.fetch('/a'),
      api.fetch(url, { headers }),
      api.fetch('/open'),
      api.fetch('/either'),
    ])
    expect(responses.map(({ status }) => status)).toEqual([401, 200, 200, 200])
  })

  test('ignores what is beside a reference, and lets a marked parameter take slashes', async () => {
    const parameters = [
      { name: 'path', in: 'path', 'x-multi-segment': true },
      { $ref: '#/components/parameters/q', required: true },
    ]
    const api = apiOf(
      { '/files/{path}': { get: { parameters } } },
      { components: { parameters: { q: { name: 'q', in: 'query' } } } },
    )
    expect((await api.fetch('/files/src/a.ts')).status).toBe(200)
  })

  test('is served however sloppy it is', async () => {
    const loop = { $ref: '#/components/responses/loop' }
    const api = apiOf(
      {
        'a/{id}:run': {
          post: {
            parameters: [null, { $ref: '#/nowhere' }, { name: 'other', in: 'path', required: true }],
            responses: { 200: loop, 'x-a': 1 },
          },
        },
        '/b*#action=list': {
          summary: '',
          get: { parameters: 'none', responses: { default: json(integer) } },
        },
        '/c': { $ref: '#/paths/~1b*%23action=list' },
        '/d': null,
      },
      { components: { responses: { loop } } },
    )
    const responses = await Promise.all([
      api.fetch('/a/1:run', { method: 'POST' }),
      api.fetch('/b*'),
      api.fetch('/c'),
      api.fetch('/bb'),
    ])
    expect(responses.map(({ status }) => status)).toEqual([200, 200, 200, 404])
  })
})

describe('an OpenAPI 2.0 document', () => {
  const swagger = (paths, more) => ({ swagger: '2.0', paths, ...more })

  test('has a body among its parameters, and definitions', async () => {
    const Tag = { $ref: '#/definitions/Tag' }
    const document = swagger(
      {
        '/tags': {
          post: {
            parameters: [{ name: 'tag', in: 'body', required: true, schema: Tag }],
            responses: { 201: { schema: Tag } },
          },
        },
        '/tags/{name}': {
          get: { security: [{ basic: [] }], responses: { 200: { schema: Tag, headers: { ETag: text } } } },
        },
      },
      {
        basePath: '/v1',
        definitions: { Tag: object({ name: text, uses: integer }) },
        securityDefinitions: { basic: { type: 'basic' } },
      },
    )
    const api = mockApi(fromOpenApi(document))
    expect((await api.fetch('/v1/tags', sending({ name: 'new' }))).status).toBe(422)
    await api.fetch('/v1/tags', sending({ name: 'new', uses: 3 }))
    expect((await api.fetch('/tags/new')).status).toBe(401)
    const read = await api.fetch('/tags/new', { headers: { authorization: 'Basic eDp5' } })
    expect([await read.json(), read.headers.has('etag')]).toEqual([{ name: 'new', uses: 3 }, true])
  })

  test.each([
    [undefined, '1,2'],
    ['ssv', '1%202'],
    ['tsv', '1%092'],
    ['pipes', '1|2'],
    ['multi', '1&v=2'],
  ])('reads a list as %s, in a query and in a form', async (collectionFormat, written) => {
    const parameter = { name: 'v', type: 'array', items: integer, collectionFormat, required: true }
    const document = swagger({
      '/a': { post: { parameters: ['query', 'formData'].map((place) => ({ ...parameter, in: place })) } },
    })
    const init = { method: 'POST', body: new URLSearchParams(`v=${written}`) }
    expect(await received(document, 'POST /a', `/a?v=${written}`, init)).toMatchObject({
      query: { v: [1, 2] },
      body: { v: [1, 2] },
    })
  })
})

describe('a document in several files', () => {
  const main = frozen({
    openapi: '3.0.3',
    paths: { '/nodes/{id}': { $ref: 'paths/node.yaml' }, '/pet': { $ref: './paths/pet%20item.yaml#/item' } },
    components: {
      schemas: {
        Tree: { $ref: './schemas/node.yaml' },
        Id: { ...integer, minimum: 1, maximum: 99 },
        Cat: text,
      },
    },
  })
  const files = frozen({
    'main.yaml': main,
    'paths/node.yaml': { get: { responses: { 200: { $ref: '../../common.yaml#/Found' } } } },
    '../common.yaml': {
      Found: json({ $ref: '#/Same' }, { example: { $ref: 'data.yaml' } }),
      Same: { $ref: 'api/schemas/node.yaml' },
    },
    'paths/pet item.yaml': {
      item: {
        get: {
          responses: {
            200: json({
              oneOf: [{ $ref: '#/Cat' }],
              discriminator: { propertyName: 'kind', mapping: { cat: '#/Cat' } },
            }),
          },
        },
      },
      Cat: object({ kind: text, default: { $ref: '../main.yaml#/components/schemas/Id' } }),
    },
    'schemas/node.yaml': object({
      id: { $ref: '../main.yaml#/components/schemas/Id' },
      children: { type: 'array', items: { $ref: 'node.yaml' } },
    }),
  })
  const read = (path) => files[path.replace('../api/', '')] ?? expect.unreachable(path)

  test('is read as one, and keeps its names', async () => {
    const contract = fromOpenApi(main, { read })
    expect(Object.keys(contract.schemas)).toEqual(['Tree', 'Id', 'Cat', 'Same', 'Cat2'])
    const api = mockApi(contract)
    expect(await (await api.fetch('/nodes/5')).json()).toEqual({ id: 5, children: expect.any(Array) })
    expect(await (await api.fetch('/pet')).json()).toEqual({ kind: 'cat', default: expect.any(Number) })
  })

  test('needs a way to read them', () => {
    expect(() => fromOpenApi(main)).toThrow(/the file ".\/schemas\/node.yaml".*"read"/)
  })

  test.each(['http://127.0.0.1:1/pet.json', '//127.0.0.1:1/pet.json', 'file:///pet.json'])(
    'may not refer to %s',
    (url) => {
      const paths = { '/a': { get: { responses: { 200: json({ $ref: `${url}#/Pet` }) } } } }
      expect(() => fromOpenApi(documentOf(paths), { read })).toThrow(
        `The document refers to ${url}, and a URL is never fetched`,
      )
      expect(() => fromOpenApi(documentOf({ $ref: 'paths.yaml' }), { read: () => paths })).toThrow(
        `paths.yaml refers to ${url}`,
      )
    },
  )
})

test.each([
  ['openapi: 3.0.0', /Parse the JSON or YAML first/],
  [{ paths: {} }, /"openapi" or a "swagger" version/],
  [{ swagger: '1.2' }, /"1.2" is not supported/],
])('fromOpenApi refuses %j', (document, message) => expect(() => fromOpenApi(document)).toThrow(message))
