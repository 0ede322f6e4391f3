import { MockError } from '@mocksmith/core'
import { expect } from 'vitest'
import { z as z4 } from 'zod'
import { z as z3 } from 'zod3'
import { mockDb } from '../src'

export const MAJORS = [
  ['Zod 4', z4],
  ['Zod 3', z3],
]

export const REF_DATE = new Date('2026-01-01T00:00:00Z')

/** The schemas of a small shop, in either major. */
export function shopSchemas(z) {
  const id = z.number().int().positive()
  const price = z.number().nonnegative()
  return {
    User: z.object({
      id,
      name: z.string().min(1),
      email: z.string().email(),
      role: z.enum(['admin', 'member']),
      isActive: z.boolean(),
      bio: z.string().optional(),
      address: z.object({ city: z.string(), country: z.string() }),
      createdAt: z.date(),
      updatedAt: z.date(),
    }),
    Tag: z.object({ id, label: z.string() }),
    Product: z.object({ id, name: z.string(), sku: z.string(), price, tagIds: z.array(id) }),
    Order: z.object({
      id,
      buyerId: id,
      status: z.enum(['open', 'paid', 'shipped']),
      items: z
        .array(z.object({ productId: id, name: z.string(), price, quantity: z.number().int().min(1) }))
        .min(1),
      subtotal: price,
      note: z.string().nullable(),
      createdAt: z.string().datetime(),
      updatedAt: z.string().datetime(),
    }),
    Review: z.object({
      id,
      userId: id,
      productId: id,
      productName: z.string(),
      rating: z.number().int().min(1).max(5),
      orderId: id.nullable(),
      createdAt: z.date(),
    }),
  }
}

export function shop(z = z4, options = { seed: 1 }) {
  const { User, Tag, Product, Order, Review } = shopSchemas(z)
  return mockDb(
    {
      users: { schema: User, count: 20, rows: [{ name: 'Demo User', role: 'admin' }], unique: ['email'] },
      tags: { schema: Tag, count: 6 },
      products: Product,
      orders: { schema: Order, count: 60, refs: { buyerId: 'users' } },
      reviews: { schema: Review, count: 50, unique: [['userId', 'productId']] },
    },
    options,
  )
}

/** The `MockError` that `work` throws. */
export function errorOf(work) {
  try {
    work()
  } catch (error) {
    expect(error).toBeInstanceOf(MockError)
    return error
  }
  throw new Error('Nothing was thrown.')
}

/** The error of a write, which must have changed nothing. */
export function refused(db, write) {
  const before = db.$snapshot()
  const error = errorOf(write)
  expect(db.$snapshot()).toEqual(before)
  return error
}

/** Calls an api as in `call('PATCH /users/1', { name })`. */
export function clientOf(api) {
  return async (route, body) => {
    const [method, path] = route.split(' ')
    const text = typeof body === 'string' ? body : JSON.stringify(body)
    const response = await api.fetch(api.base + path, { method, body: text })
    const { status, headers } = response
    return { status, headers, body: status === 204 ? undefined : await response.json() }
  }
}

export const ids = (rows) => rows.map(({ id }) => id)
export const distinct = (values) => new Set(values).size
export const sumOf = (items) => items.reduce((sum, { price, quantity }) => sum + price * quantity, 0)
export const time = (value) => new Date(value).getTime()
