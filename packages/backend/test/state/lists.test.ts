import { describe, expect, test } from 'vitest'
import { MAJORS } from '../support'
import { linkIn, pagesOf, pluck, served } from './client'

describe.each(MAJORS)('%s', (_, z) => {
  const [int, text, flag] = [z.number().int(), z.string(), z.boolean()]
  const number = z.coerce.number().int()
  const Item = z.object({
    id: int,
    name: text,
    price: z.number(),
    kind: z.enum(['tool', 'toy']),
    tags: z.array(text),
    inStock: flag,
    createdAt: text.datetime(),
  })
  const items = z.array(Item)
  const ALL = Array.from({ length: 23 }, (_, i) => i + 1)
  const shop = (query, response, rows?) =>
    served(
      {
        'GET /items': { query: z.object(query), responses: { 200: response } },
        'DELETE /items/:id': { responses: { 204: null } },
      },
      { tables: { items: rows ? { rows } : { count: 23 } } },
    )
  const limit = number.default(10)

  test.each([
    [
      'page numbers',
      { page: number.default(1), per_page: limit },
      z.object({
        data: items,
        meta: z.object({
          current_page: int,
          last_page: int,
          total: int,
          from: int.nullable(),
          to: int.nullable(),
        }),
      }),
      ({ body: { meta } }) => meta.current_page < meta.last_page && `/items?page=${meta.current_page + 1}`,
      { meta: { current_page: 3, last_page: 3, total: 23, from: 21, to: 23 } },
    ],
    [
      'pages from zero',
      { page: number.default(0), size: limit },
      z.object({
        content: items,
        number: int,
        totalPages: int,
        totalElements: int,
        numberOfElements: int,
        first: flag,
        last: flag,
      }),
      ({ body }) => !body.last && `/items?page=${body.number + 1}`,
      { number: 2, totalPages: 3, totalElements: 23, numberOfElements: 3, first: false, last: true },
    ],
    [
      'offsets and links',
      { offset: number.optional(), limit },
      z.object({ count: int, next: text.nullable(), previous: text.nullable(), results: items }),
      ({ body }) => body.next,
      { count: 23, next: null, previous: 'http://localhost/items?offset=10' },
    ],
    [
      'a cursor',
      { cursor: text.optional(), limit },
      z.object({ items, nextCursor: text.nullable(), total: int }),
      ({ body }) => body.nextCursor && `/items?cursor=${body.nextCursor}`,
      { nextCursor: null, total: 23 },
    ],
    [
      'a cursor that is a number',
      { cursor: number.optional(), limit },
      z.object({ items, nextCursor: int.optional() }),
      ({ body }) => body.nextCursor && `/items?cursor=${body.nextCursor}`,
      {},
    ],
    [
      'the last key',
      { starting_after: text.optional(), limit },
      z.object({ data: items, has_more: flag }),
      ({ body }) => body.has_more && `/items?starting_after=${body.data.at(-1).id}`,
      { has_more: false },
    ],
    [
      'edges',
      { after: text.optional(), first: limit },
      z.object({
        edges: z.array(z.object({ node: Item })),
        pageInfo: z.object({ hasNextPage: flag, hasPreviousPage: flag, endCursor: text.nullable() }),
      }),
      ({ body: { pageInfo } }) => pageInfo.hasNextPage && `/items?after=${pageInfo.endCursor}`,
      { pageInfo: { hasPreviousPage: true } },
    ],
    [
      'nested parameters and links',
      { page: z.object({ number: number.default(1), size: limit }).default({ number: 1, size: 10 }) },
      z.object({
        _embedded: z.object({ items }),
        _links: z.object({ next: z.object({ href: text }).optional() }),
      }),
      ({ body }) => body._links.next?.href,
      { _links: {} },
    ],
    [
      'a Link header',
      { page: number.default(1), limit },
      { body: items, headers: { Link: text } },
      linkIn,
      {},
    ],
  ])('%s lead to each row once', async (_, query, response, next, end) => {
    const pages = await pagesOf(shop(query, response), '/items', next)
    const ids = JSON.stringify(pluck(pages, 'body')).matchAll(/"id":(\d+)/g)
    expect([pages.length, [...ids].map(([, id]) => Number(id))]).toEqual([3, ALL])
    expect(pages.at(-1).body).toMatchObject(end)
  })

  describe('a cursor', () => {
    const byCursor = () =>
      shop(
        { cursor: text.optional(), limit },
        z.object({ items, next: text.nullable(), prev: text.nullable() }),
      )

    test('leads back', async () => {
      const { read } = byCursor()
      const first = await read('/items')
      const second = await read(`/items?cursor=${first.next}`)
      expect([first.prev, (await read(`/items?cursor=${second.prev}`)).items]).toEqual([null, first.items])
    })

    test('skips no row after its own page has been deleted', async () => {
      const { read, remove } = byCursor()
      const first = await read('/items')
      for (const { id } of first.items) await remove(`/items/${id}`)
      expect(pluck((await read(`/items?cursor=${first.next}`)).items, 'id')).toEqual(ALL.slice(10, 20))
    })

    test('that no list gave is refused by name', async () => {
      expect(await byCursor().get('/items?cursor=nonsense')).toMatchObject({
        status: 422,
        body: { message: expect.stringMatching(/cursor/) },
      })
    })
  })

  test('the envelope repeats the request by name', async () => {
    const { read } = shop({ q: text }, z.object({ q: text, items }))
    expect(await read('/items?q=zzz')).toEqual({ q: 'zzz', items: [] })
  })

  test('a page beyond the end is empty', async () => {
    const { read } = shop({ page: number, limit }, z.object({ items, total: int, hasNext: flag }))
    expect(await read('/items?page=9')).toEqual({ items: [], total: 23, hasNext: false })
  })

  const ROWS = [
    {
      name: 'Claw hammer',
      price: 30,
      kind: 'tool',
      tags: ['steel'],
      inStock: true,
      createdAt: '2025-03-01T10:00:00Z',
    },
    {
      name: 'Yo-yo',
      price: 5,
      kind: 'toy',
      tags: ['wood', 'red'],
      inStock: false,
      createdAt: '2025-01-01T10:00:00Z',
    },
    {
      name: 'Toy hammer',
      price: 12,
      kind: 'toy',
      tags: ['wood'],
      inStock: true,
      createdAt: '2025-02-01T10:00:00Z',
    },
  ]

  test.each([
    ['kind=toy', [2, 3]],
    ['kind=all', [1, 2, 3]],
    ['filter[kind]=tool', [1]],
    ['ids=3,1', [1, 3]],
    ['tag=wood', [2, 3]],
    ['in_stock=false', [2]],
    ['minPrice=12', [1, 3]],
    ['price_lt=12', [2]],
    ['name_like=HAM', [1, 3]],
    ['created_after=2025-02-01', [1]],
    ['until=2025-02-01', [2, 3]],
    ['q=hammer+wood', [3]],
    ['other=1', [1, 2, 3]],
    ['sort=price', [2, 3, 1]],
    ['sort=-price', [1, 3, 2]],
    ['sort=name,desc', [2, 3, 1]],
    ['sort=-kind,price', [2, 3, 1]],
    ['sort=newest', [1, 3, 2]],
    ['sortBy=created&order=desc', [1, 3, 2]],
    ['orderBy=PRICE_DESC&kind=toy', [3, 2]],
  ])('?%s selects its rows, and the total counts them', async (search, ids) => {
    const query = Object.fromEntries(
      [...new URLSearchParams(search).keys()].map((name) => [name, text.optional()]),
    )
    const { items: rows, total } = await shop(query, z.object({ items, total: int }), ROWS).read(
      `/items?${search}`,
    )
    expect([pluck(rows, 'id'), total]).toEqual([ids, ids.length])
  })

  test('a search may be posted', async () => {
    const body = z.object({ filter: z.object({ kind: text }), limit: int })
    const { post } = served(
      {
        'GET /items/:id': Item,
        'POST /items/search': { body, response: z.object({ hits: items, total: int }) },
      },
      { tables: { items: { rows: ROWS } } },
    )
    expect((await post('/items/search', { filter: { kind: 'toy' }, limit: 1 })).body).toMatchObject({
      hits: [{ id: 2 }],
      total: 2,
    })
  })
})
