import { expectTypeOf, test } from 'vitest'
import { z } from 'zod'
import { z as z3 } from 'zod3'
import { defineFactory, derive, list, useMock, useMockMany, useMockQuery } from '../src'

const Order = z.object({
  id: z.string().transform(Number),
  items: z.array(z.object({ price: z.number(), total: z.number() })),
})
type Order = z.output<typeof Order>
const orders = defineFactory(Order, { traits: { empty: { items: [] } } })

test('results are the output of the schema or factory', () => {
  expectTypeOf(useMock(Order, { id: '1' })).toEqualTypeOf<Order>()
  expectTypeOf(useMock(orders.with('empty'))).toEqualTypeOf<Order>()
  expectTypeOf(useMock(z3.object({ at: z3.date() }))).toEqualTypeOf<{ at: Date }>()
  expectTypeOf(useMockMany(orders, 2, { id: ({ index }) => String(index) })).toEqualTypeOf<Order[]>()
  expectTypeOf(useMockMany(Order, [{ id: '1' }, {}], { start: 1 })).toEqualTypeOf<Order[]>()
  expectTypeOf(useMockQuery(z.array(Order), list(3), { delay: 1 }).data).toEqualTypeOf<Order[] | undefined>()
})

test('overrides are typed by the input', () => {
  useMock(orders, { items: list(2, { total: derive((item) => item.price * 2) }) })
  // @ts-expect-error: the input is a string
  useMock(Order, { id: 1 })
  // @ts-expect-error: no such key
  useMockMany(orders, [{ nope: 1 }])
  // @ts-expect-error: only a query has a delay
  useMock(Order, {}, { delay: 1 })
})
