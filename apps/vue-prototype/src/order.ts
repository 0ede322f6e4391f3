import { z } from 'zod'

export const Order = z.object({
  id: z.uuid(),
  orderNumber: z.string().regex(/^ORD-[1-9]\d{4}$/),
  customer: z.object({
    name: z.string().trim().min(1, 'Enter a name.'),
    email: z.email('Enter an email address.'),
    avatarUrl: z.url(),
  }),
  status: z.enum(['pending', 'paid', 'shipped', 'cancelled']),
  total: z.number().positive(),
  createdAt: z.date(),
})

export type Order = z.output<typeof Order>
