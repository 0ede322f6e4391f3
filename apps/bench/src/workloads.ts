import type { z as Zod } from 'zod'

export type Z = typeof Zod
export type Workload = 'user' | 'order' | 'wide'

export const WORKLOADS: readonly Workload[] = ['user', 'order', 'wide']
export const ROLES = ['admin', 'editor', 'viewer'] as const
export const STATUSES = ['pending', 'processing', 'shipped', 'delivered', 'cancelled'] as const

// Valid on both Zod majors. No length varies and no field is optional, so every generator does the same work.

export function user(z: Z): Zod.ZodType {
  return z.object({
    id: z.string().uuid(),
    name: z.string().min(1).max(100),
    email: z.string().email(),
    age: z.number().int().min(18).max(99),
    role: z.enum(ROLES),
    active: z.boolean(),
    createdAt: z.string().datetime(),
  })
}

export function order(z: Z): Zod.ZodType {
  const money = z.number().min(0).max(1000)
  const item = z.object({
    productId: z.string().regex(/^PROD-\d{3}$/),
    name: z.string().min(1),
    quantity: z.number().int().min(1).max(9),
    price: money,
  })
  return z.object({
    orderId: z.string().regex(/^ORD-\d{4}-\d{3}$/),
    customer: user(z),
    address: z.object({ street: z.string(), city: z.string(), zipCode: z.string(), country: z.string() }),
    items: z.array(item).length(3),
    payment: z.discriminatedUnion('method', [
      z.object({ method: z.literal('card'), last4: z.string().regex(/^\d{4}$/) }),
      z.object({ method: z.literal('paypal'), email: z.string().email() }),
    ]),
    total: money,
    status: z.enum(STATUSES),
  })
}

export function wide(z: Z, fields = 200): Zod.ZodType {
  const column = (i: number): Zod.ZodType =>
    i % 4 === 0
      ? z.string()
      : i % 4 === 1
        ? z.number().int().min(0).max(1e6)
        : i % 4 === 2
          ? z.boolean()
          : z.date()
  return z.object(Object.fromEntries(Array.from({ length: fields }, (_, i) => [`column${i}`, column(i)])))
}

export const SCHEMAS: Record<Workload, (z: Z) => Zod.ZodType> = { user, order, wide }
