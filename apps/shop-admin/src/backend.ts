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
  city: z.string(),
  createdAt,
})

const Product = z.object({
  id,
  name: z.string().min(1),
  sku: z.string(),
  category: z.string(),
  price: money,
  stock: z.int().nonnegative(),
})

const Order = z.object({
  id,
  orderNumber: z.string(),
  customerId: id,
  status: z.enum(['pending', 'paid', 'shipped', 'delivered', 'cancelled']),
  items: z
    .array(z.object({ productId: id, name: z.string(), price: money, quantity: z.int().min(1) }))
    .min(1),
  total: money,
  createdAt,
})

const Review = z.object({
  id,
  customerId: id,
  productId: id,
  rating: z.int().min(1).max(5),
  comment: z.string(),
  createdAt,
})

const db = mockDb({
  customers: { schema: Customer, count: 60, unique: ['email'] },
  products: { schema: Product, count: 24, unique: ['name', 'sku'] },
  orders: { schema: Order, count: 200 },
  reviews: { schema: Review, count: 120, unique: [['customerId', 'productId']] },
})

export const api = mockApi(db, { base: '/api', delay: 100 })
