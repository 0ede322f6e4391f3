import { defineFactory } from '@mocksmith/core'
import { http, HttpResponse } from 'msw'
import { setupServer } from 'msw/node'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { mockApi, mockDb } from '../src'
import { clientOf, errorOf, ids, shop } from './support'

afterEach(() => vi.useRealTimers())

describe('base', () => {
  const db = shop()
  const statusOf = async (base, url, init?) =>
    (await mockApi(db, { base }).handle(new Request(url, init)))?.status

  test.each([
    [undefined, 'http://a.test/users', 200],
    ['/api/', 'http://a.test/api/users/1', 200],
    ['api/v1', 'http://a.test/api/v1/users', 200],
    ['/café', 'http://a.test/café/users', 200],
    ['https://a.test/v1', 'https://a.test/v1/users', 200],
    ['https://a.test/v1', 'https://b.test/v1/users', undefined],
    ['/api', 'http://a.test/apiusers', undefined],
    ['/api', 'http://a.test/users', undefined],
    ['/api', 'http://a.test/api/session', undefined],
    ['/api', 'http://a.test/api/users/1/avatar', undefined],
    ['/api', 'http://a.test/api/constructor', undefined],
  ])('%s and %s', async (base, url, status) => expect(await statusOf(base, url)).toBe(status))

  test('fetch takes text, a URL or a Request, and needs no `this`', async () => {
    const { fetch } = mockApi(db, { base: 'https://a.test/v1' })
    const url = 'https://a.test/v1/users/1'
    for (const input of [url, '/v1/users/1', new URL(url), new Request(url)])
      expect((await (await fetch(input)).json()).id).toBe(1)
    expect((await fetch('/users')).status).toBe(404)
    expect((await fetch(url, { method: 'HEAD' })).status).toBe(200)
  })

  test('a page on another origin may call it, and read the total', async () => {
    const api = mockApi(db)
    const headers = { Origin: 'http://app.test', 'Access-Control-Request-Method': 'PATCH' }
    const preflight = await api.fetch('/users/1', { method: 'OPTIONS', headers })
    expect([preflight.status, preflight.headers.get('Access-Control-Allow-Methods')]).toEqual([
      204,
      expect.stringContaining('PATCH'),
    ])
    expect((await api.fetch('/users', { headers })).headers.get('Access-Control-Expose-Headers')).toContain(
      'X-Total-Count',
    )
  })

  test('under MSW, later handlers get the requests that are not its own, unread', async () => {
    const origin = 'http://127.0.0.1:9'
    const api = mockApi(shop(), { base: '/api' })
    const server = setupServer(
      http.all(`${origin}/api/*`, ({ request }) => api.handle(request)),
      http.post(`${origin}/api/echo`, async ({ request }) => HttpResponse.json(await request.json())),
    )
    server.listen({ onUnhandledRequest: 'error' })
    try {
      const post = async (path) =>
        (await fetch(origin + path, { method: 'POST', body: '{"name":"Ann"}' })).json()
      expect(await post('/api/echo')).toEqual({ name: 'Ann' })
      expect(await post('/api/users')).toMatchObject({ id: 21, name: 'Ann' })
    } finally {
      server.close()
    }
  })
})

describe('delay', () => {
  test.each([
    [200, 200, 200],
    [{ min: 100, max: 300 }, 100, 300],
  ])('%j', async (delay, min, max) => {
    vi.useFakeTimers()
    const answered = vi.fn()
    mockApi(shop(), { delay }).fetch('/users').then(answered)
    await vi.advanceTimersByTimeAsync(min - 1)
    expect(answered).not.toHaveBeenCalled()
    await vi.advanceTimersByTimeAsync(max - min + 1)
    expect(answered).toHaveBeenCalled()
  })

  test('an aborted request stops waiting, and writes nothing', async () => {
    const db = shop()
    const api = mockApi(db, { delay: 3_600_000 })
    const controller = new AbortController()
    const init = { method: 'DELETE', signal: controller.signal }
    const [fetched, handled] = [
      api.fetch('/users/1', init),
      api.handle(new Request('http://a.test/users/1', init)),
    ]
    setTimeout(() => controller.abort())
    await expect(fetched).rejects.toMatchObject({ name: 'AbortError' })
    await expect(api.fetch('/users/1', init)).rejects.toMatchObject({ name: 'AbortError' })
    expect([(await handled).status, db.users.get(1).id]).toEqual([499, 1])
  })
})

describe('routes', () => {
  test('a schema answers with the same mock for the same URL', async () => {
    const Stats = z.object({ id: z.int(), token: z.uuid(), at: z.date() })
    const routes = { 'GET /stats/:id': Stats, 'GET /users/me': defineFactory(Stats, { defaults: { id: 0 } }) }
    const call = clientOf(mockApi(shop(), { routes }))
    const get = async (path) => (await call(`GET ${path}`)).body
    const first = await get('/stats/7?a=1&b=2')
    expect(first).toEqual({ id: 7, token: expect.any(String), at: expect.any(String) })
    expect((await get('/stats/7?a=2')).token).not.toBe(first.token)
    expect(await get('/stats/7?b=2&a=1')).toEqual(first)
    expect((await get('/users/me')).id).toBe(0)
  })

  test('a handler gets the request, and answers with data or a Response', async () => {
    const db = mockDb({
      orders: {
        schema: z.object({ id: z.int(), cents: z.string().transform(Number), isOpen: z.boolean() }),
        rows: [{ cents: '5' }],
      },
    })
    const api = mockApi(db, {
      params: { n: '_page' },
      routes: {
        'POST /echo/:a/:b': async ({ params, query, body }) => ({ params, query, body, at: new Date(0) }),
        'POST /orders/:id/cancel': ({ params }) => ({
          order: db.orders.update(Number(params.id), { isOpen: false }),
        }),
        'GET /orders/:id/again': ({ params }) => db.orders.get(Number(params.id)),
        'POST /ping': () => undefined,
        'DELETE /orders/:id': () => Response.json({ message: 'No' }, { status: 403 }),
      },
    })
    const call = clientOf(api)
    const echo = {
      params: { a: '1', b: 'x y' },
      query: { n: '1', m: ['2', '3'] },
      body: [1],
      at: '1970-01-01T00:00:00.000Z',
    }
    expect((await call('POST /echo/1/x%20y?n=1&m=2&m=3', [1])).body).toEqual(echo)
    expect((await call('POST /orders/1/cancel')).body).toEqual({
      order: { id: 1, cents: '5', isOpen: false },
    })
    const statuses = ['POST /orders/9/cancel', 'GET /orders/9/again', 'POST /ping', 'DELETE /orders/1'].map(
      async (route) => (await call(route)).status,
    )
    expect(await Promise.all(statuses)).toEqual([404, 404, 204, 403])
    expect(await api.handle(new Request('http://a.test/ping'))).toBeUndefined()
    expect(api.routes.slice(4, 7)).toEqual(['DELETE /orders/:id', 'GET /orders', 'POST /orders'])
  })

  test("a handler that throws leaves no write behind, and undoes nobody else's", async () => {
    const db = shop()
    let resume, reached
    const waiting = new Promise((resolve) => (reached = resolve))
    const routes = {
      'POST /close': async () => {
        db.users.create()
        db.products.delete(1)
        await Promise.resolve()
        db.users.update(2, { name: 'Gone' })
        db.users.update(2, { email: 'nope' })
      },
      'POST /slow': async () => {
        await new Promise((resolve) => reached((resume = resolve)))
        throw new Error('Broken')
      },
    }
    const call = clientOf(mockApi(db, { routes }))
    const before = db.$snapshot()
    expect(await call('POST /close')).toMatchObject({
      status: 422,
      body: { errors: { email: expect.any(String) } },
    })
    expect(db.$snapshot()).toEqual(before)

    const slow = call('POST /slow')
    await waiting
    await call('PATCH /users/1', { name: 'Kept' })
    resume()
    expect([(await slow).status, (await slow).body, db.users.get(1).name]).toEqual([
      500,
      { message: 'Broken' },
      'Kept',
    ])
  })
})

test('bodies: a body must pass its schema first', async () => {
  const db = mockDb({ users: z.strictObject({ id: z.int(), email: z.string() }) })
  const SignUp = z.object({ email: z.email(), password: z.string().min(8) })
  const routes = { 'POST /book': ({ body }) => body.day.getUTCFullYear() }
  const call = clientOf(
    mockApi(db, { routes, bodies: { 'POST /users': SignUp, 'POST /book': z.object({ day: z.date() }) } }),
  )
  expect(Object.keys((await call('POST /users', { password: 'short' })).body.errors)).toEqual([
    'email',
    'password',
  ])
  expect((await call('POST /users', { email: 'a@example.com', password: 'long enough' })).body).toEqual({
    id: 11,
    email: 'a@example.com',
  })
  expect((await call('PATCH /users/1', { email: 'any' })).status).toBe(200)
  expect((await call('POST /book', { day: '2030-01-01' })).body).toBe(2030)
})

test('list and params fit an API with an envelope and names of its own', async () => {
  const params = { page: '_page', size: '_limit', search: 'q', locale: false }
  const call = clientOf(mockApi(shop(), { params, list: ({ rows, ...meta }) => ({ data: ids(rows), meta }) }))
  expect((await call('GET /users?page=2&size=3&locale=de')).body).toEqual({
    data: [4, 5, 6],
    meta: { total: 20, page: 2, perPage: 3 },
  })
  expect((await call('GET /users?search=demo+user')).body).toEqual({
    data: [1],
    meta: { total: 1, page: 1, perPage: 1 },
  })
  expect((await call('GET /users/1?locale=de')).body.id).toBe(1)
})

test('fail makes requests fail until they are counted out or reset', async () => {
  const db = shop()
  const api = mockApi(db)
  const call = clientOf(api)
  const statuses = async (...routes) => {
    const all = []
    for (const route of routes) all.push((await call(route)).status)
    return all
  }
  api.fail('GET /orders', { status: 503, times: 2 })
  api.fail('DELETE /users/:id')
  expect(await statuses('GET /orders?_page=1', 'GET /orders/1', 'GET /orders', 'GET /orders')).toEqual([
    503, 200, 503, 200,
  ])
  expect(await statuses('DELETE /users/1', 'DELETE /users/1', 'GET /users/1', 'DELETE /tags/1')).toEqual([
    500, 500, 200, 200,
  ])
  api.fail('* *', { status: 401, body: { code: 'expired' } })
  expect(await call('GET /tags')).toMatchObject({ status: 401, body: { code: 'expired' } })
  api.reset()
  expect(await statuses('GET /tags/1', 'DELETE /users/1')).toEqual([200, 200])
})

test('wrong arguments are explained', () => {
  const db = shop()
  const cases = [
    [() => mockApi({}), 'a db from mockDb()'],
    [() => mockApi(db, { dealy: 1 }), 'Did you mean "delay"?'],
    [() => mockApi(db, { delay: { min: 2, max: 1 } }), '"delay"'],
    [() => mockApi(db, { base: 'localhost:3000' }), '"base"'],
    [() => mockApi(db, { routes: { '/stats': () => 1 } }), 'a method and a path'],
    [() => mockApi(db, { routes: { 'GET /stats': {} } }), 'a schema, a factory or a function'],
    [() => mockApi(db, { bodies: { 'POST /user': z.object({}) } }), 'Did you mean "POST /users"?'],
    [() => mockApi(db, { params: { page: 1 } }), 'params.page'],
    [() => mockApi(db).fail('GET /order'), 'Did you mean "GET /orders"?'],
    [() => mockApi(db).fail('GET /orders', { status: 200 }), '400 to 599'],
  ]
  for (const [work, message] of cases) expect(errorOf(work).message).toContain(message)
})
