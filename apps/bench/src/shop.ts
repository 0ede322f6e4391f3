import { mockMany } from '@mocksmith/core'
import { mockDb } from '@mocksmith/backend'
import { z } from 'zod'

const id = z.int().positive()
const price = z.number().nonnegative()
const createdAt = z.iso.datetime()

export const User = z.object({ id, name: z.string(), email: z.email(), city: z.string(), createdAt })
export const Product = z.object({ id, name: z.string(), sku: z.string(), price, createdAt })
export const Order = z.object({
  id,
  userId: id,
  status: z.enum(['open', 'paid', 'shipped', 'cancelled']),
  items: z.array(z.object({ productId: id, name: z.string(), price, quantity: z.int().min(1) })).min(1),
  total: price,
  createdAt,
  updatedAt: createdAt,
})
export const Review = z.object({
  id,
  userId: id,
  productId: id,
  rating: z.int().min(1).max(5),
  comment: z.string(),
  createdAt,
})

const countsOf = (rows: number) => ({
  users: rows * 0.15,
  products: rows * 0.05,
  orders: rows * 0.5,
  reviews: rows * 0.3,
})

/** A shop of this many rows in all, four in five of which hold references. */
export function shopDb(rows: number) {
  const { users, products, orders, reviews } = countsOf(rows)
  return mockDb({
    users: { schema: User, count: users, unique: ['email'] },
    products: { schema: Product, count: products },
    orders: { schema: Order, count: orders },
    reviews: { schema: Review, count: reviews, unique: [['userId', 'productId']] },
  })
}

/** As many rows of the same schemas, with nothing between them. */
export function shopMocks(rows: number): unknown[][] {
  const { users, products, orders, reviews } = countsOf(rows)
  const options = { seed: 1, realistic: true }
  return [
    mockMany(User, users, undefined, options),
    mockMany(Product, products, undefined, options),
    mockMany(Order, orders, undefined, options),
    mockMany(Review, reviews, undefined, options),
  ]
}
