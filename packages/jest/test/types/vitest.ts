import { type } from 'arktype'
import { expect } from 'vitest'
import '../../src/vitest'
import * as matchers from '../../src/matchers'
import { Order, User } from './schemas'

expect({}).toMatchSchema(Order)
expect({}).not.toFailSchema(User, ['position', 0])
expect({}).toMatchMock(Order, { items: [{ sku: expect.any(String) }], extra: { a: [1] } })
expect({}).toEqual({
  order: expect.toMatchMock(Order, { status: 'open' }),
  user: expect.not.toMatchSchema(User),
})
export const settled: Promise<void> = expect(Promise.resolve({})).resolves.toFailSchema(Order, 'items[0].sku')

// @ts-expect-error -- not a schema
expect({}).toMatchSchema({})
// @ts-expect-error -- not a status
expect({}).toMatchMock(Order, { status: 'lost' })
// @ts-expect-error -- no such key
expect({}).toEqual(expect.toMatchMock(User, { nmae: 'Ada' }))

expect.extend(matchers)

const Ticket = type({ status: "'open' | 'closed'" })
expect({}).toMatchMock(Ticket, { status: 'open' })
// @ts-expect-error -- not a status
expect({}).toMatchMock(Ticket, { status: 'lost' })
