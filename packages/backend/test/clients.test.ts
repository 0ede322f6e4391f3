// The real data providers of react-admin and Refine, over HTTP.
import refineProvider from '@refinedev/simple-rest'
import raProvider from 'ra-data-json-server'
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { mockApi, toWire } from '../src'
import { listen, listenerOf } from './http'
import { ids, shop } from './support'

const db = shop()
const api = mockApi(db, { base: '/api', routes: { 'POST /echo': ({ query, body }) => ({ query, body }) } })
let server

beforeAll(async () => (server = await listen(listenerOf(api))))
afterAll(() => server.close())
beforeEach(api.reset)

const dearestPaid = () => db.orders.find({ status: 'paid' }).sort((a, b) => b.subtotal - a.subtotal)

describe('ra-data-json-server', () => {
  const provider = () => (raProvider.default ?? raProvider)(`${server.url}/api`)
  const page = { pagination: { page: 2, perPage: 3 }, sort: { field: 'subtotal', order: 'DESC' } }

  test('getList', async () => {
    const paid = dearestPaid()
    const list = await provider().getList('orders', { ...page, filter: { status: 'paid' } })
    expect(list).toEqual({ data: toWire(paid.slice(3, 6)), total: paid.length })
    const filter = {
      q: 'demo user',
      address: { city: db.users.get(1).address.city },
      role: ['admin', 'member'],
    }
    expect(ids((await provider().getList('users', { filter })).data)).toEqual([1])
  })

  test('getOne, getMany and getManyReference', async () => {
    const { data } = await provider().getOne('reviews', { id: 1, meta: { embed: 'user' } })
    expect(data).toEqual(toWire({ ...db.reviews.get(1), user: db.users.get(data.userId) }))
    expect(ids((await provider().getMany('users', { ids: [2, 5] })).data)).toEqual([2, 5])
    const own = await provider().getManyReference('orders', { ...page, target: 'buyerId', id: 1, filter: {} })
    expect([own.total, own.data.map(({ buyerId }) => buyerId)]).toEqual([
      db.orders.find({ buyerId: 1 }).length,
      [1, 1, 1],
    ])
  })

  test('create, update and updateMany', async () => {
    expect((await provider().create('users', { data: { name: 'Ann' } })).data).toMatchObject({
      id: 21,
      name: 'Ann',
    })
    const { data: previousData } = await provider().getOne('users', { id: 1, meta: { embed: 'orders' } })
    await provider().update('users', { id: 1, previousData, data: { ...previousData, name: 'Bo' } })
    expect((await provider().updateMany('users', { ids: [1, 21], data: { role: 'member' } })).data).toEqual([
      1, 21,
    ])
    expect([db.users.get(1), db.users.get(21)]).toMatchObject([
      { name: 'Bo', role: 'member' },
      { name: 'Ann', role: 'member' },
    ])
  })

  test('delete and deleteMany', async () => {
    expect((await provider().delete('tags', { id: 1 })).data.id).toBe(1)
    expect((await provider().deleteMany('tags', { ids: [2, 3] })).data).toEqual([2, 3])
    expect(ids(db.tags.all())).toEqual([4, 5, 6])
  })

  test('an error has its message and its fields', async () => {
    await expect(provider().update('users', { id: 1, data: { email: 'nope' } })).rejects.toMatchObject({
      status: 422,
      message: expect.stringContaining('email'),
      body: { errors: { email: expect.any(String) } },
    })
  })
})

describe('@refinedev/simple-rest', () => {
  const provider = () => (refineProvider.default ?? refineProvider)(`${server.url}/api`)

  test('getList, with each operator that it has', async () => {
    const paid = dearestPaid()
    const list = await provider().getList({
      resource: 'orders',
      pagination: { currentPage: 2, pageSize: 3 },
      sorters: [
        { field: 'subtotal', order: 'desc' },
        { field: 'id', order: 'asc' },
      ],
      filters: [{ field: 'status', operator: 'eq', value: 'paid' }],
    })
    expect(list).toEqual({ data: toWire(paid.slice(3, 6)), total: paid.length })
    const filters = [
      { field: 'id', operator: 'gte', value: 2 },
      { field: 'id', operator: 'lte', value: 5 },
      { field: 'id', operator: 'ne', value: 3 },
      { field: 'email', operator: 'contains', value: '@EXAMPLE' },
      { field: 'q', operator: 'eq', value: '@' },
    ]
    expect(
      ids((await provider().getList({ resource: 'users', filters, pagination: { mode: 'off' } })).data),
    ).toEqual([2, 4, 5])
  })

  test('getOne and getMany', async () => {
    expect((await provider().getOne({ resource: 'users', id: 2 })).data).toEqual(toWire(db.users.get(2)))
    expect(ids((await provider().getMany({ resource: 'users', ids: [2, 5] })).data)).toEqual([2, 5])
  })

  test('create, update and deleteOne', async () => {
    const { data } = await provider().create({ resource: 'tags', variables: { label: 'a' } })
    await provider().update({ resource: 'tags', id: data.id, variables: { label: 'b' } })
    expect((await provider().deleteOne({ resource: 'tags', id: data.id, variables: {} })).data).toEqual({
      id: 7,
      label: 'b',
    })
    expect(db.tags.get(7)).toBeUndefined()
  })

  test('custom', async () => {
    const { data } = await provider().custom({
      url: `${provider().getApiUrl()}/echo`,
      method: 'post',
      payload: { b: 2 },
    })
    expect(data).toEqual({ query: {}, body: { b: 2 } })
  })

  test('an error has its message', async () => {
    await expect(provider().create({ resource: 'users', variables: { id: 1 } })).rejects.toMatchObject({
      statusCode: 409,
      message: expect.stringContaining('the same id'),
    })
  })
})

test('a body may come in chunks, up to the limit', async () => {
  const post = (...chunks) =>
    fetch(`${server.url}/api/tags`, { method: 'POST', body: new Blob(chunks).stream(), duplex: 'half' })
  expect(await (await post('{"label":', '"a"}')).json()).toEqual({ id: 7, label: 'a' })
  expect((await post('{"label":"', 'a'.repeat(10 * 1024 * 1024), '"}')).status).toBe(413)
})
