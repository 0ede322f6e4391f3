import { mockArgs, mockArgTypes, mockLoader } from '@mocksmith/storybook'
import type { Meta, StoryObj } from '@storybook/react'
import { z } from 'zod'

const Review = z.object({ author: z.string(), rating: z.int().min(1).max(5), postedAt: z.date() })

function ReviewCard({ author, rating, postedAt }: z.output<typeof Review>) {
  return <p>{`${author} gave ${rating} in ${postedAt.getUTCFullYear()}`}</p>
}

export default {
  title: 'Review',
  component: ReviewCard,
  argTypes: mockArgTypes(Review),
  loaders: [mockLoader(Review)],
} satisfies Meta<typeof ReviewCard>

export const Worst: StoryObj<typeof ReviewCard> = { args: mockArgs(Review, { rating: 1 }) }
export const Loaded: StoryObj<typeof ReviewCard> = { args: { author: 'Ada' } }
