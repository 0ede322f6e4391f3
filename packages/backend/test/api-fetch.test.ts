import { gzipSync } from 'node:zlib'
import fc from 'fast-check'
import { http, HttpResponse, passthrough } from 'msw'
import { setupServer } from 'msw/node'
import { describe, expect, onTestFinished, test } from 'vitest'
import { mockApi, mockDb } from '../src'
import { listen, listenerOf } from './http'
import { clientOf, ids, MAJORS } from './support'

describe.each(MAJORS)('%s', (_, z) => {
  const Task = z.object({
    id: z.number().int(),
    name: z.string(),
    isDone: z.boolean(),
    hours: z.array(z.number()),
  })
  const apiOf = (options?) => mockApi(mockDb({ tasks: Task }), options)
  const post = (body, headers?) => ({ method: 'POST', body, headers })

  test('a table takes a form, and JSON under the wrong type', async () => {
    const { fetch } = apiOf()
    const task = { name: '12', isDone: true, hours: [1.5] }
    const form = new URLSearchParams('name=12&isDone=off&isDone=on&hours=1.5')
    const multipart = new FormData()
    for (const [name, value] of form) multipart.append(name, value)
    const asCurl = post(JSON.stringify(task), { 'Content-Type': 'application/x-www-form-urlencoded' })
    for (const init of [post(form), post(multipart), asCurl])
      expect(await (await fetch('/tasks', init)).json()).toMatchObject(task)
  })

  test('a handler gets a body by its type, and can still read the request', async () => {
    const seen = []
    const routes = { 'POST /in': async ({ body, request }) => void seen.push([body, await request.blob()]) }
    const { fetch } = apiOf({ routes })
    const form = new FormData()
    form.append('scan', new File(['ink'], 'scan.txt'))
    form.append('page[number]', '2')
    for (const body of ['a,b', new Uint8Array([0, 255]), form]) await fetch('/in', post(body))
    const [[text, textCopy], [bytes, bytesCopy], [fields]] = seen
    expect([text, await textCopy.text()]).toEqual(['a,b', 'a,b'])
    expect([bytes, bytesCopy.size]).toEqual([new Uint8Array([0, 255]), 2])
    expect([fields.scan.name, await fields.scan.text(), fields.page]).toEqual([
      'scan.txt',
      'ink',
      { number: '2' },
    ])
  })

  test('a broken or endless upload is refused', async () => {
    const { fetch } = apiOf({ routes: { 'POST /in': () => 1 } })
    const broken = post('nothing', { 'Content-Type': 'multipart/form-data; boundary=x' })
    const endless = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(2 ** 20)) })
    expect((await fetch('/in', broken)).status).toBe(400)
    expect((await fetch('/in', { ...post(endless), duplex: 'half' })).status).toBe(413)
  })

  test("a path's parameter fills its field inside an envelope", async () => {
    const Team = z.object({ data: z.object({ team: z.object({ number: z.number() }) }), ok: z.boolean() })
    const { body } = await clientOf(apiOf({ routes: { 'GET /teams/:number': Team } }))('GET /teams/12')
    expect(body.data.team.number).toBe(12)
  })

  test('HEAD has the status and headers of GET, and no body', async () => {
    const { fetch } = apiOf({ routes: { 'GET /none': () => undefined } })
    const [list, none] = await Promise.all(['/tasks', '/none'].map((path) => fetch(path, { method: 'HEAD' })))
    expect([list.headers.get('X-Total-Count'), await list.text(), none.status]).toEqual(['10', '', 404])
  })

  test("json-server 1.x's paging and sorting", async () => {
    expect(ids((await clientOf(apiOf())('GET /tasks?_page=2&_per_page=3&_sort=-id')).body)).toEqual([7, 6, 5])
  })

  test('redirects are followed within the API', async () => {
    const to = (Location, status) => () => new Response(null, { status, headers: { Location } })
    const { fetch } = apiOf({
      routes: {
        'POST /seen': () => Response.redirect('http://localhost/tasks/2', 303),
        'POST /moved': async ({ request }) => (await request.text(), to('/tasks', 307)()),
        'GET /away': to('https://elsewhere.test/tasks', 302),
        'GET /loop': to('/loop', 301),
      },
    })
    const seen = await fetch('/seen', post('{}'))
    expect([seen.url, seen.redirected, (await seen.json()).id]).toEqual(['http://localhost/tasks/2', true, 2])
    expect(await (await fetch('/moved', post('{"name":"Again"}'))).json()).toMatchObject({ name: 'Again' })
    expect((await fetch('/seen', { ...post('{}'), redirect: 'manual' })).status).toBe(303)
    expect((await fetch('/away')).status).toBe(302)
    await expect(fetch('/seen', { ...post('{}'), redirect: 'error' })).rejects.toThrow(TypeError)
    await expect(fetch('/loop')).rejects.toThrow(TypeError)
  })

  test('a network error rejects', async () => {
    await expect(apiOf({ routes: { 'GET /cut': () => Response.error() } }).fetch('/cut')).rejects.toThrow(
      TypeError,
    )
  })

  test('a compressed response arrives whole, fetched or made', async () => {
    const headers = { 'Content-Encoding': 'gzip' }
    const real = await listen((_, response) => response.writeHead(200, headers).end(gzipSync('real text')))
    const routes = {
      'GET /real': () => fetch(real.url),
      'GET /own': () => new Response(gzipSync('own text'), { headers }),
    }
    const api = apiOf({ routes })
    const served = await listen(listenerOf(api))
    onTestFinished(() => [real, served].forEach(({ close }) => close()))
    expect(await (await fetch(`${served.url}/real`)).text()).toBe('real text')
    expect(await (await api.fetch('/own')).text()).toBe('own text')
  })

  test("a route may return MSW's responses", async () => {
    const real = await listen((request, response) => request.pipe(response))
    const api = apiOf({
      routes: {
        'POST /through': () => passthrough(),
        'GET /cut': () => HttpResponse.error(),
        'GET /in': () => HttpResponse.json({}, { headers: { 'Set-Cookie': 'who=ann' } }),
        'GET /who': ({ request }) => request.headers.get('Cookie'),
      },
    })
    const server = setupServer(http.all('*', ({ request }) => api.handle(request)))
    server.listen({ onUnhandledRequest: 'error' })
    onTestFinished(() => [server, real].forEach((each) => each.close()))
    expect(await (await fetch(`${real.url}/through`, post('echo'))).text()).toBe('echo')
    await expect(fetch(`${real.url}/cut`)).rejects.toThrow(TypeError)
    await fetch(`${real.url}/in`)
    expect(await (await fetch(`${real.url}/who`)).json()).toContain('who=ann')
  })
})

test('a multipart form is read as the platform reads it', async () => {
  let seen
  const routes = {
    'POST /in': async ({ body, request }) =>
      void (seen = [body, Object.fromEntries(await request.formData())]),
  }
  const { fetch } = mockApi(mockDb({}), { routes })
  const text = fc.string({ unit: fc.constantFrom('a', 'é', '-', '"', ';', ' ', '=', '\r\n') })
  const file = fc
    .tuple(fc.uint8Array(), text)
    .map(([bytes, name]) => new File([bytes], `f${name}`, { type: 'a/b' }))
  const told = async (value) =>
    typeof value === 'string' ? value : [value.name, value.type, Buffer.from(await value.arrayBuffer())]
  const fields = fc.dictionary(
    text.map((name) => `k${name}`),
    fc.oneof(text, file),
    { minKeys: 1 },
  )
  const property = fc.asyncProperty(fields, async (given) => {
    const body = new FormData()
    for (const [name, value] of Object.entries(given)) body.set(name, value)
    expect((await fetch('/in', { method: 'POST', body })).status).toBe(204)
    const [ours, theirs] = seen.map((each) =>
      Promise.all(Object.entries(each).map(async ([name, value]) => [name, await told(value)])),
    )
    expect(await ours).toEqual(await theirs)
  })
  await fc.assert(property, { seed: 1, numRuns: 60 })
})
