import { z } from 'zod'
import { z as z3 } from 'zod3'

export const Order = z.object({
  status: z.enum(['open', 'shipped']),
  placedAt: z.date(),
  items: z.array(z.object({ sku: z.string(), quantity: z.number() })),
  extra: z.json().optional(),
})

export const User = z3.object({ name: z3.string(), position: z3.tuple([z3.number(), z3.number()]) })
