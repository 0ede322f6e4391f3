// One mock order for each status. Run it from the repository's root with `npm run demo`.
import { inspect } from 'node:util'
import { mockMany } from '@mocksmith/core'
import { z } from 'zod'

const Money = z.number().nonnegative().multipleOf(0.01)

const Address = z.object({
  street: z.string(),
  city: z.string(),
  state: z.string().length(2),
  zip: z.string().regex(/^\d{5}$/),
})

const Item = z.object({
  sku: z.string().regex(/^[A-Z]{3}-\d{4}$/),
  name: z.string(),
  quantity: z.int().min(1).max(5),
  unitPrice: Money,
})

const Payment = z.discriminatedUnion('method', [
  z.object({ method: z.literal('card'), last4: z.string().regex(/^\d{4}$/) }),
  z.object({ method: z.literal('invoice'), invoiceNumber: z.string() }),
])

const Shipment = z.object({ carrier: z.string().default('UPS'), trackingNumber: z.string() })

const Placed = z.object({
  orderNumber: z.string(),
  customer: z.object({ name: z.string(), email: z.email(), address: Address }),
  items: z.array(Item).min(1),
  currency: z.string().default('USD'),
  subtotal: Money,
  tax: Money,
  total: Money,
  createdAt: z.date(),
})
const Paid = Placed.extend({ payment: Payment, paidAt: z.date() })
const Shipped = Paid.extend({ shipment: Shipment, shippedAt: z.date() })

const Order = z.discriminatedUnion('status', [
  Placed.extend({ status: z.literal('pending') }),
  Paid.extend({ status: z.literal('paid') }),
  Shipped.extend({ status: z.literal('shipped') }),
  Shipped.extend({ status: z.literal('delivered'), deliveredAt: z.date() }),
  Placed.extend({ status: z.literal('cancelled'), cancelledAt: z.date() }),
])

// Each row states its status. The schema supplies the rest.
const orders = mockMany(Order, [
  { status: 'pending' },
  { status: 'paid' },
  { status: 'shipped' },
  { status: 'delivered' },
  { status: 'cancelled' },
])

const layout = { depth: null, compact: 1, breakLength: 100, colors: process.stdout.isTTY }
for (const { status, ...rest } of orders) console.log(`${inspect({ status, ...rest }, layout)}\n`)
