const { mockInvalidCases } = require('@mocksmith/core')
const { broken, failureOf, majors, order, orderOf } = require('./support.cjs')

describe.each(majors)('toFailSchema on %s', (_, z) => {
  const Order = orderOf(z)

  test('passes for a value that the schema rejects', async () => {
    expect(broken).toFailSchema(Order)
    expect(order).not.toFailSchema(Order)
    await expect(Promise.resolve(broken)).resolves.toFailSchema(Order, 'status')
    expect([broken, broken]).toEqual([
      expect.toFailSchema(Order, 'status'),
      expect.not.toFailSchema(Order, 'note'),
    ])
  })

  test.each([['items[0].sku'], ['items.0.sku'], [['items', 0, 'sku']], [['items', '0', 'sku']]])(
    'takes the path %j',
    (path) => expect(broken).toFailSchema(Order, path),
  )

  test.each([['items'], ['items[1].sku'], ['items[0].sku.length'], [''], [[]], [['items.0.sku']]])(
    'does not take %j for that path',
    (path) => expect(broken).not.toFailSchema(Order, path),
  )

  test('names the root, a root index and an odd key', () => {
    const Headers = z.array(z.object({ 'content-type': z.string() }))
    expect(null).toFailSchema(Headers, '')
    expect([{}]).toFailSchema(Headers, '[0]["content-type"]')
    expect([{}]).toFailSchema(Headers, '[0].content-type')
  })

  test('finds an unknown key both at itself and where Zod reports it', () => {
    const Strict = z.object({ inner: z.object({}).strict() })
    expect({ inner: { extra: 1 } }).toFailSchema(Strict, 'inner.extra')
    expect({ inner: { extra: 1 } }).toFailSchema(Strict, 'inner')
  })

  test('agrees with every case of mockInvalidCases', () => {
    const payment = z.union([
      z.object({ card: z.string().min(4) }),
      z.object({ iban: z.string(), bic: z.string() }),
    ])
    const Checkout = Order.extend({ payment }).strict()
    const cases = mockInvalidCases(Checkout)
    expect(cases.length).toBeGreaterThan(5)
    for (const { value, path } of cases) expect(value).toFailSchema(Checkout, path)
  })

  test.each([[0], [null], [/sku/], [[{}]]])('throws for the path %j, with .not too', (path) => {
    expect(failureOf(() => expect(broken).not.toFailSchema(Order, path))).toContain('The path must be')
  })
})
