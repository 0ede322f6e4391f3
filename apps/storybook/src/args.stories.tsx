import { list, mockArgs, mockArgTypes } from '@mocksmith/storybook'
import type { Meta, StoryObj } from '@storybook/react-vite'
import { Order, PICTURES } from './order'
import { OrderCard } from './order-card'

const meta = {
  title: 'Order card/From args',
  component: OrderCard,
  argTypes: mockArgTypes(Order),
} satisfies Meta<typeof OrderCard>

export default meta

type Story = StoryObj<typeof meta>

export const Default: Story = { args: mockArgs(Order, {}, PICTURES) }

export const ShippedGift: Story = { args: mockArgs(Order, { status: 'shipped', isGift: true }, PICTURES) }

export const Bulk: Story = {
  args: mockArgs(Order, { items: list(5, { quantity: 9 }), discountPercent: 20 }, PICTURES),
}
