import { createRoute, OpenAPIHono, z as hz } from '@hono/zod-openapi'
import { createORPCClient, safe } from '@orpc/client'
import { oc, type } from '@orpc/contract'
import { OpenAPILink } from '@orpc/openapi-client/fetch'
import { initClient, initContract } from '@ts-rest/core'
import * as v from 'valibot'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { z as z3 } from 'zod3'
import { contractOf, fromOrpc, fromTsRest, mockApi } from '../../src'

afterEach(() => vi.unstubAllGlobals())

describe('a ts-rest contract', () => {
  const c = initContract()
  const Post = z3.object({ id: z3.number().int(), title: z3.string().min(1), tags: z3.array(z3.string()) })
  const Problem = z3.object({ message: z3.string() })
  const posts = c.router({
    list: {
      method: 'GET',
      path: '/posts',
      query: z3.object({
        skip: z3.number().optional(),
        take: z3.number().optional(),
        ids: z3.array(z3.number()).optional(),
      }),
      responses: { 200: z3.object({ posts: z3.array(Post), count: z3.number() }) },
    },
    read: {
      method: 'GET',
      path: '/posts/:id',
      pathParams: z3.object({ id: z3.coerce.number() }),
      responses: { 200: Post, 404: Problem },
    },
    create: { method: 'POST', path: '/posts', body: Post.omit({ id: true }), responses: { 201: Post } },
    remove: { method: 'DELETE', path: '/posts/:id', body: c.noBody(), responses: { 204: c.noBody() } },
  })
  const contract = c.router(
    {
      posts,
      export: {
        method: 'GET',
        path: '/export/:year?',
        responses: { 200: c.otherResponse({ contentType: 'text/csv', body: z3.string() }) },
      },
      ping: { method: 'POST', path: '/ping', body: c.type(), responses: { 200: c.type() } },
    },
    {
      pathPrefix: '/api',
      baseHeaders: z3.object({ 'x-app': z3.string() }),
      commonResponses: { 400: Problem },
    },
  )
  const clientOf = (options) => {
    vi.stubGlobal('fetch', mockApi(fromTsRest(contract)).fetch)
    return initClient(contract, { baseUrl: 'http://localhost', baseHeaders: { 'x-app': 'web' }, ...options })
  }

  test.each([false, true])('is served with state to its own client (jsonQuery: %s)', async (jsonQuery) => {
    const client = clientOf({ jsonQuery })
    const made = await client.posts.create({ body: { title: 'Hello', tags: ['a'] } })
    expect(made).toMatchObject({ status: 201, body: { title: 'Hello', tags: ['a'] } })
    const params = { id: made.body.id }
    expect((await client.posts.read({ params })).body).toEqual(made.body)
    const { body: page } = await client.posts.list({ query: { skip: 8, take: 5 } })
    expect([page.posts.length, page.count]).toEqual([3, 11])
    expect((await client.posts.list({ query: { ids: [1, 2] } })).status).toBe(200)
    expect((await client.posts.remove({ params })).status).toBe(204)
    expect(await client.posts.read({ params })).toMatchObject({
      status: 404,
      body: { message: expect.any(String) },
    })
  })

  test('keeps its common headers and responses', async () => {
    const refused = await clientOf({ baseHeaders: {} }).posts.list()
    expect(refused).toMatchObject({ status: 400, body: { message: expect.stringContaining('x-app') } })
  })

  test('may have optional parameters, other media types and bare types', async () => {
    const client = clientOf()
    for (const params of [{}, { year: '2030' }])
      expect(await client.export({ params })).toMatchObject({ status: 200, body: expect.any(String) })
    expect(await client.ping({ body: { any: 1 } })).toMatchObject({ status: 200, body: {} })
  })

  test('is recognised, and anything else in it is named', () => {
    expect(contractOf(contract).operations).toHaveLength(7)
    expect(() => fromTsRest({ posts: { ...posts, limit: 5 } })).toThrow(
      '"posts.limit" of the contract must be a ts-rest route',
    )
  })
})

describe('an oRPC contract', () => {
  const Planet = z.object({ id: z.int().min(1), name: z.string().min(1), moons: z.int().min(0) })
  const key = Planet.pick({ id: true })
  const contract = {
    planets: {
      list: oc
        .route({ method: 'GET', path: '/planets' })
        .input(v.object({ limit: v.optional(v.number()) }))
        .output(z.array(Planet)),
      find: oc
        .route({ method: 'GET', path: '/planets/{id}' })
        .input(key)
        .output(Planet)
        .errors({ NOT_FOUND: { data: key } }),
      create: oc
        .route({ path: '/planets', successStatus: 201 })
        .input(Planet.omit({ id: true }))
        .output(Planet),
      rename: oc
        .route({ method: 'PATCH', path: '/planets/{id}' })
        .input(Planet.omit({ moons: true }))
        .output(Planet),
      remove: oc.route({ method: 'DELETE', path: '/planets/{id}' }).input(key),
      replace: oc
        .route({
          method: 'PUT',
          path: '/planets/{id}',
          inputStructure: 'detailed',
          outputStructure: 'detailed',
        })
        .input(z.object({ params: key, body: Planet.omit({ id: true }) }))
        .output(z.object({ status: z.literal(202), headers: z.object({ etag: z.string() }), body: Planet })),
    },
    system: { ping: oc.input(type()).output(z.object({ uptime: z.number() })) },
  }
  const clientOf = () => {
    const api = mockApi(fromOrpc(contract))
    return createORPCClient(
      new OpenAPILink(contract, { url: 'http://localhost', fetch: (request) => api.fetch(request) }),
    )
  }

  test('is served with state to its own client', async () => {
    const { planets } = clientOf()
    const { id } = await planets.create({ name: 'Vulcan', moons: 0 })
    await planets.rename({ id, name: 'Ceres' })
    expect(await planets.find({ id })).toEqual({ id, name: 'Ceres', moons: 0 })
    expect(await planets.list({ limit: 3 })).toHaveLength(3)
    expect(await planets.replace({ params: { id }, body: { name: 'Eris', moons: 1 } })).toMatchObject({
      status: 202,
      headers: { etag: expect.any(String) },
      body: { id, name: 'Eris', moons: 1 },
    })
    await planets.remove({ id })
    expect(await safe(planets.find({ id }))).toMatchObject({
      isDefined: true,
      error: { code: 'NOT_FOUND', status: 404 },
    })
  })

  test('refuses bad input as oRPC does', async () => {
    const { error } = await safe(clientOf().planets.create({ name: '', moons: 0 }))
    expect(error).toMatchObject({ code: 'BAD_REQUEST', data: { issues: [{ path: ['name'] }] } })
  })

  test('has a path for a procedure that states none, and is recognised', async () => {
    expect(await clientOf().system.ping({ any: 1 })).toEqual({ uptime: expect.any(Number) })
    expect(contractOf(contract).operations.at(-1)).toMatchObject({ method: 'POST', path: '/system/ping' })
  })
})

test('a Hono zod-openapi app is served from its schemas, and its handlers never run', async () => {
  const json = (schema) => ({ description: '', content: { 'application/json': { schema } } })
  const handler = () => expect.unreachable()
  const Room = hz
    .object({ id: hz.int(), floor: hz.int().refine((n) => n !== 13, 'There is no floor 13') })
    .openapi('Room')
  const rooms = new OpenAPIHono()
    .openapi(
      createRoute({
        method: 'post',
        path: '/',
        security: [{ key: [] }],
        request: { body: json(Room.omit({ id: true })) },
        responses: { 201: json(Room) },
      }),
      handler,
    )
    .openapi(
      createRoute({
        method: 'get',
        path: '/{id}',
        request: { params: hz.object({ id: hz.coerce.number() }) },
        responses: { 200: { ...json(Room), headers: hz.object({ etag: hz.string() }) } },
      }),
      handler,
    )
  const app = new OpenAPIHono().basePath('/api').route('/rooms', rooms)
  app.openAPIRegistry.registerComponent('securitySchemes', 'key', {
    type: 'apiKey',
    in: 'header',
    name: 'X-Key',
  })

  const api = mockApi(contractOf(app))
  const post = (floor, headers = { 'x-key': 'k' }) =>
    api.fetch('/api/rooms', {
      method: 'POST',
      headers: { ...headers, 'content-type': 'application/json' },
      body: JSON.stringify({ floor }),
    })
  expect((await post(2, {})).status).toBe(401)
  expect(await (await post(13)).text()).toContain('There is no floor 13')
  const { id } = await (await post(2)).json()
  const read = await api.fetch(`/api/rooms/${id}`)
  expect([await read.json(), read.headers.has('etag')]).toEqual([{ id, floor: 2 }, true])
})

test('contractOf passes over anything else', () => {
  const loop = {}
  loop.self = loop
  for (const value of [
    undefined,
    null,
    1,
    'openapi',
    {},
    [],
    loop,
    z.object({ path: z.string() }),
    { a: { method: 'GET' } },
  ])
    expect(contractOf(value)).toBeUndefined()
})
