// The same requests go to json-server 0.17.4, loaded with the same rows.
import fc from 'fast-check'
import jsonServer from 'json-server'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { describeDb, mockApi, toWire } from '../src'
import { listen } from './http'
import { shop } from './support'

const db = shop()
db.reviews.update(1, { orderId: null })
db.users.update(2, { bio: undefined })
const data = toWire(Object.fromEntries(describeDb(db).map(({ name, rows }) => [name, rows()])))
const api = mockApi(db)
let server

beforeAll(
  async () => (server = await listen(jsonServer.create().use(jsonServer.router(structuredClone(data))))),
)
afterAll(() => server.close())

async function answersTo(path) {
  const read = async (response) => {
    const body = await response.json()
    // json-server counts only when it is asked for a page, and its errors have no message.
    const isPaged = /_page|_limit|_end/.test(path)
    return response.ok
      ? { body, total: isPaged ? response.headers.get('X-Total-Count') : undefined }
      : { status: response.status }
  }
  return [await read(await api.fetch(path)), await read(await fetch(server.url + path))]
}

test.each([
  '/users',
  '/users/3',
  '/users/99',
  '/nothing',
  '/users/1?_embed=reviews',
  '/products?_embed=reviews&_limit=3',
  '/reviews?_expand=user&_expand=product&_sort=rating&_start=5&_end=15',
  '/reviews/2?_expand=user',
  '/users/1/reviews?rating_gte=2&_sort=id&_order=desc',
  '/users?_sort=bio',
  '/reviews?_sort=orderId,id&_order=desc,asc',
  '/reviews?orderId_ne=1',
  '/users?_page=2',
  '/users?_page=9',
  '/users?_page=2&_limit=3&_start=1&_end=2',
  '/users?q=DEMO',
])('%s', async (path) => {
  const [ours, theirs] = await answersTo(path)
  expect(ours).toEqual(theirs)
})

const FIELDS = {
  users: ['id', 'name', 'role', 'isActive', 'address.city', 'createdAt'],
  orders: ['buyerId', 'status', 'subtotal', 'createdAt'],
  reviews: ['rating', 'productName', 'orderId', 'userId'],
}

const requestTo = (table) => {
  const field = fc.constantFrom(...FIELDS[table])
  const filter = fc
    .tuple(
      field,
      fc.constantFrom('', '_ne', '_gte', '_lte', '_like'),
      fc.array(fc.constantFrom(...data[table]), { minLength: 1, maxLength: 2 }),
    )
    .map(([name, operator, rows]) =>
      rows
        .map((row) => name.split('.').reduce((value, key) => value[key], row))
        .filter((value) => value !== null && !(typeof value === 'boolean' && operator.endsWith('te')))
        .map((value) => [
          name + operator,
          operator === '_like' ? /\w{1,3}/.exec(value)[0].toUpperCase() : value,
        ]),
    )
  const sort = fc
    .uniqueArray(fc.tuple(field, fc.constantFrom('asc', 'DESC')), {
      maxLength: 2,
      selector: ([name]) => name,
    })
    .map((sorts) =>
      sorts.length > 0
        ? [
            ['_sort', sorts.map(([name]) => name)],
            ['_order', sorts.map(([, order]) => order)],
          ]
        : [],
    )
  const [from, size] = [fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 12 })]
  const page = fc.oneof(
    fc.constant({}),
    fc.record({ _page: from, _limit: size }),
    fc.record({ _start: from, _end: size }),
    fc.record({ _start: from, _limit: size }),
  )
  const search = fc.constantFrom([], [], [['q', 'an']], [['q', '12']])
  return fc
    .tuple(fc.array(filter, { maxLength: 2 }), search, sort, page)
    .map(
      ([filters, q, sorts, paging]) =>
        `/${table}?${new URLSearchParams([...filters.flat(), ...q, ...sorts, ...Object.entries(paging)])}`,
    )
}

test('random filters, sorts and pages agree', async () => {
  const agrees = async (path) => {
    const [ours, theirs] = await answersTo(path)
    expect(ours).toEqual(theirs)
  }
  await fc.assert(fc.asyncProperty(fc.constantFrom(...Object.keys(FIELDS)).chain(requestTo), agrees), {
    seed: 1,
    numRuns: 300,
  })
})

test.each([
  ['_like is plain text, not a regex', '/users?name_like=^Demo', 0, 1],
  ['_start works alone', '/users?_start=15', 5, 20],
  ['an unknown parameter is an error', '/users?nmae=x', undefined, 20],
  ['a missing parent is a 404', '/users/99/reviews', undefined, 0],
])('on purpose, %s', async (_, path, ours, theirs) => {
  expect((await answersTo(path)).map(({ body }) => body?.length)).toEqual([ours, theirs])
})
