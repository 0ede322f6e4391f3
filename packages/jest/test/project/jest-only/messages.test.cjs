const { z } = require('zod')
const { broken, failureOf, order, orderOf } = require('../support.cjs')

const Order = orderOf(z)

test.each(
  Object.entries({
    toMatchSchema: () => expect(broken).toMatchSchema(Order),
    'toMatchSchema at the root': () => expect(null).toMatchSchema(Order),
    'toMatchSchema with many faults': () => expect(Array(22).fill(0)).toMatchSchema(z.array(z.string())),
    'not.toMatchSchema': () => expect(order).not.toMatchSchema(Order),
    toFailSchema: () => expect(order).toFailSchema(Order),
    'toFailSchema at another path': () => expect(broken).toFailSchema(Order, ['items', 0, 'quantity']),
    'not.toFailSchema': () => expect(broken).not.toFailSchema(Order, 'status'),
    toMatchMock: () => expect(order).toMatchMock(Order, { status: 'shipped', items: [{ quantity: 3 }] }),
    'toMatchMock of an invalid value': () => expect(broken).toMatchMock(Order, { note: expect.any(String) }),
    'not.toMatchMock': () => expect(order).not.toMatchMock(Order, { status: 'open' }),
    'a shape for a schema': () => expect(order).not.toMatchSchema(Order.shape),
  }),
)('%s', (_, assertion) => expect(failureOf(assertion)).toMatchSnapshot())
