import { z as z4 } from 'zod'
import { z as z3 } from 'zod3'

export class Money {
  constructor(readonly cents: number) {}
  format() {
    return (this.cents / 100).toFixed(2)
  }
}

export const Item4 = z4.object({ sku: z4.string(), quantity: z4.number(), size: z4.enum(['S', 'L']) })
export const Item3 = z3.object({ sku: z3.string(), quantity: z3.number(), size: z3.enum(['S', 'L']) })

export const Order4 = z4.object({
  id: z4.number(),
  status: z4.enum(['open', 'shipped']).default('open'),
  note: z4.string().optional(),
  total: z4.string().transform(Number),
  customer: z4.object({
    name: z4.string(),
    address: z4.object({ city: z4.string(), zip: z4.string() }).nullish(),
  }),
  items: z4.array(Item4),
  featured: Item4.optional(),
  stock: z4.record(z4.string(), Item4),
  position: z4.tuple([z4.number(), Item4]),
  payment: z4.discriminatedUnion('type', [
    z4.object({ type: z4.literal('card'), last4: z4.string(), label: z4.string() }),
    z4.object({ type: z4.literal('bank'), iban: z4.string(), label: z4.string() }),
  ]),
  placedAt: z4.date(),
  lookup: z4.map(z4.string(), Item4),
  flags: z4.set(z4.string()),
  price: z4.instanceof(Money),
  onShip: z4.function({ input: [z4.string()], output: z4.number() }),
  page: z4.coerce.number(),
  trimmed: z4.preprocess(String, z4.string()),
})

export const Order3 = z3.object({
  id: z3.number(),
  status: z3.enum(['open', 'shipped']).default('open'),
  note: z3.string().optional(),
  total: z3.string().transform(Number),
  customer: z3.object({
    name: z3.string(),
    address: z3.object({ city: z3.string(), zip: z3.string() }).nullish(),
  }),
  items: z3.array(Item3),
  featured: Item3.optional(),
  stock: z3.record(z3.string(), Item3),
  position: z3.tuple([z3.number(), Item3]),
  payment: z3.discriminatedUnion('type', [
    z3.object({ type: z3.literal('card'), last4: z3.string(), label: z3.string() }),
    z3.object({ type: z3.literal('bank'), iban: z3.string(), label: z3.string() }),
  ]),
  placedAt: z3.date(),
  lookup: z3.map(z3.string(), Item3),
  flags: z3.set(z3.string()),
  price: z3.instanceof(Money),
  onShip: z3.function().args(z3.string()).returns(z3.number()),
  page: z3.coerce.number(),
  trimmed: z3.preprocess(String, z3.string()),
})

export type Item = z4.input<typeof Item4>
