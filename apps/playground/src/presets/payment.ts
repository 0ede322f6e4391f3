import { z } from 'zod'

const Card = z.object({
  type: z.literal('card'),
  last4: z.string().regex(/^\d{4}$/),
})

const Transfer = z.object({
  type: z.literal('transfer'),
  iban: z.string(),
})

export const Payment = z.object({
  companyName: z.string(),
  amount: z.number().min(1).max(5000),
  currency: z.enum(['EUR', 'GBP', 'USD']),
  method: z.discriminatedUnion('type', [Card, Transfer]),
  refundedAt: z.iso.datetime().nullable(),
})
