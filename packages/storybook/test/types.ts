// Checked by tsc: the results fit Storybook's own types.
import type { Meta, StoryObj } from '@storybook/react-vite'
import { type } from 'arktype'
import * as v from 'valibot'
import { z } from 'zod'
import { defineFactory, derive, mockArgs, mockArgTypes, mockLoader } from '../src'

const Order = z.object({ status: z.enum(['open', 'shipped']), count: z.number(), label: z.string() })
declare function OrderCard(props: z.output<typeof Order>): null

export const meta = {
  component: OrderCard,
  argTypes: { ...mockArgTypes(Order), count: { ...mockArgTypes(Order).count, name: 'Count' } },
  loaders: [mockLoader(Order, { status: 'open' })],
} satisfies Meta<typeof OrderCard>

export const story: StoryObj<typeof meta> = {
  args: mockArgs(defineFactory(Order), { label: derive((order) => order.status.toUpperCase()) }),
}

// @ts-expect-error -- not a status
mockArgs(Order, { status: 'lost' })
// @ts-expect-error -- no such key
mockLoader(Order, { cuont: 1 })
// @ts-expect-error -- no such field
void mockArgTypes(Order).cuont
// @ts-expect-error -- the args of another schema
export const wrong: StoryObj<typeof meta> = { args: mockArgs(z.object({ status: z.number() })) }

const Ticket = type({ status: "'open' | 'closed'" })
export const status: 'open' | 'closed' = mockArgs(Ticket).status
// @ts-expect-error -- no such field
void mockArgTypes(v.object({ count: v.number() })).cuont
