import { once } from 'node:events'
import { get, type IncomingMessage } from 'node:http'
import { describe, expect, test } from 'vitest'
import { ANN, createProject, SHOP } from './support'

const project = createProject({
  'schemas.ts': SHOP,
  'api.cjs': `
    const { mockApi, mockDb } = require('@mocksmith/backend')
    const { User } = require('./schemas')
    const db = mockDb({ users: User })
    const api = mockApi(db, {
      base: 'https://api.example.com/v1',
      delay: 600000,
      routes: {
        'POST /promote/:id': ({ params }) => db.users.update(Number(params.id), { name: 'Promoted' }),
        'GET /stray': () => (Promise.reject(new Error('stray')), new Response('text', { headers: { 'x-own': '1' } })),
      },
    })
    api.fail('GET /users', { status: 503, times: 1 })
    module.exports = { api }`,
})

async function statusFor(url: string, host: string) {
  const [response] = (await once(get(`${url}/users`, { headers: { host } }), 'response')) as [IncomingMessage]
  return response.resume().statusCode
}

describe('a file of plain schemas', () => {
  const started = project.serve('schemas.ts --cors https://app.example.com/ --allow-host api.test')

  test('is an API on loopback, which prints its URL, its routes and each request', async () => {
    const server = await started
    expect((await server.send('POST', '/users', ANN)).status).toBe(201)
    expect(await server.get('/users/11')).toMatchObject(ANN)
    expect((await server.get('/user')).message).toContain('/orders, /products, /users')
    expect(server.output.stdout).toMatch(/^http:\/\/127\.0\.0\.1:\d+\n$/)
    await expect
      .poll(() => server.output.stderr)
      .toMatch(/\/users +GET POST +\(10 rows\).*POST \/users 201 \d+ ms\n.*GET \/user 404/s)
  })

  test('takes a body of no stated length, and a request with none', async () => {
    const server = await started
    const body = new Blob([JSON.stringify(ANN)]).stream()
    const created = await fetch(`${server.url}/users`, {
      method: 'POST',
      body,
      duplex: 'half',
    } as RequestInit)
    const user = await created.json()
    expect(await (await server.send('DELETE', `/users/${user.id}`)).json()).toMatchObject(ANN)
  })

  test('has the dates of today', async () => {
    const user = await (await (await started).send('POST', '/users', ANN)).json()
    expect(Math.abs(Date.parse(user.createdAt) - Date.now())).toBeLessThan(2 * 86_400_000)
  })

  test.each(['http://localhost:5173', 'http://127.0.0.1:8080', 'http://[::1]', 'https://app.example.com'])(
    'admits pages of %s',
    async (origin) => {
      const { url } = await started
      const { headers } = await fetch(`${url}/users`, { headers: { origin } })
      expect(headers.get('access-control-allow-origin')).toBe(origin)
      expect(headers.get('access-control-expose-headers')).toContain('X-Total-Count')
      const asked = {
        origin,
        'access-control-request-method': 'PATCH',
        'access-control-request-headers': 'authorization',
      }
      const preflight = await fetch(`${url}/users/1`, { method: 'OPTIONS', headers: asked })
      expect(Object.fromEntries(preflight.headers)).toMatchObject({
        'access-control-allow-methods': 'PATCH',
        'access-control-allow-headers': 'authorization',
      })
    },
  )

  test.each(['https://other.example', 'http://localhost.other.example', 'http://app.example.com', 'null'])(
    'lets no page of %s read or write',
    async (origin) => {
      const server = await started
      const response = await fetch(`${server.url}/users`, {
        method: 'POST',
        headers: { origin },
        body: '{"name":"Intruder"}',
      })
      expect([response.status, response.headers.get('access-control-allow-origin')]).toEqual([403, null])
      expect(await server.get('/users?name=Intruder')).toEqual([])
    },
  )

  test.each([
    ['localhost:3000', 200],
    ['api.test', 200],
    ['other.example', 403],
    ['127.0.0.1.other.example', 403],
  ])('answers the Host %s with %i', async (host, status) => {
    expect(await statusFor((await started).url, host)).toBe(status)
  })

  test('says when its port is busy, and makes no state file then', async () => {
    const { port } = new URL((await started).url)
    expect(await project.run(`serve schemas.ts --port ${port} --state state.json`)).toEqual({
      code: 1,
      stdout: '',
      stderr: expect.stringContaining(`Port ${port} is already in use`),
    })
    expect(project.list()).not.toContain('state.json')
  })
})

test("the user's own api keeps its routes and failures, under the flags", async () => {
  const server = await project.serve('api.cjs --delay 0 -n 3 --seed 2')
  expect((await server.send('GET', '/v1/users')).status).toBe(503)
  await server.send('POST', '/v1/promote/2')
  const stray = await fetch(`${server.url}/v1/stray`, { headers: { origin: 'http://localhost' } })
  expect([await stray.text(), stray.headers.get('access-control-expose-headers')]).toEqual([
    'text',
    expect.stringContaining('x-own'),
  ])
  await expect.poll(() => server.output.stderr).toContain('error: stray')
  expect(await server.get('/v1/users')).toMatchObject([{}, { name: 'Promoted' }, {}])
})

test('--base and --delay apply to the API, and not to the page', async () => {
  const { url } = await project.serve('schemas.ts --base /api --delay 600000')
  await expect(fetch(`${url}/api/users`, { signal: AbortSignal.timeout(300) })).rejects.toThrow(/timeout/)
  expect([(await fetch(`${url}/users`)).status, (await fetch(url)).status]).toEqual([404, 200])
})
