import type { Output, Schema } from '@mocksmith/react'
import { Article } from './article'
import articleCode from './article?raw'
import { Booking } from './booking'
import bookingCode from './booking?raw'
import { Order } from './order'
import orderCode from './order?raw'
import { Payment } from './payment'
import paymentCode from './payment?raw'
import { Product } from './product'
import productCode from './product?raw'
import { Repository } from './repository'
import repositoryCode from './repository?raw'
import { SignUp } from './sign-up'
import signUpCode from './sign-up?raw'
import { Comment } from './thread'
import threadCode from './thread?raw'

/** What the two editors hold. */
export interface Code {
  readonly schema: string
  readonly overrides: string
}

export interface Preset<S extends Schema = Schema> {
  readonly name: string
  readonly code: Code
  readonly schema: S
  /** One line of a mock, for the preset's button. */
  sample(mock: Output<S>): string
}

const preset = <S extends Schema>(definition: Preset<S>): Preset => definition

export const PRESETS = [
  preset({
    name: 'Order',
    code: { schema: orderCode, overrides: "{\n  status: 'shipped',\n  items: [{ quantity: 3 }, {}],\n}" },
    schema: Order,
    sample: (order) => `${order.id}, ${order.customer.city}`,
  }),
  preset({
    name: 'Sign-up form',
    code: { schema: signUpCode, overrides: "{\n  firstName: 'Ada',\n}" },
    schema: SignUp,
    sample: (form) => form.email,
  }),
  preset({
    name: 'Payment',
    code: {
      schema: paymentCode,
      overrides: "{\n  // This key selects the card branch.\n  method: { last4: '4242' },\n}",
    },
    schema: Payment,
    sample: (payment) => `${payment.amount} ${payment.currency} by ${payment.method.type}`,
  }),
  preset({
    name: 'Thread',
    code: {
      schema: threadCode,
      overrides: '{\n  replies: list(2, { likes: ({ index }) => index * 10 }),\n}',
    },
    schema: Comment,
    sample: (comment) => `@${comment.username}`,
  }),
  preset({
    name: 'Beyond JSON',
    code: {
      schema: repositoryCode,
      overrides: "{\n  // Overrides are input. Zod makes this false.\n  archived: 'no',\n}",
    },
    schema: Repository,
    sample: (repository) => `BigInt(${repository.sizeInBytes})`,
  }),
  preset({
    name: 'Valibot',
    code: { schema: bookingCode, overrides: "{\n  room: 'suite',\n}" },
    schema: Booking,
    sample: (booking) => booking.guestName,
  }),
  preset({
    name: 'ArkType',
    code: { schema: productCode, overrides: '{\n  discontinuedAt: undefined,\n}' },
    schema: Product,
    sample: (product) => product.name,
  }),
  preset({
    name: 'JSON Schema',
    code: { schema: articleCode, overrides: '{\n  tags: list(3),\n}' },
    schema: Article,
    sample: (article) => article.slug,
  }),
] as const
