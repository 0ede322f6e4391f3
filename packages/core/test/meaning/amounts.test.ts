import { describe, expect, test } from 'vitest'
import { list } from '../../src'
import { majors } from '../support'
import { cents, inBothModes, toolsFor } from './support'

const sum = (values) => values.reduce((a, b) => a + b, 0)

describe.each(inBothModes(majors))('amounts on $name, realistic: $realistic', ({ z, realistic }) => {
  const { text, int, number, listOf, mocks, rows } = toolsFor(z, { realistic })

  test.each([
    ['reply_users_count', 'reply_count'],
    ['completedTasks', 'totalTasks'],
    ['storageUsed', 'storageLimit'],
    ['attempts', 'maxAttempts'],
    ['remaining', 'limit'],
    ['attendeeCount', 'capacity'],
    ['amount_refunded', 'amount'],
    ['uniqueViews', 'views'],
    ['amountPaid', 'price'],
    ['averageSpeed', 'maxSpeed'],
  ])('%s is not above %s, whichever is given', (part, whole) => {
    for (const given of [{}, { [part]: 90_000 }, { [whole]: 1 }, { [whole]: 0 }])
      for (const value of mocks({ [part]: int, [whole]: int }, given))
        expect(value[part]).toBeLessThanOrEqual(value[whole])
  })

  test.each([
    ['amount_due', 'amount_paid', 'amount_remaining'],
    ['total', 'amountPaid', 'amountDue'],
    ['activities_count', 'done_activities_count', 'undone_activities_count'],
    ['seats', 'seatsUsed', 'seatsAvailable'],
    ['total_tokens', 'prompt_tokens', 'completion_tokens'],
    ['totalTests', 'passedTests', 'failedTests', 'skippedTests'],
  ])('%s is the sum of its parts, whichever are given', (whole, ...parts) => {
    const shape = Object.fromEntries([...parts, whole].map((key) => [key, int]))
    const all = Object.fromEntries(parts.map((key) => [key, 3]))
    for (const given of [
      {},
      { [whole]: 7 },
      { [parts[0]]: 5000 },
      { [parts[1]]: 5000 },
      { [whole]: 9, [parts[1]]: 2 },
      all,
    ])
      for (const value of mocks(shape, given, 15)) {
        expect(sum(parts.map((key) => value[key]))).toBe(value[whole])
        expect(Math.min(...Object.values(value))).toBeGreaterThanOrEqual(0)
      }
  })

  test('a price is no part of a price that it is compared with', () => {
    for (const given of [{}, { price: 1000 }, { compareAtPrice: 1 }])
      for (const value of mocks({ price: number, compareAtPrice: number }, given))
        expect(value.price).toBeLessThan(value.compareAtPrice)
  })

  test.each([
    {},
    { total: 250 },
    { subtotal: 99.99 },
    { tax_total: 0 },
    { total: 250, shipping_total: 20 },
    { items: [{ unit_price: 10, quantity: 2 }, { total: 30 }] },
    { total: 15, items: [{ unit_price: 10, quantity: 2 }] },
    { total: 35, items: [{ unit_price: 10, quantity: 2 }] },
    { total: 1000, items: list(7) },
  ])('an order adds up, given %j', (given) => {
    const items = listOf({ total: number, unit_price: number, quantity: int })
    const shape = {
      total: number,
      tax_total: number,
      discount_total: number,
      shipping_total: number,
      subtotal: number,
      items,
    }
    for (const order of mocks(shape, given)) {
      for (const line of order.items) expect(cents(line.total)).toBe(line.quantity * cents(line.unit_price))
      expect(cents(sum(order.items.map((line) => line.total)))).toBe(cents(order.subtotal))
      expect(cents(order.subtotal + order.tax_total + order.shipping_total - order.discount_total)).toBe(
        cents(order.total),
      )
      expect(Math.min(order.subtotal, order.tax_total, order.discount_total)).toBeGreaterThanOrEqual(0)
    }
  })

  describe('lines that are a union of objects', () => {
    const line = (kind, shape) => z.object({ kind: z.literal(kind), ...shape })
    const goods = line('goods', { price: number, quantity: int })
    const rental = line('rental', { unitPrice: number, qty: int })
    const bundle = line('bundle', { price: number, quantity: int, discount: number, total: number })
    const note = line('note', { text })
    const worth = {
      goods: ({ price, quantity }) => price * quantity,
      rental: ({ unitPrice, qty }) => unitPrice * qty,
      bundle: ({ total }) => total,
      note: () => 0,
    }
    const tagged = (...lines) => z.discriminatedUnion('kind', lines)

    test.each([
      ['different keys', tagged(goods, rental), {}],
      ['shared keys', tagged(goods, bundle), {}],
      ['a line with no price', tagged(note, goods), {}],
      ['a union in a union', z.union([tagged(goods, rental), bundle]), {}],
      ['a stated subtotal', tagged(goods, rental), { subtotal: 120 }],
      ['a stated line', tagged(goods, rental), { items: [{ kind: 'rental', unitPrice: 10, qty: 2 }] }],
    ])('add up, with %s', (_, item, given) => {
      const shape = { items: z.array(item).min(1), subtotal: number, tax: number, total: number }
      for (const order of mocks(shape, given)) {
        expect(order).toMatchObject(given)
        expect(cents(order.subtotal)).toBe(cents(sum(order.items.map((each) => worth[each.kind](each)))))
        expect(cents(order.total)).toBe(cents(order.subtotal + order.tax))
      }
    })
  })

  test('a line shows its tax beside its amount, so that it is not charged twice', () => {
    const LineItems = listOf({ Quantity: int, UnitAmount: number, TaxAmount: number, LineAmount: number })
    for (const invoice of mocks({ LineItems, SubTotal: number, TotalTax: number, Total: number })) {
      for (const line of invoice.LineItems)
        expect(cents(line.LineAmount)).toBe(line.Quantity * cents(line.UnitAmount))
      expect(invoice.TotalTax).toBeCloseTo(sum(invoice.LineItems.map((line) => line.TaxAmount)), 1)
    }
  })

  test('amounts that are text, or objects, agree too', () => {
    for (const { qty, filled_qty } of mocks({ filled_qty: text, qty: text }))
      expect(Number(filled_qty)).toBeLessThanOrEqual(Number(qty))
    const price = z.object({ amount: number })
    for (const { listPrice, retailPrice } of mocks({ listPrice: price, retailPrice: price }))
      expect(retailPrice.amount).toBeLessThan(listPrice.amount)
  })

  test.runIf(realistic)('nothing is owed on what is paid', () => {
    for (const { balanceDue } of mocks(
      { balanceDue: number, isFullyPaid: z.boolean() },
      { isFullyPaid: true },
    ))
      expect(balanceDue).toBe(0)
  })

  test('cents add up too', () => {
    const items = listOf({ priceCents: int, quantity: int })
    for (const order of mocks({ items, subtotalCents: int, taxCents: int, totalCents: int })) {
      expect(order.subtotalCents).toBe(sum(order.items.map((line) => line.priceCents * line.quantity)))
      expect(order.totalCents).toBe(order.subtotalCents + order.taxCents)
      expect(order.items[0].priceCents).toBeGreaterThan(500)
    }
  })

  test.runIf(realistic)('a total with no breakdown sums the items', () => {
    for (const given of [{}, { total: 80 }, { items: list(2, { price: 4.5 }) }])
      for (const { items, total } of mocks(
        { total: number, items: listOf({ quantity: int, price: number }) },
        given,
      ))
        expect(cents(total)).toBe(cents(sum(items.map((line) => line.price * line.quantity))))
  })

  test.each([{}, { articles: list(200) }, { articlesCount: 1 }, { articlesCount: 0 }])(
    'a count is at least the length of its list, given %j',
    (given) => {
      for (const { articles, articlesCount } of mocks(
        { articlesCount: int, articles: listOf({ title: text }) },
        given,
        10,
      ))
        expect(articlesCount).toBeGreaterThanOrEqual(articles.length)
    },
  )

  test('positions rise through a list, also from one that is given', () => {
    const steps = listOf({ number: int, index: int, sortOrder: int })
    expect(mocks({ steps }, { steps: [{}, { sortOrder: 10 }, {}] }, 1)[0].steps).toEqual([
      { number: 1, index: 0, sortOrder: 1 },
      { number: 2, index: 1, sortOrder: 10 },
      { number: 3, index: 2, sortOrder: 11 },
    ])
    expect(rows({ rank: int }, 3)).toEqual([{ rank: 1 }, { rank: 2 }, { rank: 3 }])
  })
})
