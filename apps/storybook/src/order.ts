import { z } from 'zod'

const Item = z.object({
  productName: z.string(),
  quantity: z.int().min(1).max(9),
  price: z.number().min(1).max(500).multipleOf(0.01),
})

export const Order = z.object({
  orderNumber: z
    .string()
    .regex(/^ORD-\d{5}$/)
    .describe('Shown to the customer.'),
  status: z.enum(['pending', 'paid', 'shipped', 'cancelled']).describe('Where the order stands.'),
  placedAt: z.date().describe('When it was placed.'),
  discountPercent: z.int().min(0).max(50).default(0).describe('Taken off the total.'),
  isGift: z.boolean().default(false).describe('Whether to wrap it.'),
  deliveryInstructions: z.string().max(120).optional().describe('For the courier.'),
  customer: z.object({ name: z.string(), email: z.email(), avatarUrl: z.url() }).describe('Who placed it.'),
  items: z.array(Item).min(1).max(5).describe('What was bought.'),
})

export type Order = z.output<typeof Order>

/** Avatars are drawn in place, so that no story shows a broken image. */
export const PICTURES = { images: 'inline' } as const
