import { faker } from '@faker-js/faker/locale/en'
import { ROLES, STATUSES, type Workload } from './workloads'

const money = (): number => faker.number.float({ max: 1000, fractionDigits: 2 })

const user = (): unknown => ({
  id: faker.string.uuid(),
  name: faker.person.fullName(),
  email: faker.internet.email(),
  age: faker.number.int({ min: 18, max: 99 }),
  role: faker.helpers.arrayElement(ROLES),
  active: faker.datatype.boolean(),
  createdAt: faker.date.past().toISOString(),
})

const order = (): unknown => ({
  orderId: `ORD-${faker.string.numeric(4)}-${faker.string.numeric(3)}`,
  customer: user(),
  address: {
    street: faker.location.streetAddress(),
    city: faker.location.city(),
    zipCode: faker.location.zipCode(),
    country: faker.location.country(),
  },
  items: Array.from({ length: 3 }, () => ({
    productId: `PROD-${faker.string.numeric(3)}`,
    name: faker.commerce.productName(),
    quantity: faker.number.int({ min: 1, max: 9 }),
    price: money(),
  })),
  payment: faker.datatype.boolean()
    ? { method: 'card', last4: faker.string.numeric(4) }
    : { method: 'paypal', email: faker.internet.email() },
  total: money(),
  status: faker.helpers.arrayElement(STATUSES),
})

const COLUMNS = [
  () => faker.lorem.words(2),
  () => faker.number.int(1e6),
  () => faker.datatype.boolean(),
  () => faker.date.past(),
]
const wide = (): unknown =>
  Object.fromEntries(Array.from({ length: 200 }, (_, i) => [`column${i}`, COLUMNS[i % 4]?.()]))

/** The faker calls that someone would write for each workload, with no validation. */
export const HAND_WRITTEN: Record<Workload, () => unknown> = { user, order, wide }
