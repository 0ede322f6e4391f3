const { mock } = require('@mocksmith/core')
const mini = require('zod/mini')
const { broken, failureOf, majors, order, orderOf } = require('./support.cjs')

describe.each(majors)('toMatchSchema on %s', (_, z) => {
  const Order = orderOf(z)

  test('follows the schema, with .not too', () => {
    expect(mock(Order)).toMatchSchema(Order)
    expect(broken).not.toMatchSchema(Order)
    expect(failureOf(() => expect(broken).toMatchSchema(Order))).toContain('items[0].sku')
    expect(failureOf(() => expect(order).not.toMatchSchema(Order))).toContain('accepts')
  })

  test('works with .resolves and .rejects', async () => {
    await expect(Promise.resolve(order)).resolves.toMatchSchema(Order)
    await expect(Promise.reject(broken)).rejects.not.toMatchSchema(Order)
    await expect(expect(Promise.resolve(broken)).resolves.toMatchSchema(Order)).rejects.toThrow('resolves')
  })

  test('works as an asymmetric matcher', () => {
    expect([order, broken]).toEqual([expect.toMatchSchema(Order), expect.not.toMatchSchema(Order)])
    expect([broken]).not.toEqual([expect.toMatchSchema(Order)])
  })

  test('gives a refinement the very value', () => {
    expect(order).toMatchSchema(z.custom((value) => value === order))
  })

  test('copes with a value that contains itself', () => {
    const loop = { ...broken }
    loop.note = loop
    expect(failureOf(() => expect(loop).toMatchSchema(Order))).toContain('[Circular]')
  })

  test('traces a union to its nearest branch', () => {
    const Pet = z.union([
      z.string(),
      z.object({ barks: z.boolean(), age: z.number() }),
      z.object({ lives: z.number() }),
    ])
    const message = failureOf(() => expect([{ lives: 'nine' }]).toMatchSchema(z.array(Pet)))
    expect(message).toMatch(/\[0\]\.lives\n.*\n {2}Received: "nine"$/)
  })

  test('lets no .not hide a refinement that throws, or an async one', () => {
    const buggy = z.string().refine((text) => text.missing.length > 0)
    const slow = z.string().refine(async () => true)
    expect(failureOf(() => expect('a').not.toMatchSchema(buggy))).toContain("reading 'length'")
    expect(failureOf(() => expect('a').not.toMatchSchema(slow))).toContain('safeParseAsync')
  })
})

test('reads zod/mini', () => {
  expect('a').toMatchSchema(mini.string())
  expect(1).toFailSchema(mini.string(), [])
})

describe.each(['toMatchSchema', 'toFailSchema', 'toMatchMock'])('%s', (name) => {
  test.each([undefined, null, 'Order', {}, { safeParse: () => ({ success: true }) }])(
    'throws for %j',
    (wrong) => {
      expect(failureOf(() => expect(order)[name](wrong, []))).toContain('Expected a Zod schema')
      expect(failureOf(() => expect(order).not[name](wrong, []))).toContain('Expected a Zod schema')
      expect(failureOf(() => expect([order]).toEqual([expect.not[name](wrong, [])]))).toContain(
        'Expected a Zod schema',
      )
    },
  )
})
