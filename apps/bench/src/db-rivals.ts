import { once } from 'node:events'
import { createServer, type RequestListener } from 'node:http'
import type { AddressInfo } from 'node:net'
import { getRequestListener } from '@hono/node-server'
import { mockApi, mockDb } from '@mocksmith/backend'
import { Collection } from '@msw/data'
import jsonServer from 'json-server'
import { Order, Product, Review, shopDb, User } from './shop'
import { lowerQuartile } from './timing'

const PAGE = '/orders?status=paid&total_gte=50&_sort=total&_order=desc&_page=2&_limit=25'

/** Milliseconds for @msw/data to insert the rows of a shop, which are made beforehand. */
export async function mswDataInsert(db: ReturnType<typeof shopDb>): Promise<number> {
  const users = new Collection({ schema: User })
  const products = new Collection({ schema: Product })
  const orders = new Collection({ schema: Order.extend({ user: User }) })
  const reviews = new Collection({ schema: Review.extend({ user: User, product: Product }) })
  orders.defineRelations(({ one }) => ({ user: one(users) }))
  reviews.defineRelations(({ one }) => ({ user: one(users), product: one(products) }))
  const rows = {
    users: db.users.all(),
    products: db.products.all(),
    orders: db.orders.all(),
    reviews: db.reviews.all(),
  }

  const start = performance.now()
  const [userRecords, productRecords] = [new Map(), new Map()]
  for (const row of rows.users) userRecords.set(row.id, await users.create(row))
  for (const row of rows.products) productRecords.set(row.id, await products.create(row))
  for (const row of rows.orders) await orders.create({ ...row, user: userRecords.get(row.userId) })
  for (const row of rows.reviews)
    await reviews.create({
      ...row,
      user: userRecords.get(row.userId),
      product: productRecords.get(row.productId),
    })
  return performance.now() - start
}

/** Milliseconds for one filtered, sorted page of these many orders, over loopback HTTP: ours, then json-server's. */
export async function pageTimes(count: number): Promise<[number, number]> {
  const db = mockDb({ users: User, products: Product, orders: { schema: Order, count } })
  const api = mockApi(db)
  const listeners: RequestListener[] = [
    getRequestListener((request) => api.fetch(request), { overrideGlobalObjects: false }),
    jsonServer.create().use(jsonServer.router({ orders: db.orders.all() })),
  ]
  const servers = listeners.map((listener) => createServer(listener).listen(0, '127.0.0.1'))
  await Promise.all(servers.map((server) => once(server, 'listening')))
  const times: [number[], number[]] = [[], []]
  const answers = new Set<string>()
  for (let round = 0; round < 60; round++) {
    for (const [i, server] of servers.entries()) {
      const start = performance.now()
      const page: unknown = await (
        await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}${PAGE}`)
      ).json()
      times[i]?.push(performance.now() - start)
      answers.add(JSON.stringify(page))
    }
  }
  for (const server of servers) server.close().closeAllConnections()
  if (answers.size > 1) throw new Error('The two servers gave different pages.')
  return [lowerQuartile(times[0]), lowerQuartile(times[1])]
}
