import { z } from 'zod'

const Item = z.object({
  productName: z.string(),
  quantity: z.int().min(1).max(10),
  price: z.number().positive(),
})

export const Order = z.object({
  id: z.string().regex(/^ORD-\d{5}$/),
  status: z.enum(['pending', 'paid', 'shipped']),
  customer: z.object({
    name: z.string(),
    email: z.email(),
    avatarUrl: z.url(),
    city: z.string(),
  }),
  items: z.array(Item).min(1),
  createdAt: z.iso.date().pipe(z.coerce.date()),
})
