const { defineFactory } = require('@mocksmith/core')
const { broken, failureOf, majors, orderOf } = require('./support.cjs')

test.each(majors)('a factory stands for its schema on %s', (_, z) => {
  const orders = defineFactory(orderOf(z), { traits: { shipped: { status: 'shipped' } } })
  const order = orders.build({ status: 'open' })

  expect(order).toMatchSchema(orders.with('shipped'))
  expect(order).toMatchMock(orders, { status: 'open' })
  expect(broken).toFailSchema(orders, 'items[0].sku')
  expect([order, broken]).toEqual([expect.toMatchSchema(orders), expect.not.toMatchSchema(orders)])
  expect(failureOf(() => expect(broken).toMatchSchema(orders))).toContain('items[0].sku')
})
