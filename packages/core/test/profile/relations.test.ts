import { expect, test } from 'vitest'
import { z } from 'zod'
import { explain, learn, mockMany } from '../../src'
import { learnt, valuesOf } from './support'

test('totals add up, in amounts of the real size and roundness', () => {
  const order = (...prices) => {
    const items = prices.map((unitPrice) => ({ quantity: 2, unitPrice, lineTotal: 2 * unitPrice }))
    const subtotal = items.reduce((sum, { lineTotal }) => sum + lineTotal, 0)
    return { items, subtotal, tax: subtotal / 10, shipping: 500, total: subtotal * 1.1 + 500 }
  }
  const records = [order(12000, 45000), order(30000), order(25000, 15000, 20000)].map((each) => ({
    ...each,
    total: Math.round(each.total),
  }))
  for (const { items, subtotal, tax, shipping, total } of learnt(records).rows) {
    for (const { quantity, unitPrice, lineTotal } of items) {
      expect(lineTotal).toBe(quantity * unitPrice)
      expect([unitPrice % 1000, unitPrice >= 10_000]).toEqual([0, true])
    }
    expect(subtotal).toBe(items.reduce((sum, { lineTotal }) => sum + lineTotal, 0))
    expect(total).toBe(subtotal + tax + shipping)
    expect(Number.isInteger(total)).toBe(true)
  }
})

test('amounts that are text add up too', () => {
  for (const { subtotal, tax, total } of learnt([{ subtotal: '1200.00', tax: '240.50', total: '1440.50' }])
    .rows) {
    expect(total).toMatch(/^\d{4,}\.\d\d$/)
    expect(Number(total)).toBeCloseTo(Number(subtotal) + Number(tax))
  }
})

test('dates stay in order, in any layout', () => {
  const instant = (text) => Date.parse(text.replace(/(\d+)\.(\d+)\.(\d+) (.*)/, '$3-$2-$1T$4Z'))
  const record = {
    createdAt: '25.03.2024 10:11',
    updatedAt: '26.03.2024 08:00',
    startsAt: 1709633472,
    endsAt: 1709637072,
  }
  for (const { createdAt, updatedAt, startsAt, endsAt } of learnt([record]).rows) {
    expect(instant(updatedAt)).toBeGreaterThanOrEqual(instant(createdAt))
    expect(endsAt).toBeGreaterThanOrEqual(startsAt)
  }
})

test('a stated date in the real layout holds the others in order', () => {
  const { schema, profile } = learnt([{ createdAt: '25.03.2024', updatedAt: '26.03.2024' }])
  for (const { updatedAt } of mockMany(schema, 20, { createdAt: '20.12.2025' }, { profile }))
    expect(updatedAt).toMatch(/^[23]\d\.12\.2025$|^01\.01\.2026$/)
})

test.each([false, true])('a status decides what is filled, with realistic: %s', (realistic) => {
  const schema = z.object({ status: z.string(), paidAt: z.string().nullable() })
  const records = [
    { status: 'paid', paidAt: '2024-03-05' },
    { status: 'pending', paidAt: null },
  ]
  const rows = mockMany(
    schema,
    40,
    {},
    { seed: 1, realistic, profile: learn(schema, records, { keep: true }) },
  )
  expect(new Set(rows.map(({ status, paidAt }) => `${status} ${paidAt !== null}`))).toEqual(
    new Set(['paid true', 'pending false']),
  )
})

test('a short code stays a code, though its word is withheld', () => {
  for (const country of valuesOf('country', ['NO'])) expect(country).toMatch(/^[A-Z]{2}$/)
  for (const country of valuesOf('country', ['no', 'se'])) expect(country).toMatch(/^[a-z]{2}$/)
})

test('explain says what came from the profile', () => {
  const { schema, profile } = learnt([
    { id: 'cus_7Hq2LmZ0pXw4Rt', name: 'Velmora Drusk', lines: [{ size: 0.37 }] },
  ])
  const sources = Object.fromEntries(explain(schema, { profile }).map((each) => [String(each.path), each]))
  expect(sources.id).toMatchObject({ source: 'profile', reason: expect.stringContaining('cus_') })
  expect(sources.name.source).not.toBe('profile')
  expect(Object.values(sources).find(({ path }) => String(path).endsWith('size')).source).toBe('profile')
})
