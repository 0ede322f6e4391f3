import { expect } from 'vitest'
import { defineFactory } from '../../src/vitest'
import { Order } from './schemas'

const orders = defineFactory(Order)

expect({}).toMatchSchema(orders)
expect({}).toFailSchema(orders, 'status')
expect({}).toEqual(expect.toMatchMock(orders, { status: 'open' }))

// @ts-expect-error -- not a status
expect({}).toMatchMock(orders, { status: 'lost' })
