import { mockArgTypes, mockLoader } from '@mocksmith/storybook'
import type { Meta, StoryObj } from '@storybook/react-vite'
import { Order, PICTURES } from './order'
import { OrderCard } from './order-card'

export default {
  title: 'Order card/From a loader',
  component: OrderCard,
  argTypes: mockArgTypes(Order),
  loaders: [mockLoader(Order, {}, PICTURES)],
} satisfies Meta<typeof OrderCard>

// Typed by the component rather than by the meta, so that no arg is required.
type Story = StoryObj<typeof OrderCard>

export const Default: Story = {}

export const Cancelled: Story = { args: { status: 'cancelled' } }

export const SingleItem: Story = { loaders: [mockLoader(Order, { items: [{ quantity: 1 }] }, PICTURES)] }
