import { defineFactory, derive, list, mock } from '@mocksmith/core'
import { z } from 'zod'

export const Order = z.object({
  status: z.enum(['open', 'shipped']),
  label: z.string(),
  items: z.array(z.object({ quantity: z.number() })),
})

export const orders = defineFactory(Order, {
  traits: { bulk: { items: list(9, { quantity: ({ index }) => index }) } },
})
export const status: 'open' | 'shipped' = mock(Order, { label: derive((order) => order.status) }).status
export const city: string = mock(Order, { label: ({ faker }) => faker.location.city() }).label

// @ts-expect-error -- not a status
mock(Order, { status: 'lost' })
// @ts-expect-error -- faker is typed, not any
mock(Order, { label: ({ faker }) => faker.nothing() })
// @ts-expect-error -- no such trait
orders.with('tiny')
