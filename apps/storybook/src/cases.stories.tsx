import { mockCases } from '@mocksmith/storybook'
import type { Meta, StoryObj } from '@storybook/react-vite'
import { Order, PICTURES } from './order'
import { OrderCard } from './order-card'
import './gallery.css'

export default {
  title: 'Order card/Cases',
  parameters: { layout: 'padded', options: { showPanel: false } },
} satisfies Meta

// The seed keeps the gallery the same whichever story loads first.
const cases = mockCases(Order, {}, { ...PICTURES, seed: 'gallery' })

export const Gallery: StoryObj = {
  render: () => (
    <div className="gallery">
      {cases.map(({ name, value }) => (
        <figure key={name}>
          <figcaption>{name}</figcaption>
          <OrderCard {...value} />
        </figure>
      ))}
    </div>
  ),
}
