// A contract as a whole: its state, reached through requests, handlers and controls.
import { describe, expect, test } from 'vitest'
import { defineContract, mockApi } from '../src'
import { errorOf, MAJORS } from './support'

describe.each(MAJORS)('%s', (_, z) => {
  const [text, whole] = [z.string(), z.number().int()]
  const Cook = z.object({ id: text.uuid(), name: text, email: text.email() })
  const Recipe = z.object({
    code: text,
    title: text,
    steps: text,
    course: z.enum(['soup', 'main']),
    cookId: text.uuid(),
  })
  const Tip = z.object({ id: whole, advice: text })
  const Refusal = z.object({ fault: z.object({ description: text }) })
  const One = z.object({ recipe: Recipe })
  const contract = defineContract({
    'GET /cooks': z.array(Cook),
    'GET /cooks/:id': Cook,
    'GET /me': {
      response: z.object({ user: Cook.omit({ email: true }).extend({ token: text }) }),
      auth: true,
    },
    'GET /recipes': {
      query: z.object({
        limit: whole.default(10),
        after: text.optional(),
        course: Recipe.shape.course.optional(),
      }),
      response: z.object({
        items: z.array(Recipe.omit({ steps: true })),
        total: whole,
        nextCursor: text.nullable(),
      }),
    },
    'POST /recipes': {
      body: z.object({ recipe: z.object({ title: text.min(1) }) }),
      responses: { 201: One, 400: Refusal },
      auth: true,
    },
    'GET /recipes/:code': { responses: { 200: One, 404: Refusal } },
    'PATCH /recipes/:code': { body: z.object({ recipe: Recipe.pick({ steps: true }) }), response: One },
    'DELETE /recipes/:code': { response: null },
    'POST /recipes/:code/promote': One,
    'GET /recipes/:code/tips': z.array(Tip),
    'POST /recipes/:code/tips': { body: Tip.omit({ id: true }), responses: { 201: Tip } },
    'GET /recipes/:code/tips/:id': Tip,
  })
  const tables = {
    recipes: { count: 23, rows: [{ code: 'stew', title: 'Stew', course: 'soup' }, { code: 'pie' }] },
  }

  function start(options?) {
    return withClient(mockApi(contract, { tables, ...options }))
  }

  function withClient(api) {
    const call = async (route, body?, token = 'any') => {
      const [method, path] = route.split(' ')
      const headers = token ? { Authorization: `Bearer ${token}` } : {}
      const response = await api.fetch(path, { method, headers, body: JSON.stringify(body) })
      return { status: response.status, body: response.status === 204 ? undefined : await response.json() }
    }
    return { api, call, get: async (path) => (await call(`GET ${path}`)).body }
  }

  test('pages hold every row once, as its own route shows it', async () => {
    const { get } = start()
    const rows = []
    for (let query = ''; query !== undefined && rows.length < 99;) {
      const { items, total, nextCursor } = await get(`/recipes?${query}`)
      expect(total).toBe(23)
      rows.push(...items)
      query = nextCursor === null ? undefined : new URLSearchParams({ after: nextCursor })
    }
    expect([rows.length, new Set(rows.map(({ code }) => code)).size]).toEqual([23, 23])
    for (const row of rows) {
      expect((await get(`/recipes/${row.code}`)).recipe).toMatchObject(row)
      expect((await get(`/cooks/${row.cookId}`)).id).toBe(row.cookId)
    }
  })

  test('a parameter that names a field filters', async () => {
    const { api, get } = start()
    const { items } = await get('/recipes?course=soup&limit=50')
    expect(items.map(({ code }) => code)).toEqual(
      api.db.recipes.find({ course: 'soup' }).map(({ code }) => code),
    )
  })

  test('a row is created, changed and deleted', async () => {
    const { call, get } = start()
    const { status, body } = await call('POST /recipes', { recipe: { title: 'Toast' } })
    const path = `/recipes/${body.recipe.code}`
    expect([status, body.recipe.title, await get(path)]).toEqual([201, 'Toast', body])
    await call(`PATCH ${path}`, { recipe: { steps: 'Wait.' } })
    expect((await get(path)).recipe).toEqual({ ...body.recipe, steps: 'Wait.' })
    expect((await call(`DELETE ${path}`)).status).toBe(204)
    expect(await call(`GET ${path}`)).toEqual({
      status: 404,
      body: { fault: { description: expect.stringContaining(body.recipe.code) } },
    })
  })

  test('a child stays with its parent, and earlier reads do not change it', async () => {
    const [one, other] = [start(), start()]
    await other.get('/cooks')
    await other.get('/recipes/pie/tips')
    const before = await one.get('/recipes/stew/tips')
    expect(await other.get('/recipes/stew/tips')).toEqual(before)
    const { body } = await one.call('POST /recipes/stew/tips', { advice: 'More salt' })
    expect(await one.get('/recipes/stew/tips')).toEqual([...before, body])
    expect(await one.get('/recipes/pie/tips')).toEqual(await other.get('/recipes/pie/tips'))
  })

  test('credentials are checked before the body, and neither refusal writes', async () => {
    const { api, call } = start()
    expect((await call('POST /recipes', { recipe: {} }, '')).status).toBe(401)
    expect(await call('POST /recipes', { recipe: { name: 'Toast' } })).toEqual({
      status: 400,
      body: { fault: { description: expect.stringContaining('recipe.title') } },
    })
    expect(api.db.recipes.all()).toHaveLength(23)
  })

  test('the user that `auth` gives is signed in', async () => {
    const { api, call } = start({
      auth: ({ request, db }) => db.cooks.all()[request.headers.get('Authorization').slice(7)],
    })
    const { id, name } = api.db.cooks.all()[2]
    expect((await call('GET /me', undefined, '2')).body.user).toMatchObject({ id, name })
    expect((await call('GET /me')).status).toBe(401)
  })

  describe('a handler', () => {
    test('may write, and leave the answer to next()', async () => {
      const promote = ({ params, db, next }) => {
        db.recipes.update(params.code, { course: 'main' })
        return next()
      }
      const { call } = start({ routes: { 'POST /recipes/:code/promote': promote } })
      expect((await call('POST /recipes/stew/promote')).body.recipe).toMatchObject({
        title: 'Stew',
        course: 'main',
      })
      expect((await call('POST /recipes/none/promote')).status).toBe(404)
    })

    test('overrides the answer, and not the row', async () => {
      const { api, get } = start({
        routes: { 'GET /recipes/:code': () => ({ recipe: { steps: 'Secret' } }) },
      })
      const row = api.db.recipes.get('stew')
      expect([(await get('/recipes/stew')).recipe, api.db.recipes.get('stew')]).toEqual([
        { ...row, steps: 'Secret' },
        row,
      ])
    })

    test('may return rows that have more fields than the answer', async () => {
      const { api, get } = start({
        auth: ({ db }) => db.cooks.all()[0],
        routes: {
          'GET /me': ({ user }) => ({ user: { ...user, token: 'abc' } }),
          'GET /recipes': ({ db }) => ({ items: db.recipes.find({ code: 'pie' }) }),
        },
      })
      const { id, name } = api.db.cooks.all()[0]
      expect(await get('/me')).toEqual({ user: { id, name, token: 'abc' } })
      expect((await get('/recipes')).items).toEqual([{ ...api.db.recipes.get('pie'), steps: undefined }])
    })

    test('takes the place of the write, whether it returns data or nothing', async () => {
      const { api, call } = start({
        routes: {
          'POST /recipes': () => undefined,
          'DELETE /recipes/:code': () => ({}),
          'GET /cooks/:id': () => undefined,
        },
      })
      expect(One.parse((await call('POST /recipes', { recipe: { title: 'Toast' } })).body).recipe.title).toBe(
        'Toast',
      )
      expect([(await call('DELETE /recipes/pie')).status, api.db.recipes.all().length]).toEqual([204, 23])
      expect((await call(`GET /cooks/${api.db.cooks.all()[0].id}`)).status).toBe(404)
    })

    test.each([
      [{ titel: 'x' }, 'Did you mean "title"?'],
      [{ course: 'lunch' }, 'recipe.course'],
    ])('that breaks the contract with %j is a 500 that says how', async (recipe, message) => {
      const { call } = start({ routes: { 'GET /recipes/:code': () => ({ recipe }) } })
      expect(await call('GET /recipes/stew')).toEqual({
        status: 500,
        body: { message: expect.stringContaining(message) },
      })
    })
  })

  test("a fork's scenario, writes and requests are its own", async () => {
    const { api, call, get } = start({ scenarios: { bare: ({ db }) => db.recipes.clear() } })
    await call('DELETE /recipes/pie')
    const fork = withClient(api.fork())
    expect((await fork.get('/recipes')).total).toBe(22)
    fork.api.scenario('bare')
    expect(await fork.get('/recipes')).toEqual({ items: [], total: 0, nextCursor: null })
    expect((await get('/recipes')).total).toBe(22)
    expect([api.requests.length, fork.api.requests.length]).toEqual([2, 1])
  })

  test('a lost connection rejects once', async () => {
    const { api, get } = start()
    api.fail('GET /recipes/:code', { network: true, times: 1 })
    await expect(get('/recipes/stew')).rejects.toThrow(TypeError)
    expect((await get('/recipes/stew')).recipe.title).toBe('Stew')
  })

  test('a sign-in sets the cookie that is asked for, and a sign-out ends it', async () => {
    const { fetch } = mockApi(
      defineContract({
        'POST /login': { body: z.object({ email: text, password: text }), response: Cook },
        'POST /logout': { response: null },
        'GET /me': { response: Cook, auth: { cookie: 'sid' } },
      }),
    )
    const cookieOf = async (path, body?) =>
      (await fetch(path, { method: 'POST', body })).headers.get('Set-Cookie')
    const [Cookie] = (await cookieOf('/login', '{"email":"ann@example.com","password":"any"}')).split(';')
    expect((await (await fetch('/me', { headers: { Cookie } })).json()).email).toBe('ann@example.com')
    expect(await cookieOf('/logout')).toBe('sid=; Max-Age=0; Path=/')
  })

  test('wrong options are explained', () => {
    expect(errorOf(() => start({ expose: [] })).message).toContain('"expose" is for a db')
    expect(errorOf(() => start({ scenario: {} })).message).toContain('Did you mean "scenarios"?')
    expect(errorOf(() => start({ sede: 1 })).message).toContain('Did you mean "seed"?')
  })
})
