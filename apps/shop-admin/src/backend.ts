// The whole back end.
import { mockApi, mockDb } from '@mocksmith/backend'
import { z } from 'zod'

const id = z.int().positive()
const money = z.number().nonnegative()
const createdAt = z.iso.datetime()

const Customer = z.object({
  id,
  name: z.string().min(1),
  email: z.email(),
  avatarUrl: z.url(),
  city: z.string(),
  createdAt,
})

const Product = z.object({
  id,
  name: z.string().min(1),
  imageUrl: z.url(),
  sku: z.string(),
  category: z.string(),
  price: money,
  stock: z.int().nonnegative(),
})

// Beside `customerId`, this follows that customer's name, so that a search finds it.
const Named = z.object({ id, name: z.string() })

const Order = z.object({
  id,
  orderNumber: z.string(),
  customerId: id,
  customer: Named,
  status: z.enum(['pending', 'paid', 'shipped', 'delivered', 'cancelled']),
  items: z
    .array(z.object({ productId: id, name: z.string(), price: money, quantity: z.int().min(1) }))
    .min(1),
  total: money,
  createdAt,
})

const Review = z.object({
  id,
  orderId: id,
  customerId: id,
  customer: Named,
  productId: id,
  product: Named,
  rating: z.int().min(1).max(5),
  comment: z.string().min(1),
  createdAt,
})

const HOUR = 3_600_000

const db = mockDb(
  {
    customers: { schema: Customer, count: 60, unique: ['email'] },
    products: { schema: Product, count: 24, unique: ['name', 'sku'] },
    orders: { schema: Order, count: 200 },
    reviews: {
      schema: Review,
      count: 48,
      refs: { orderId: { table: 'orders', where: { status: 'delivered' } } },
      unique: [['customerId', 'productId']],
    },
  },
  {
    images: 'inline',
    generators: [
      // Two orders a day, up to the end of 2025, so that their numbers rise with their dates.
      [
        'orders.createdAt',
        ({ index }) => new Date(Date.UTC(2025, 8, 23, 7) + index * 12 * HOUR).toISOString(),
      ],
    ],
  },
)

const TABLES = ['customers', 'products', 'orders', 'reviews'] as const

/** What else a delete would do, found by trying it on a copy. */
function consequences(table: (typeof TABLES)[number], id: number) {
  const trial = db.$fork()
  trial[table].delete(id)
  const effects = TABLES.filter((other) => other !== table).map((other) => {
    const left = trial[other].all()
    const changed = left.filter((row) => JSON.stringify(row) !== JSON.stringify(db[other].get(row.id)))
    return { table: other, deleted: db[other].all().length - left.length, changed: changed.length }
  })
  return { id, effects }
}

export type Consequences = ReturnType<typeof consequences>

export const api = mockApi(db, {
  base: '/api',
  delay: 100,
  routes: {
    'GET /consequences/:table/:id': ({ params }) => {
      const table = TABLES.find((name) => name === params.table)
      return table && consequences(table, Number(params.id))
    },
  },
})
