const assert = require('node:assert/strict')

/** Uses every package once. `load` is `import` or `require`. */
module.exports = async function exercise(load) {
  const { z } = await load('zod')
  const Order = z.object({
    id: z.string().uuid(),
    city: z.string(),
    sku: z.string().regex(/^[A-Z]{3}-\d{4}$/),
    status: z.enum(['open', 'shipped']),
    items: z.array(z.object({ quantity: z.number().int().min(1) })),
  })

  const core = await load('@mocksmith/core')
  const order = core.mock(Order, { status: 'shipped', items: [{ quantity: 3 }] })
  assert.deepEqual(Order.parse(order), { ...order, status: 'shipped', items: [{ quantity: 3 }] })
  assert.throws(() => core.mock(Order, { status: 'lost' }), core.MockError)
  assert.deepEqual(
    core.mock(Order, {}, { seed: 1 }),
    (await import('@mocksmith/core')).mock(Order, {}, { seed: 1 }),
  )

  const { ja } = await import('@faker-js/faker')
  assert.match(core.mock(Order, {}, { locale: ja }).city, /[^ -~]/)

  const { mockApi, mockDb } = await load('@mocksmith/backend')
  const db = mockDb({ orders: Order, notes: z.object({ id: z.number().int(), orderId: z.string().uuid() }) })
  const note = await (await mockApi(db).fetch('/notes/1?_expand=order')).json()
  assert.deepEqual(note.order, db.orders.get(note.orderId))
  assert.throws(() => db.notes.create({ id: 1 }), core.MockError)

  const { createElement } = await load('react')
  const react = await load('@mocksmith/react')
  const Sku = () => react.useMock(Order).sku
  assert.match((await load('react-dom/server')).renderToString(createElement(Sku)), /^[A-Z]{3}-\d{4}$/)

  const vue = await load('@mocksmith/vue')
  assert.equal(vue.useMock(Order, { status: 'open' }).value.status, 'open')

  const storybook = await load('@mocksmith/storybook')
  Order.parse(storybook.mockArgs(Order))
  assert.deepEqual(storybook.mockArgTypes(Order).status.options, ['open', 'shipped'])

  assert.equal(typeof (await load('@mocksmith/jest/matchers')).toMatchSchema, 'function')
  for (const adapter of [react, vue, storybook, await load('@mocksmith/jest')])
    assert.equal(adapter.mock, core.mock)
  console.log('ok')
}
