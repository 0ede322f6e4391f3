import { describe, expect, test } from 'vitest'
import { z as z4 } from 'zod'
import { mockApi, mockDb, toWire } from '../src'
import { clientOf, ids, MAJORS, shop } from './support'

describe.each(MAJORS)('%s', (_, z) => {
  const id = z.number().int()
  const Thing = z.object({
    id,
    name: z.string(),
    size: z.number(),
    big: z.bigint(),
    isOn: z.boolean(),
    at: z.date(),
    seenAt: z.string().datetime({ offset: true }),
    note: z.string().nullable(),
    labels: z.array(z.string()),
    owner: z.object({ name: z.string() }),
    parts: z.array(z.object({ code: z.string() })),
    extra: z.record(z.string(), z.any()),
    sounds_like: z.string(),
  })
  const row = (name, size, big, isOn, at, seenAt, note, labels, owner, code, extra, sounds) => ({
    ...{ name, size, big, isOn, at: new Date(at), seenAt, note, labels, owner: { name: owner } },
    ...{ parts: [{ code }], extra, sounds_like: sounds },
  })
  const rows = [
    row(
      'Lamp (a.b)',
      9,
      9n,
      true,
      '2025-01-01',
      '2025-01-01T12:00:00+05:00',
      null,
      ['x', 'y'],
      'Ann',
      'p1',
      { n: 1 },
      'hum',
    ),
    row(
      'Desk',
      10,
      2n ** 60n,
      false,
      '2025-06-01',
      '2025-01-01T08:00:00Z',
      'old',
      ['y'],
      'Bo',
      'p2',
      { n: 2 },
      'hummus',
    ),
    row(
      'LAMPSHADE',
      100,
      2n ** 60n + 1n,
      true,
      '2025-12-01',
      '2025-01-02T00:00:00Z',
      'new',
      [],
      'Ann',
      'p2',
      {},
      'buzz',
    ),
  ]
  const call = clientOf(mockApi(mockDb({ things: { schema: Thing, rows } })))

  test.each([
    ['', [1, 2, 3]],
    ['name=Desk&name=LAMPSHADE', [2, 3]],
    ['id[]=1&id[]=3', [1, 3]],
    ['size=10.0', [2]],
    ['size=ten', []],
    ['isOn=false', [2]],
    ['isOn=true&size_gt=9', [3]],
    [`big=${2n ** 60n + 1n}`, [3]],
    [`big_lte=${2n ** 60n}`, [1, 2]],
    ['size_gte=10&size_lt=100', [2]],
    ['size_gte=', [1, 2, 3]],
    ['size_ne=9&size_ne=10', [3]],
    ['at=2025-06-01T00:00:00.000Z', [2]],
    ['at_gte=2025-06-01', [2, 3]],
    ['at_lt=2025-06', [1]],
    ['seenAt_lt=2025-01-01T09:30:00+02:00', [1]],
    ['note=null', [1]],
    ['note_ne=null', [2, 3]],
    ['labels=y', [1, 2]],
    ['labels_ne=x', [2, 3]],
    ['owner.name=Ann', [1, 3]],
    ['parts.code=p2', [2, 3]],
    ['parts[0].code=p1', [1]],
    ['extra.n_gte=2', [2]],
    ['name_like=lamp', [1, 3]],
    ['name_like=(a.b', [1]],
    ['name_like=.*', []],
    ['name_like=[', []],
    ['sounds_like=hum', [1]],
    ['q=ANN', [1, 3]],
    ['q=p2&isOn=true', [3]],
    ['q=owner', []],
    ['q=', [1, 2, 3]],
    ['_sort=size&_order=DESC', [3, 2, 1]],
    ['_sort=big&_order=desc', [3, 2, 1]],
    ['_sort=seenAt', [1, 2, 3]],
    ['_sort=note', [3, 2, 1]],
    ['_sort=owner.name,size&_order=desc,ASC', [2, 1, 3]],
    ['_start=1&_end=2', [2]],
    ['_start=1', [2, 3]],
    ['_start=1&_limit=1', [2]],
    ['_start=2&_end=1', []],
    ['_page=2&_limit=2', [3]],
    ['_page=9007199254740991', []],
    ['_limit=0', []],
    ['_=1700000000', [1, 2, 3]],
  ])('GET /things?%s', async (query, expected) => {
    const { status, body } = await call(`GET /things?${query}`)
    expect([status, ids(body)]).toEqual([200, expected])
  })

  test.each([
    ['nmae=x', 'Did you mean "name"?'],
    ['szie_gte=1', 'Did you mean "size"?'],
    ['owner.nam=x', 'Did you mean "owner.name"?'],
    ['page=2', 'Did you mean "_page"?'],
    ['_sort=nme', 'Did you mean "name"?'],
    ['_sort=name&_order=up', 'asc or desc'],
    ['_embed=parts', 'Cannot embed'],
    ['__proto__=1', 'Unknown parameter'],
    ['constructor.name=Object', 'Unknown parameter'],
    ['owner.__proto__.x=1', 'Unknown parameter'],
    ['_page=0', 'whole number'],
    ['_page=-1', 'whole number'],
    ['_limit=1e9', 'whole number'],
    ['_start=NaN', 'whole number'],
    ['_end=99999999999999999999999', 'whole number'],
  ])('GET /things?%s is a 400', async (query, message) => {
    expect(await call(`GET /things?${query}`)).toMatchObject({
      status: 400,
      body: { message: expect.stringContaining(message) },
    })
  })

  test('a list has its total and links to its pages', async () => {
    const { headers } = await call('GET /things?size_gt=0&_page=2&_limit=1')
    expect(headers.get('X-Total-Count')).toBe('3')
    expect(headers.get('Link')).toContain('/things?size_gt=0&_page=3&_limit=1>; rel="next"')
  })

  test('an instance that JSON can stand for is read back', async () => {
    const things = z.object({
      id,
      at: z.instanceof(Date),
      url: z.instanceof(URL),
      bytes: z.instanceof(Uint8Array),
    })
    const call = clientOf(mockApi(mockDb({ things })))
    const body = { at: '2020-02-03T04:05:06.000Z', url: 'https://example.com/a', bytes: [0, 255] }
    expect(await call('POST /things', body)).toMatchObject({ status: 201, body })
    const wrong = await call('POST /things', { at: 'soon', url: 'here', bytes: [256] })
    expect(Object.keys(wrong.body.errors)).toEqual(['at', 'url', 'bytes'])
  })

  test('the wire carries the input, with dates and bigints as text both ways', async () => {
    const schema = z.object({
      id: z.bigint(),
      at: z.date(),
      cents: z.string().transform(Number),
      seen: z.set(z.date()),
      stock: z.map(z.bigint(), z.date()),
      pair: z.tuple([z.string(), z.date()]),
      either: z.union([z.date(), z.literal('never')]),
    })
    const db = mockDb({ things: schema })
    const call = clientOf(mockApi(db))
    const at = '2020-02-03T04:05:06.000Z'
    const body = {
      id: '9007199254740993',
      at,
      cents: '5',
      seen: [at],
      stock: [['1', at]],
      pair: [at, at],
      either: at,
    }
    expect(await call('POST /things', body)).toMatchObject({ status: 201, body })
    expect((await call('GET /things/9007199254740993')).body).toEqual(body)
    const date = new Date(at)
    const stored = {
      id: 9007199254740993n,
      at: date,
      cents: 5,
      seen: new Set([date]),
      stock: new Map([[1n, date]]),
      pair: [at, date],
      either: date,
    }
    expect(db.things.get(9007199254740993n)).toEqual(stored)
    expect((await call('PATCH /things/1', { at: '2025-02-31', id: '1' })).body.errors).toEqual({
      at: expect.any(String),
    })
  })
})

describe('related rows', () => {
  const db = shop()
  const call = clientOf(mockApi(db, { base: '/api' }))
  const get = async (path) => (await call(`GET ${path}`)).body

  test('_embed gives children, and _expand or _embed the parent', async () => {
    expect((await get('/users/1?_embed=orders&_embed=reviews')).orders).toEqual(
      toWire(db.orders.find({ buyerId: 1 })),
    )
    const buyer = toWire(db.users.get(db.orders.get(1).buyerId))
    for (const query of ['_expand=buyer', '_embed=buyer'])
      expect((await get(`/orders?${query}`))[0].buyer).toEqual(buyer)
    expect((await get('/orders/1?_expand=user')).user).toEqual(buyer)
    expect(ids((await get('/products/1?_embed=tags')).tags)).toEqual(db.products.get(1).tagIds)
  })

  test("a parent's rows are a list like any other", async () => {
    const paid = db.orders.find({ buyerId: 1, status: 'paid' })
    const { body, headers } = await call('GET /users/1/orders?status=paid&_sort=id&_order=desc&_limit=1')
    expect([ids(body), headers.get('X-Total-Count')]).toEqual([ids(paid).slice(-1), String(paid.length)])
    expect(ids(await get('/products/2/orders'))).toEqual(
      ids(db.orders.find(({ items }) => items.some((item) => item.productId === 2))),
    )
    expect((await call('GET /users/99/orders')).status).toBe(404)
  })

  test('a filter follows a reference', async () => {
    expect(ids(await get('/orders?buyer.name=Demo+User'))).toEqual(ids(db.orders.find({ buyerId: 1 })))
  })

  test('keys may have any characters, and several parts', async () => {
    const key = 'a/b c,%d?é'
    const db = mockDb({
      files: { schema: z4.object({ id: z4.string() }), rows: [{ id: key }] },
      versions: {
        schema: z4.object({ n: z4.int(), lang: z4.string() }),
        key: ['n', 'lang'],
        rows: [{ n: 2, lang: 'en' }],
      },
    })
    const call = clientOf(mockApi(db))
    expect((await call(`GET /files/${encodeURIComponent(key)}`)).body).toEqual({ id: key })
    expect((await call('GET /versions/2,en/')).body).toEqual({ n: 2, lang: 'en' })
    for (const path of ['/files/__proto__', '/files/%E0%A4%A', '/versions/2'])
      expect((await call(`GET ${path}`)).status).toBe(404)
  })
})
