import { afterEach, describe, expect, test, vi } from 'vitest'
import { mockApi, mockDb } from '../src'
import { clientOf, errorOf, MAJORS } from './support'

afterEach(() => vi.useRealTimers())

describe.each(MAJORS)('%s', (_, z) => {
  const id = z.number().int()
  const apiOf = (options?) =>
    mockApi(
      mockDb({
        users: z.object({ id, name: z.string(), address: z.object({ city: z.string() }) }),
        keys: z.object({ id, userId: id, secret: z.string() }),
      }),
      options,
    )
  const statusOf = async (api, path, init?) => (await api.fetch(path, init)).status

  test('a guard sees the user, and passes on to later routes and the tables', async () => {
    const api = apiOf({
      auth: async ({ request, db }) => db.users.get(request.headers.get('X-User')),
      routes: {
        '* *': ({ user, next }) => (user ? next() : new Response(null, { status: 401 })),
        'GET /me': ({ user }) => user,
      },
    })
    const as = { headers: { 'X-User': '4' } }
    const statuses = [
      ['/users'],
      ['/me'],
      ['/users', as],
      ['/nothing', as],
      ['/users', { ...as, method: 'PUT' }],
    ]
    expect(await Promise.all(statuses.map((call) => statusOf(api, ...call)))).toEqual([
      401, 401, 200, 404, 405,
    ])
    expect(await (await api.fetch('/me', as)).json()).toEqual(api.db.users.get(4))
  })

  test('next() answers once, and its response stands if the handler returns nothing', async () => {
    const handler = async ({ next }) => {
      await next()
      ;(await next()).headers.set('X-Seen', 'yes')
    }
    const api = apiOf({ routes: { 'POST /users': handler } })
    const { status, headers } = await clientOf(api)('POST /users', {})
    expect([status, headers.get('X-Seen'), api.db.users.all().length]).toEqual([201, 'yes', 11])
    expect(headers.get('Access-Control-Expose-Headers')).toContain('x-seen')
  })

  test("behind a guard, a handler's writes are still undone if it throws", async () => {
    const api = apiOf({
      routes: {
        '* *': ({ next }) => next(),
        'POST /both': ({ db }) => [db.users.delete(1), db.users.delete(99)],
      },
    })
    expect([await statusOf(api, '/both', { method: 'POST' }), api.db.users.get(1).id]).toEqual([404, 1])
  })

  test('a table that is not exposed cannot be reached through another', async () => {
    const api = apiOf({ expose: ['users'] })
    const paths = ['/users', '/keys', '/users/1/keys', '/users?_embed=keys', '/users?keys.secret_like=a']
    expect(await Promise.all(paths.map((path) => statusOf(api, path)))).toEqual([200, 404, 404, 400, 400])
  })

  test('a scenario starts from a reset', async () => {
    const api = apiOf({
      scenarios: {
        empty: ({ db }) => db.users.clear(),
        down: async ({ api }) => api.fail('GET /users', await { status: 503 }),
      },
    })
    api.scenario('empty')
    expect((await clientOf(api)('GET /users')).body).toEqual([])
    await api.scenario('down')
    expect([api.db.users.all().length, api.requests, await statusOf(api, '/users')]).toEqual([10, [], 503])
    expect(errorOf(() => api.scenario('emty')).message).toContain('Did you mean "empty"?')
    expect(await statusOf(api, '/users')).toBe(503)
  })

  test('a fork starts from the present, and then goes its own way', async () => {
    const api = apiOf({ routes: { 'DELETE /all': ({ db }) => db.keys.clear() } })
    await clientOf(api)('PATCH /users/1', { name: 'Before' })
    api.fail('GET /users', { times: 1 })
    const fork = api.fork()
    await statusOf(fork, '/all', { method: 'DELETE' })
    api.db.users.update(1, { name: 'After' })
    expect([fork.db.users.get(1).name, fork.db.keys.all(), api.db.keys.all().length]).toEqual([
      'Before',
      [],
      10,
    ])
    expect([
      await statusOf(fork, '/users'),
      await statusOf(fork, '/users'),
      await statusOf(api, '/users'),
    ]).toEqual([500, 200, 500])
    expect([fork.requests.length, api.requests.length]).toEqual([3, 2])
    fork.reset()
    expect([fork.db.keys.all().length, api.db.users.get(1).name]).toEqual([10, 'After'])
  })

  test('delay slows one route, until a reset', async () => {
    vi.useFakeTimers()
    const api = apiOf({ delay: 10 })
    const answered = []
    const ask = (...paths) => paths.forEach((path) => api.fetch(path).then(() => answered.push(path)))
    api.delay('GET /users*', 500)
    api.delay('GET /users/:id', Infinity)
    ask('/users', '/users/1', '/keys')
    await vi.advanceTimersByTimeAsync(499)
    expect(answered).toEqual(['/keys'])
    await vi.advanceTimersByTimeAsync(1e9)
    api.reset()
    ask('/users/2')
    await vi.advanceTimersByTimeAsync(10)
    expect(answered).toEqual(['/keys', '/users', '/users/2'])
  })

  test('a failure may have headers, or lose the connection before anything is written', async () => {
    const api = apiOf()
    api.fail('GET /users', { status: 429, headers: { 'Retry-After': '5' } })
    api.fail('DELETE /users/:id', { network: true, times: 1 })
    expect((await api.fetch('/users')).headers.get('Retry-After')).toBe('5')
    await expect(api.fetch('/users/1', { method: 'DELETE' })).rejects.toThrow(TypeError)
    await api.fetch('/users/1', { method: 'DELETE' })
    expect(api.requests.map(({ status }) => status)).toEqual([429, 0, 200])
  })

  test('requests has what was sent, whatever a handler did to it', async () => {
    const api = apiOf({ base: '/api', routes: { 'POST /go': ({ body }) => body.list.pop() } })
    await clientOf(api)('POST /go?a=1&b=2&b=3', { list: [1] })
    await clientOf(api)('POST /users', '{"name":')
    await api.fetch('/elsewhere')
    expect(api.requests).toEqual([
      { method: 'POST', path: '/go', query: { a: '1', b: ['2', '3'] }, body: { list: [1] }, status: 200 },
      { method: 'POST', path: '/users', query: {}, body: '{"name":', status: 400 },
    ])
  })

  test('a body key that no schema has is told', async () => {
    const onUnknownKeys = vi.fn()
    const call = clientOf(
      apiOf({ onUnknownKeys, bodies: { 'POST /users': z.object({ password: z.string() }) } }),
    )
    await call('POST /users', { name: 'Ann', password: 'x', keys: [] })
    await call('PATCH /users/1', { nmae: 'Ann', address: { town: 'Oslo' } })
    expect(onUnknownKeys.mock.calls).toEqual([
      [{ route: 'PATCH /users/:id', keys: ['nmae', 'address.town'] }],
    ])
  })

  test('wrong arguments are explained', () => {
    const cases = [
      [() => apiOf({ expose: ['user'] }), 'Did you mean "users"?'],
      [() => apiOf({ routes: { 'GET /:id{[0-9}': () => 1 } }), 'a broken regular expression'],
      [() => apiOf({ auth: true }), '"auth" must be a function'],
      [() => apiOf({ scenarios: { empty: {} } }), '"scenarios.empty" must be a function'],
      [() => apiOf().scenario('empty'), 'the option "scenarios"'],
      [() => apiOf().delay('GET /users'), 'must be milliseconds'],
      [() => apiOf().delay('GET /user', 5), 'Did you mean "GET /users"?'],
      [() => apiOf().fail('* *', { network: true, status: 500 }), 'A lost connection has no "status"'],
      [() => apiOf().fail('* *', { headers: { 'a b': 'c' } }), '"headers" must be'],
    ]
    for (const [work, message] of cases) expect(errorOf(work).message).toContain(message)
  })
})

test('requests keeps the latest 1,000, and 10 MB of bodies', async () => {
  const api = mockApi(mockDb({}), { routes: { '* /n/:n': () => 1 } })
  for (let n = 1; n <= 1002; n++) await api.fetch(`/n/${n}`)
  expect([api.requests.length, api.requests[0].path]).toEqual([1000, '/n/3'])
  for (const n of 'abc') await api.fetch(`/n/${n}`, { method: 'PUT', body: new Uint8Array(4 * 2 ** 20) })
  expect(api.requests.map(({ path }) => path)).toEqual(['/n/b', '/n/c'])
})
