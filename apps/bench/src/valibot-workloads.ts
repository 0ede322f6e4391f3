// The schemas of workloads.ts, in Valibot.
import * as v from 'valibot'
import { ROLES, STATUSES, type Workload } from './workloads'

const matching = (pattern: RegExp): v.GenericSchema => v.pipe(v.string(), v.regex(pattern))
const whole = (min: number, max: number): v.GenericSchema =>
  v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max))

const email = v.pipe(v.string(), v.email())
const money = v.pipe(v.number(), v.minValue(0), v.maxValue(1000))

const user = v.object({
  id: v.pipe(v.string(), v.uuid()),
  name: v.pipe(v.string(), v.minLength(1), v.maxLength(100)),
  email,
  age: whole(18, 99),
  role: v.picklist(ROLES),
  active: v.boolean(),
  createdAt: v.pipe(v.string(), v.isoTimestamp()),
})

const item = v.object({
  productId: matching(/^PROD-\d{3}$/),
  name: v.pipe(v.string(), v.minLength(1)),
  quantity: whole(1, 9),
  price: money,
})

const order = v.object({
  orderId: matching(/^ORD-\d{4}-\d{3}$/),
  customer: user,
  address: v.object({ street: v.string(), city: v.string(), zipCode: v.string(), country: v.string() }),
  items: v.pipe(v.array(item), v.length(3)),
  payment: v.variant('method', [
    v.object({ method: v.literal('card'), last4: matching(/^\d{4}$/) }),
    v.object({ method: v.literal('paypal'), email }),
  ]),
  total: money,
  status: v.picklist(STATUSES),
})

const COLUMNS = [v.string, () => whole(0, 1e6), v.boolean, v.date] as (() => v.GenericSchema)[]
const wide = v.object(
  Object.fromEntries(Array.from({ length: 200 }, (_, i) => [`column${i}`, COLUMNS[i % 4]?.() ?? v.never()])),
)

export const VALIBOT_SCHEMAS: Record<Workload, v.GenericSchema> = { user, order, wide }
