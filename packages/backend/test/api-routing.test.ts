import { afterEach, describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import {
  defineContract,
  describeApi,
  findOperation,
  mockApi,
  mockDb,
  responseFor,
  routeMatcher,
} from '../src'
import { clientOf, errorOf, shop } from './support'

afterEach(() => vi.restoreAllMocks())

const Told = z.object({ route: z.string(), params: z.record(z.string(), z.string()) })
const telling = (names) =>
  Object.fromEntries(names.map((route) => [route, ({ params }) => Response.json({ route, params })]))
const contractOf = (names) => defineContract(Object.fromEntries(names.map((name) => [name, Told])))

describe.each([
  ['routes of your own', (names) => mockApi(mockDb({}), { routes: telling(names) })],
  ['a contract', (names) => mockApi(contractOf(names), { routes: telling(names) })],
])('%s', (_, apiOf) => {
  const names = [
    'GET /:section/index',
    'GET /files/:id',
    'GET /files/:id.pdf',
    'GET /files/{name}.tar.{kind}',
    'GET /files/recent',
    'GET /files/:id:preview',
    'GET /files:search',
    'GET /café/:id',
    'GET /raw/{path+}',
    'GET /raw/:id',
    'GET /years/:year{[0-9]{4}}',
    'GET /as/{id}{format}',
    'GET /',
  ]
  test.each([
    ['/files/7', 'GET /files/:id', { id: '7' }],
    ['/files/7/', 'GET /files/:id', { id: '7' }],
    ['/files/a.b.pdf', 'GET /files/:id.pdf', { id: 'a.b' }],
    ['/files/7xpdf', 'GET /files/:id', { id: '7xpdf' }],
    ['/files/src.tar.gz', 'GET /files/{name}.tar.{kind}', { name: 'src', kind: 'gz' }],
    ['/files/recent', 'GET /files/recent', {}],
    ['/files/index', 'GET /files/:id', { id: 'index' }],
    ['/files/7:preview', 'GET /files/:id:preview', { id: '7' }],
    ['/files/7%3Apreview', 'GET /files/:id', { id: '7:preview' }],
    ['/files/a%2Fb%2520%', 'GET /files/:id', { id: 'a/b%20%' }],
    ['/files:search', 'GET /files:search', {}],
    ['/café/é', 'GET /café/:id', { id: 'é' }],
    ['/raw/a/b.txt', 'GET /raw/{path+}', { path: 'a/b.txt' }],
    ['/raw/a', 'GET /raw/:id', { id: 'a' }],
    ['/years/2030', 'GET /years/:year{[0-9]{4}}', { year: '2030' }],
    ['/as/7.tar.gz', 'GET /as/{id}{format}', { id: '7', format: '.tar.gz' }],
    ['/', 'GET /', {}],
  ])('%s is %s, in either order', async (path, route, params) => {
    for (const order of [names, names.toReversed()])
      expect((await clientOf(apiOf(order))(`GET ${path}`)).body).toEqual({ route, params })
  })

  test('a path that no route has is left to others', async () => {
    for (const path of ['/years/203', '/files', '/files/7/x'])
      expect(await apiOf(names).handle(new Request(`http://a.test${path}`))).toBeUndefined()
  })
})

describe('a contract', () => {
  const contract = { ...contractOf(['GET /pets', 'DELETE /pets/:id']), basePaths: ['/v1/', '/api/v1'] }
  const statuses = (api, ...paths) => Promise.all(paths.map(async (path) => (await api.fetch(path)).status))

  test('answers below its base paths and at the root, unless `base` is set', async () => {
    const paths = ['/pets', '/v1/pets', '/api/v1/pets', '/api/pets']
    expect(await statuses(mockApi(contract), ...paths)).toEqual([200, 200, 200, 404])
    expect(await statuses(mockApi(contract, { base: '/api' }), ...paths)).toEqual([404, 404, 404, 200])
  })

  test('names the methods that a path takes', async () => {
    const { status, headers } = await mockApi(contract).fetch('/v1/pets/1')
    expect([status, headers.get('Allow')]).toEqual([405, 'DELETE'])
  })

  test('may have its own HEAD and OPTIONS, and a preflight is still answered', async () => {
    const { fetch } = mockApi(
      defineContract({
        'GET /a': Told,
        'HEAD /a': { responses: { 202: null } },
        'OPTIONS /a': { responses: { 200: null } },
      }),
    )
    const headers = { 'Access-Control-Request-Method': 'GET' }
    const answers = [{ method: 'HEAD' }, { method: 'OPTIONS' }, { method: 'OPTIONS', headers }]
    expect(await Promise.all(answers.map(async (init) => (await fetch('/a', init)).status))).toEqual([
      202, 200, 204,
    ])
  })

  test('tells two operations of one shape apart by their parameters', async () => {
    const { fetch } = mockApi(
      defineContract({
        'GET /pets/:id': { params: z.object({ id: z.int() }), responses: { 202: null } },
        'GET /pets/:name': { responses: { 204: null } },
      }),
    )
    expect([(await fetch('/pets/1')).status, (await fetch('/pets/rex')).status]).toEqual([202, 204])
  })

  test("keeps a handler to its own operation, under the handler's names", async () => {
    const api = mockApi(
      defineContract({
        'GET /notes/{noteId}': { params: z.object({ noteId: z.int() }), response: z.object({ n: z.int() }) },
        'GET /notes/feed': z.object({ feed: z.literal(true) }),
      }),
      {
        routes: { 'GET /notes/:id': ({ params }) => ({ n: params.id + 1 }), 'GET /notes/new': () => ['own'] },
      },
    )
    const bodies = ['7', 'feed', 'new'].map(async (end) => (await clientOf(api)(`GET /notes/${end}`)).body)
    expect(await Promise.all(bodies)).toEqual([{ n: 8 }, { feed: true }, ['own']])
    expect(api.routes).toEqual(['GET /notes/new', 'GET /notes/{noteId}', 'GET /notes/feed'])
  })

  test('reads an operation only once it is called', async () => {
    const unread = {
      method: 'GET',
      path: '/other',
      get query() {
        throw new Error('It was read.')
      },
      responses: {},
    }
    const api = mockApi({ ...contract, operations: [...contract.operations, unread] })
    expect((await api.fetch('/pets', { headers: { Prefer: 'code=500' } })).status).toBe(404)
  })
})

test('a route that can never be reached gets a warning', () => {
  const warnings = (make) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    warn.mockClear()
    make()
    return warn.mock.calls.map(([text]) => /"(.*?)" can never be reached: "(.*?)"/.exec(text).slice(1))
  }
  const own = (routes) => warnings(() => mockApi(mockDb({}), { routes }))
  const answer = () => 1
  expect(own({ 'GET /a/:x': answer, 'GET /a/:y': answer })).toEqual([['GET /a/:y', 'GET /a/:x']])
  expect(own({ '* /a/*': Told, 'GET /a/:x/b': answer })).toEqual([['GET /a/:x/b', '* /a/*']])
  expect(own({ '* *': ({ next }) => next(), 'GET /a/:x': answer, 'GET /a/b': answer })).toEqual([])
  expect(own({ 'GET /a/*/c': answer, 'GET /a/:x': answer, 'POST /a/b/c': answer, '* *': answer })).toEqual([])
  expect(warnings(() => mockApi(contractOf(['GET /a/:x', 'GET /a/{y}'])))).toEqual([
    ['GET /a/{y}', 'GET /a/:x'],
  ])
})

test('a route that repeats the base gets a warning', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  mockApi(contractOf(['GET /a/{id}']), { base: '/api', routes: telling(['GET /api/a/:id', 'GET /api/b']) })
  expect(warn.mock.calls).toEqual([[expect.stringContaining('"GET /api/a/:id" answers below /api/api')]])
})

test.each([
  ['GET /customers*', 'GET /customers', true],
  ['GET /customers*', 'HEAD /customers/7/orders', true],
  ['GET /customers*', 'POST /customers', false],
  ['* /customers/*', 'PUT /customers', true],
  ['* /customers/*', 'PUT /customersX', false],
  ['GET /*/orders', 'GET /a/b/orders', false],
  ['get /customers/{id}', 'GET /customers/7/', true],
  ['* *', 'DELETE /', true],
])('the pattern %s and %s', (pattern, request, isMatch) => {
  expect(routeMatcher(pattern)(...request.split(' '))).toBe(isMatch)
})

test("a db's routes are operations too", async () => {
  const routes = { '* *': ({ next }) => next(), 'GET /users/me': Told }
  const api = mockApi(shop(), {
    base: '/api',
    routes,
    list: ({ rows, total }) => ({ page: { rows }, total }),
  })
  const { operations, bases } = describeApi(api)
  expect([operations.map(({ method, path }) => `${method} ${path}`), bases]).toEqual([api.routes, ['/api']])
  expect(findOperation(api, 'get', '/api/users/me').operation.path).toBe('/users/me')
  expect([findOperation(api, 'GET', '/api/nothing'), findOperation(api, 'GET', '/users')]).toEqual([
    undefined,
    undefined,
  ])

  const { operation, ...found } = findOperation(
    api,
    'GET',
    'https://real.test/api/products/2/reviews?_limit=1',
  )
  expect(found).toEqual({ params: { id: '2' }, path: '/products/2/reviews' })
  const { validate } = responseFor(operation, 200).content['application/json']['~standard']
  expect(validate({ page: { rows: api.db.reviews.all() }, total: 50 }).issues).toBeUndefined()
  expect(validate({ page: { rows: api.db.tags.all() }, total: 6 }).issues[0].path.slice(0, 3)).toEqual([
    'page',
    'rows',
    0,
  ])
  expect(errorOf(() => describeApi(shop())).message).toContain('an api from mockApi()')
})
