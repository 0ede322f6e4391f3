import { defineFactory, mock } from '@mocksmith/jest/vitest'
import { expect, test } from 'vitest'
import { z } from 'zod'

const Order = z.object({ id: z.uuid(), items: z.array(z.object({ sku: z.string().min(3) })) })
const orders = defineFactory(Order)
const ids = new Set<string>()

test.each([1, 2, 3])('one title', (row) => {
  expect(ids.add(mock(Order).id).size).toBe(row)
})

test('a matcher takes a factory, and can be awaited', async () => {
  const settled: Promise<void> = expect(Promise.resolve(orders.build())).resolves.toMatchSchema(orders)
  await settled
})

test('fails on purpose', () => {
  expect({ body: { ...mock(Order), items: [{ sku: 'A' }] } }).toEqual({ body: expect.toMatchSchema(Order) })
})
