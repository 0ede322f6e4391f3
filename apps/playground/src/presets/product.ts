import { type } from 'arktype'

export const Product = type({
  id: 'string.uuid',
  name: 'string',
  imageUrl: 'string.url',
  price: 'string.numeric.parse',
  rating: '1 <= number <= 5',
  'discontinuedAt?': 'Date',
})
