import { once } from 'node:events'
import { request as rawRequest } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { brotliCompressSync, gzipSync } from 'node:zlib'
import { expect, test, vi } from 'vitest'
import { createProject } from '../support'
import { BILLING, billingAnswers, customer, realApi } from './support'

const project = createProject({
  ...BILLING,
  'db.ts': `import { mockDb } from '@mocksmith/backend'
    import { z } from 'zod'
    export const db = mockDb({
      users: z.object({ id: z.int() }),
      tags: z.object({ id: z.int() }),
      posts: z.object({ id: z.int(), userId: z.int(), tagId: z.int() }),
    })`,
})

/** With nothing added, resolved or unpacked on the way. */
async function raw(url, options, body) {
  const [response] = await once(rawRequest(url, options).end(body), 'response')
  return { status: response.statusCode, headers: response.headers, body: await buffer(response) }
}

const proxying = async (answers, file, ...routes) => {
  const real = await realApi(answers)
  return {
    real,
    ...(await project.serve(file, '--proxy', real.url, ...routes.flatMap((route) => ['--real', route]))),
  }
}

test('a real route is forwarded, and the mocked ones take its ids', async () => {
  const { real, get, send } = await proxying(
    billingAnswers(),
    'contract.ts',
    'GET /customers',
    'GET /customers/:id',
  )
  expect(await get('/customers/cus_1')).toEqual(customer('cus_1'))
  expect(await (await send('POST', '/invoices', { customerId: 'cus_1' })).json()).toMatchObject({
    customerId: 'cus_1',
  })
  expect(await get('/customers/cus_9/invoices')).toContainEqual(
    expect.objectContaining({ customerId: 'cus_9' }),
  )
  expect(real.calls()).toEqual(['GET /customers/cus_1'])
})

test("a db's rows take any id of a real table, and of no other", async () => {
  const { send } = await proxying({}, 'db.ts', 'GET /users*')
  expect(await (await send('POST', '/posts', { userId: 4711 })).json()).toMatchObject({ userId: 4711 })
  expect((await send('GET', '/posts/11')).status).toBe(200)
  expect((await send('POST', '/posts', { tagId: 4711 })).status).toBe(422)
})

test('bodies, cookies, compression and errors pass unchanged', async () => {
  const [sent, packed] = [Buffer.from([0, 255, 128, 10]), gzipSync('teapot')]
  let arrived
  const headers = {
    'set-cookie': ['a=1; HttpOnly', 'b=2, 3'],
    'content-encoding': 'gzip',
    'content-type': 'text/plain',
    'content-length': `${packed.length}`,
  }
  const { real, url } = await proxying(async (request, reply) => {
    arrived = await buffer(request)
    reply.writeHead(418, headers).end(packed)
  }, 'contract.ts')
  const own = { cookie: 'sid=1; b=2', authorization: 'Bearer x', 'content-type': 'application/octet-stream' }
  for (const [method, framing] of [
    ['PUT', {}],
    ['DELETE', { 'transfer-encoding': 'chunked' }],
  ]) {
    expect(
      await raw(`${url}/not/mocked?a=%20&a`, { method, headers: { ...own, ...framing } }, sent),
    ).toMatchObject({ status: 418, headers, body: packed })
    expect(arrived).toEqual(sent)
    expect(real.requests.at(-1)).toMatchObject({
      method,
      url: '/not/mocked?a=%20&a',
      headers: { ...own, host: new URL(real.url).host },
    })
  }
  expect(real.requests[0].headers).not.toHaveProperty('accept-encoding')
})

test('a stream flows as it is written, and ends when the client leaves', async () => {
  let stream
  const { url } = await proxying(
    (_, reply) => (stream = reply.writeHead(200, { 'content-type': 'text/event-stream' })).write('one'),
    'contract.ts',
  )
  const reader = (await fetch(`${url}/events`)).body.pipeThrough(new TextDecoderStream()).getReader()
  expect((await reader.read()).value).toBe('one')
  stream.write('two')
  expect((await reader.read()).value).toBe('two')
  await Promise.all([reader.cancel(), once(stream, 'close')])
})

test('only the named origin is reached', async () => {
  const other = await realApi({})
  const { real, url } = await proxying(
    (_, reply) => reply.writeHead(302, { location: other.url }).end(),
    'contract.ts',
  )
  const { host } = new URL(other.url)
  for (const path of ['/away', `//${host}/away`, `${other.url}/away`])
    expect(await raw(url, { path, headers: { host } })).toMatchObject({
      status: 302,
      headers: { location: other.url },
    })
  expect([real.calls().length, other.calls()]).toEqual([3, []])
  expect((await fetch(`${url}/__mocksmith/reset`, { method: 'POST' })).ok).toBe(true)
  expect((await raw(`${url}/away`, { headers: { origin: 'https://stranger.test' } })).status).toBe(403)
  expect(real.calls()).toHaveLength(3)
})

test('drift is logged once, with no credential', async () => {
  const body = brotliCompressSync(JSON.stringify(customer('a', { plan: 'team' })))
  const { get, output } = await proxying(
    {
      '/customers/a': (_, reply) =>
        reply.writeHead(200, { 'content-type': 'application/json', 'content-encoding': 'br' }).end(body),
      '/login': (_, reply) =>
        reply.writeHead(401, { 'content-type': 'application/json' }).end('{"message":"hushed is wrong"}'),
    },
    'contract.ts',
    'GET /customers*',
  )
  for (const path of ['/customers/a?sig=hushed', '/customers/a', '/customers?api_key=hushed', '/login'])
    await get(path)
  await vi.waitFor(() => expect(output.stderr).toContain('GET /login 401'), 10_000)
  expect(output.stderr.match(/^drift.*/gm)).toEqual([
    'drift: GET /customers/:customerId  plan: expected "free" | "pro", got "team"',
    'drift: GET /customers  undeclared status: expected 200, got 404',
  ])
  expect(output.stderr).not.toContain('hushed')
})

test('a real server that is down is a 502 with the cause', async () => {
  const { real, send } = await proxying({}, 'contract.ts', '/customers')
  real.stop()
  const response = await send('GET', '/customers')
  expect([response.status, (await response.json()).message]).toEqual([
    502,
    expect.stringContaining('ECONNREFUSED'),
  ])
})

test.each([
  [['--real', 'GET /customers'], /--real needs --proxy/],
  [['--proxy', 'localhost:1'], /starts with http/],
  [['--proxy', 'http://127.0.0.1:1', '--real', 'customers'], /customers/],
])('serve refuses %j', async (flags, message) => {
  expect(await project.run('serve contract.ts --port 0', ...flags)).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(message),
  })
})
