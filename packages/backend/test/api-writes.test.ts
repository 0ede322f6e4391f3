import { describe, expect, test } from 'vitest'
import { mockApi, mockDb, toWire } from '../src'
import { clientOf, MAJORS, REF_DATE, shop } from './support'

describe.each(MAJORS)('%s', (_, z) => {
  const id = z.number().int()
  const start = () => {
    const db = shop(z)
    return { db, call: clientOf(mockApi(db, { base: '/api' })) }
  }

  test('POST generates what is required, and nothing else', async () => {
    const Post = z.object({
      id: z.string().uuid().optional(),
      title: z.string(),
      userId: id,
      draft: z.boolean().default(true),
      summary: z.string().optional(),
      deletedAt: z.date().nullable(),
      seo: z.object({ slug: z.string(), image: z.string().optional() }),
      createdAt: z.date().default(() => new Date()),
    })
    const db = mockDb({ users: z.object({ id }), posts: Post }, { realistic: false })
    const { status, body, headers } = await clientOf(mockApi(db, { base: '/api' }))('POST /posts', {
      title: 'Hi',
      stray: 1,
    })
    const expected = {
      title: 'Hi',
      draft: true,
      deletedAt: null,
      seo: { slug: expect.any(String) },
      createdAt: REF_DATE.toJSON(),
    }
    expect([status, body]).toEqual([
      201,
      { ...expected, id: expect.any(String), userId: db.users.get(body.userId).id },
    ])
    expect(toWire(db.posts.get(body.id))).toEqual(body)
    expect(headers.get('Location')).toBe(`/api/posts/${body.id}`)
  })

  test('POST below a parent names it', async () => {
    const { call } = start()
    expect(await call('POST /users/7/orders', { status: 'open' })).toMatchObject({
      status: 201,
      body: { buyerId: 7 },
    })
  })

  test.each(['PATCH', 'PUT'])('%s merges', async (method) => {
    const { db, call } = start()
    const before = toWire(db.users.get(2))
    const { body } = await call(`${method} /users/2`, { address: { city: 'Oslo' } })
    expect(body).toEqual({
      ...before,
      address: { ...before.address, city: 'Oslo' },
      updatedAt: REF_DATE.toJSON(),
    })
    expect((await call('GET /users/2')).body).toEqual(body)
  })

  test('a client may send back all that it was given', async () => {
    const User = z.object({ id, name: z.string() }).strict()
    const Post = z
      .object({
        id,
        title: z.string(),
        userId: id,
        owner: id,
        editorId: id,
        editor: User,
        updatedAt: z.date(),
      })
      .strict()
    const db = mockDb({
      users: User,
      posts: { schema: Post, refs: { owner: 'users' } },
      comments: z.object({ id, postId: id }),
    })
    const call = clientOf(mockApi(db))
    const { body: got } = await call('GET /posts/1?_embed=comments&_expand=user&_expand=owner')
    expect(got.owner).toEqual(db.users.get(db.posts.get(1).owner))
    const before = db.posts.get(1)
    db.users.update(before.editorId, { name: 'Changed since' })
    expect((await call('PUT /posts/1', { ...got, id: '1', title: 'New' })).status).toBe(200)
    expect(db.posts.get(1)).toEqual({
      ...before,
      title: 'New',
      editor: db.users.get(before.editorId),
      updatedAt: new Date(+REF_DATE + 1000),
    })

    const other = (before.editorId % 10) + 1
    expect((await call('PUT /posts/1', { ...got, editorId: other })).body.editor).toEqual(db.users.get(other))
  })

  test('DELETE gives the row, and cascades', async () => {
    const { db, call } = start()
    const user = toWire(db.users.get(1))
    expect(await call('DELETE /users/1')).toMatchObject({ status: 200, body: user })
    expect([(await call('GET /users/1')).status, db.orders.find({ buyerId: 1 })]).toEqual([404, []])
  })

  test('a 422 names every field that is wrong', async () => {
    const { call } = start()
    const { status, body } = await call('POST /orders', { status: 'lost', items: [{ quantity: 0 }], note: 5 })
    expect([status, Object.keys(body.errors)]).toEqual([422, ['status', 'items.0.quantity', 'note']])
    expect(body.message).toMatch(/^status: .* \(and 2 more\)$/)
    expect((await call('PATCH /orders/1', { buyerId: 99 })).body.errors).toEqual({
      buyerId: '"users" has no row with the key 99',
    })
  })

  test("a refinement's message reaches its field", async () => {
    const schema = z
      .object({ id, from: id, to: id })
      .strict()
      .refine((row) => row.from < row.to, { path: ['to'], message: 'Too early' })
    const call = clientOf(mockApi(mockDb({ spans: { schema, rows: [{ from: 1, to: 2 }] } })))
    expect((await call('PATCH /spans/1', { from: 5 })).body).toEqual({
      message: 'to: Too early',
      errors: { to: 'Too early' },
    })
    expect(Object.keys((await call('POST /spans', { stray: 5 })).body.errors)).toEqual(['stray'])
  })

  const nested = (levels) => `{"address":${'['.repeat(levels - 1)}${']'.repeat(levels - 1)}}`
  test.each([
    ['malformed JSON', 'POST /users', '{"name":', 400],
    ['an unknown parameter', 'DELETE /users/1?force=1', undefined, 400],
    ['no such row', 'PATCH /users/99', {}, 404],
    ['no such row to delete', 'DELETE /users/99', undefined, 404],
    ['__proto__ as a table', 'POST /__proto__', {}, 404],
    ['a wrong method', 'DELETE /users', undefined, 405],
    ['a duplicate key', 'POST /users', { id: 1 }, 409],
    ['another row’s key', 'PUT /users/2', { id: 1 }, 409],
    ['a huge body', 'POST /users', { name: 'x'.repeat(10 * 1024 * 1024) }, 413],
    ['201 levels', 'POST /users', nested(201), 413],
    ['100,000 levels', 'POST /users', nested(100_000), 413],
    ['200 levels', 'POST /users', nested(200), 422],
    ['an array', 'POST /users', [{}], 422],
    ['null', 'PATCH /users/1', 'null', 422],
    ['a new key', 'PUT /users/2', { id: 99 }, 422],
    ['null for a required field', 'PATCH /users/1', { name: null }, 422],
    ['__proto__ as a key', 'POST /users', '{"address":{"__proto__":{"isAdmin":true}}}', 422],
    ['an imitation of list()', 'POST /orders', { items: { '~mocksmith': 'list', count: 9 } }, 422],
  ])('%s gets its status and changes nothing', async (_, route, body, status) => {
    const { db, call } = start()
    const before = db.$snapshot()
    expect(await call(route, body)).toMatchObject({ status, body: { message: expect.any(String) } })
    expect(db.$snapshot()).toEqual(before)
    expect({}.isAdmin).toBeUndefined()
  })

  test('a duplicate and a restricted delete are a 409', async () => {
    const db = mockDb({
      users: { schema: z.object({ id, email: z.string() }), unique: ['email'] },
      bills: { schema: z.object({ id, userId: id }), rows: [{ userId: 1 }], onDelete: 'restrict' },
    })
    const call = clientOf(mockApi(db))
    const { email } = db.users.get(1)
    expect(await call('PATCH /users/2', { email })).toMatchObject({
      status: 409,
      body: { errors: { email: expect.stringContaining(email) } },
    })
    expect((await call('DELETE /users/1')).status).toBe(409)
  })
})
