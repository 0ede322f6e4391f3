import { expect, test } from 'vitest'
import { z } from 'zod'
import { totalsOf } from '../../src/adapter'

const items = z.array(z.object({ quantity: z.int(), price: z.number() }))
const Order = z.object({
  items,
  itemCount: z.int(),
  subtotal: z.number(),
  tax: z.number(),
  shipping: z.number(),
  total: z.string(),
})
const lines = [
  { quantity: 2, price: 30 },
  { quantity: 1, price: 40 },
]
const before = { items: lines, itemCount: 2, subtotal: 100, tax: 19, shipping: 5, total: '124.00' }
const changed = (totals) => Object.fromEntries(totals.map(({ path, value }) => [path.join('.'), value]))

test('totals follow a list that has lost an item, and the tax keeps its rate', () => {
  const totals = totalsOf(Order, { ...before, items: lines.slice(0, 1) }, before)
  expect(changed(totals)).toEqual({ itemCount: 1, subtotal: 60, tax: 11.4, total: '76.40' })
})

test('a record that adds up has nothing to change', () => {
  expect(totalsOf(Order, before, before)).toEqual([])
})

test('a total that did not add up before is left alone', () => {
  const own = { ...before, total: '1.00' }
  expect(changed(totalsOf(Order, { ...own, items: [] }, own))).toEqual({ itemCount: 0, subtotal: 0, tax: 0 })
})

test('an amount in an object is changed there, in any branch of a union', () => {
  const Cart = z.union([
    z.object({ error: z.string() }),
    z.object({ items, total: z.object({ amount: z.number() }) }),
  ])
  expect(changed(totalsOf(Cart, { items: lines, total: { amount: 0 } }))).toEqual({ 'total.amount': 100 })
})
