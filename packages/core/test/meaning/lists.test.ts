import { describe, expect, test } from 'vitest'
import { mock, mockMany } from '../../src'
import { acrossSeeds, majors } from '../support'

const ROWS = 10_000

describe.each(majors)('lists on $name', ({ z }) => {
  test('identifiers differ in 10,000 rows that share a name', () => {
    const shape = {
      id: z.number(),
      tightId: z.number().int().min(1).max(ROWS),
      signedId: z.number().int().min(-5000).max(4999),
      narrowId: z.number().min(1).max(100),
      userId: z.string(),
      shortId: z.string().length(4),
      uuid: z.string().uuid(),
      key: z.string().regex(/^K\d{4}$/),
      userid: z.string(),
      taxId: z.string(),
      sku: z.string(),
      slug: z.string(),
      orderNumber: z.string(),
      username: z.string().max(12),
      email: z.string().email(),
      contact: z.string().email().max(22),
    }
    const rows = mockMany(z.object({ ...shape, name: z.string() }), ROWS, { name: 'Agent 007' }, { seed: 1 })
    const sizes = Object.keys(shape).map((key) => [key, new Set(rows.map((row) => row[key])).size])
    expect(sizes.filter(([, size]) => size !== ROWS)).toEqual([])
    expect(rows.every(({ id }) => Number.isInteger(id) && id > 0)).toBe(true)
  }, 60_000)

  test('ids count up', () => {
    const [first, second] = mockMany(z.object({ id: z.number() }), 2)
    expect(second.id).toBe(first.id + 1)
  })

  test.each([
    ['tags', z.string(), 100],
    ['tags', z.string().max(5), 6],
    ['things', z.string(), 300],
    ['things', z.string().max(8), 50],
    ['emails', z.string().email(), 300],
    ['ids', z.number().int().min(0).max(9), 10],
  ])('the items of %s do not repeat', (key, item, length) => {
    const schema = z.object({ [key]: z.array(item).length(length) })
    for (const value of acrossSeeds((options) => mock(schema, {}, options), 5)) {
      expect(new Set(value[key]).size).toBe(length)
    }
  })
})
