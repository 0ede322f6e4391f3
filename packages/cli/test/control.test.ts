import { once } from 'node:events'
import { Agent, request, type IncomingMessage } from 'node:http'
import { describe, expect, test } from 'vitest'
import { createProject, NOTES_API } from './support'

/** A server of the notes, and a client for it or for one of its sessions. */
async function served(flags = '', files = {}) {
  const project = createProject({ 'api.ts': NOTES_API, ...files })
  const server = await project.serve(`api.ts ${flags}`)
  const client = (headers: Record<string, string> = {}) => {
    const send = (method: string, path: string, body?: unknown) =>
      fetch(server.url + path, {
        method,
        body: JSON.stringify(body),
        headers: { 'content-type': 'application/json', ...headers },
      })
    return {
      send,
      control: (name: string, body?: unknown) => send('POST', `/__mocksmith/${name}`, body),
      status: async (path = '/notes/1') => (await send('GET', path)).status,
      count: async () => (await (await send('GET', '/notes?limit=99')).json()).data.length,
    }
  }
  return {
    project,
    server,
    client,
    main: client(),
    session: (name: string) => client({ 'x-mocksmith-session': name }),
  }
}

describe('the controls', () => {
  const started = served()

  test('fail, delay, apply a scenario and reset, and are never failed or delayed themselves', async () => {
    const { server, main } = await started
    await main.control('fail', { route: '* *', status: 429, headers: { 'retry-after': '3' } })
    expect((await main.send('GET', '/notes')).headers.get('retry-after')).toBe('3')
    await main.control('delay', { route: '* *', ms: 600_000 })
    await expect(fetch(`${server.url}/notes`, { signal: AbortSignal.timeout(200) })).rejects.toThrow(
      /timeout/,
    )
    await main.control('scenario', { name: 'empty' })
    expect(await main.count()).toBe(0)
    await main.control('reset')
    expect(await main.count()).toBe(10)
  })

  test('lose a connection, and log that', async () => {
    const { server, main } = await started
    await main.control('fail', { route: 'GET /notes/:id', network: true, times: 1 })
    await expect(main.status()).rejects.toThrow(TypeError)
    expect(await main.status()).toBe(200)
    await expect.poll(() => server.output.stderr).toMatch(/GET \/notes\/1 lost \d+ ms/)
  })

  test.each([
    ['scenario', { name: 'emty' }, 400, 'Did you mean "empty"?'],
    ['fail', { route: 'GET /note' }, 400, 'Did you mean "GET /notes"?'],
    ['fail', { route: 'GET /notes', staus: 500 }, 400, 'Did you mean "status"?'],
    ['delay', { route: 'GET /notes' }, 400, '"ms": 2000'],
    ['delay', [], 400, 'it is not an object'],
    ['rest', {}, 404, 'Did you mean "reset"?'],
  ])('refuse %s %j', async (name, body, status, message) => {
    const response = await (await started).main.control(name, body)
    expect([response.status, (await response.json()).message]).toEqual([
      status,
      expect.stringContaining(message),
    ])
  })

  test('obey no GET, no other origin and no other host', async () => {
    const { server, main, client } = await started
    const body = { route: '* *' }
    const call = request(`${server.url}/__mocksmith/fail`, {
      method: 'POST',
      headers: { host: 'other.example' },
    })
    const [byHost] = (await once(call.end(JSON.stringify(body)), 'response')) as [IncomingMessage]
    expect([
      await main.status('/__mocksmith/reset'),
      (await client({ origin: 'https://other.example' }).control('fail', body)).status,
      byHost.resume().statusCode,
      await main.status(),
    ]).toEqual([405, 403, 403, 200])
  })
})

test('each session has its own rows and controls, which are never saved', async () => {
  const { project, main, session } = await served('--state state.json')
  const [a, b] = [session('a'), session('b')]
  await main.send('DELETE', '/notes/2')
  const saved = project.read('state.json')
  await a.send('DELETE', '/notes/1')
  await b.control('fail', { route: 'GET /notes/:id', status: 503 })
  expect([await a.status(), await b.status(), await main.status(), await a.count()]).toEqual([
    404, 503, 200, 8,
  ])
  await a.control('reset')
  expect([await a.count(), await main.count(), project.read('state.json')]).toEqual([10, 9, saved])
})

test('of more than 100 sessions, the one that has been idle longest starts afresh', async () => {
  const { session } = await served()
  for (const name of ['busy', 'idle']) await session(name).send('DELETE', '/notes/1')
  await session('busy').status()
  for (let i = 0; i < 99; i++) await session(`other ${i}`).status()
  expect([await session('busy').status(), await session('idle').status()]).toEqual([404, 200])
})

describe('--scenario', () => {
  test('holds from the start, and across a reload', async () => {
    const { project, server, main, session } = await served('--scenario empty')
    expect([await main.count(), await session('a').count()]).toEqual([0, 0])
    project.write('api.ts', `${NOTES_API}\n`)
    await expect.poll(() => server.output.stderr).toContain('Reloaded')
    expect(await main.count()).toBe(0)
  })

  test('must exist', async () => {
    expect(
      await createProject({ 'api.ts': NOTES_API }).run('serve api.ts --port 0 --scenario emty'),
    ).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('Did you mean "empty"?'),
    })
  })
})

test("neither a scenario nor a reset replaces the rows of a person's db.json", async () => {
  const notes = [{ id: 7, folderId: 1, title: 'Mine', createdAt: '2030-01-01T00:00:00Z' }]
  const { project, main, session } = await served('--state db.json --scenario empty', {
    'db.json': JSON.stringify({ notes }),
  })
  await main.send('POST', '/notes', { title: 'Another' })
  expect([await main.count(), (await main.control('scenario', { name: 'empty' })).status]).toEqual([2, 409])
  await session('a').control('scenario', { name: 'empty' })
  await main.control('reset')
  expect([await session('a').count(), JSON.parse(project.read('db.json')).notes]).toEqual([0, notes])
})

test("a contract's writes outlast a restart with --state, and a reload without", async () => {
  const { project, server, main } = await served('--state state.json')
  const note = await (await main.send('POST', '/notes', { title: 'Kept' })).json()
  await main.send('DELETE', '/notes/1')
  const all = await server.get('/notes?limit=99')
  await server.stop('SIGKILL')
  expect(await (await project.serve('api.ts --state state.json')).get('/notes?limit=99')).toEqual(all)
  expect(all.data).toContainEqual(note)

  const plain = await served()
  await plain.main.send('DELETE', '/notes/1')
  plain.project.write('api.ts', `${NOTES_API}\n`)
  await expect.poll(() => plain.server.output.stderr).toContain('Reloaded')
  expect([await plain.main.status(), await plain.main.count()]).toEqual([404, 9])
})

test('a write has the real time, unless --ref-date is given', async () => {
  const timeOf = async (flags: string) => {
    const { main } = await served(flags)
    const before = Date.now()
    const { createdAt } = await (await main.send('POST', '/notes', { title: 'Now' })).json()
    return { createdAt, isNow: Date.parse(createdAt) > before - 1000 && Date.parse(createdAt) <= Date.now() }
  }
  expect(await timeOf('')).toMatchObject({ isNow: true })
  expect(await timeOf('--ref-date 2020-05-06')).toMatchObject({
    createdAt: expect.stringMatching(/^2020-05-06/),
  })
})

test('logs a key of a body that no schema has, and keeps a connection whose body was never read', async () => {
  const { server, main } = await served()
  await main.send('POST', '/notes', { title: 'A', titel: 'B' })
  await expect
    .poll(() => server.output.stderr)
    .toContain('POST /notes: no schema has "titel", so it is dropped.')

  const agent = new Agent({ keepAlive: true, maxSockets: 1 })
  const post = async (path: string, body: string) => {
    const call = request(server.url + path, {
      method: 'POST',
      agent,
      headers: { 'content-type': 'application/json' },
    })
    const [response] = (await once(call.end(body), 'response')) as [IncomingMessage]
    await response.toArray()
    return response.statusCode
  }
  expect([await post('/nowhere', ' '.repeat(2e6)), await post('/notes', '{"title":"C"}')]).toEqual([404, 201])
  agent.destroy()
})
