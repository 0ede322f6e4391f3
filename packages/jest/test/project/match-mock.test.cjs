const { mock } = require('@mocksmith/core')
const { broken, failureOf, majors, order, orderOf } = require('./support.cjs')

describe.each(majors)('toMatchMock on %s', (_, z) => {
  const Order = orderOf(z)

  test('accepts the overrides that made a mock', async () => {
    const overrides = { status: 'shipped', items: [{ quantity: 3 }, {}], note: undefined }
    expect(mock(Order, overrides)).toMatchMock(Order, overrides)
    await expect(Promise.resolve(order)).resolves.toMatchMock(Order, { status: 'open' })
    expect([order, order]).toEqual([
      expect.toMatchMock(Order, {}),
      expect.not.toMatchMock(Order, { items: [] }),
    ])
  })

  test('needs the schema to accept the value, even where the partial matches', () => {
    expect(broken).not.toMatchMock(Order, { status: 'lost' })
  })

  test.each([
    ['a different leaf', { items: [{}, { quantity: 3 }] }],
    ['a shorter array', { items: [{}] }],
    ['a longer array', { items: [{}, {}, {}] }],
    ['an object for an array', { items: {} }],
    ['an object for text', { status: {} }],
    ['a key that is absent', { note: 'Hi' }],
    ['undefined for a key that is present', { status: undefined }],
    ['an own __proto__ key', JSON.parse('{ "__proto__": {} }')],
    ['a matcher that fails', { status: expect.any(Number) }],
  ])('fails for %s', (_, partial) => expect(order).not.toMatchMock(Order, partial))

  test('takes asymmetric matchers at any depth', () => {
    const items = [{ sku: expect.stringMatching(/^A/) }, expect.toMatchSchema(Order.shape.items.element)]
    expect(order).toMatchMock(Order, { items, status: { asymmetricMatch: (text) => text === 'open' } })
  })

  test('compares a Date, Map and Set whole', () => {
    const Kit = z.object({ at: z.date(), sizes: z.map(z.string(), z.number()), tags: z.set(z.string()) })
    const kit = () => ({ at: new Date(5), sizes: new Map([['a', 1]]), tags: new Set(['x', 'y']) })
    expect(kit()).toMatchMock(Kit, kit())
    expect(kit()).not.toMatchMock(Kit, { at: new Date(6) })
    expect(kit()).not.toMatchMock(Kit, { sizes: new Map([['a', 2]]) })
    expect(kit()).not.toMatchMock(Kit, { tags: new Set(['x']) })
  })

  test("reads a class's getters", () => {
    class Account {
      get name() {
        return 'Ada'
      }
    }
    expect(new Account()).toMatchMock(z.object({ name: z.string() }), { name: 'Ada' })
  })

  test('ends on a partial that contains itself', () => {
    const loop = (name) => {
      const value = { name }
      return Object.assign(value, { self: value })
    }
    expect(loop('a')).toMatchMock(z.any(), loop('a'))
    expect(loop('a')).not.toMatchMock(z.any(), loop('b'))
  })

  test('lists each difference with expected and received', () => {
    const message = failureOf(() => expect(order).toMatchMock(Order, { items: [{}, { sku: 'XYZ' }] }))
    expect(message).toContain('items[1].sku\n  Expected: "XYZ"\n  Received: "DEF"')
  })

  test('throws without a partial, with .not too', () => {
    expect(failureOf(() => expect(order).not.toMatchMock(Order))).toContain('The partial is missing')
  })
})
