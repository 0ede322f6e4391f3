const { stripVTControlCharacters } = require('node:util')
const { broken, majors, order, orderOf } = require('./support.cjs')

/** What the runner prints for a failed assertion. Jest has its diff in the message; Vitest adds one later. */
async function reportOf(assertion) {
  try {
    assertion()
  } catch (error) {
    const diff = process.env.VITEST ? await require('./vitest-diff.cjs')(error) : ''
    return stripVTControlCharacters(error.message + diff)
  }
  throw new Error('The assertion passed.')
}

describe.each(majors)('a failed asymmetric matcher on %s', (_, z) => {
  const Order = orderOf(z)
  const sku = /items\[0\]\.sku: .*3 character/

  test.each([
    ['toMatchSchema', broken, () => expect.toMatchSchema(Order), sku],
    ['toMatchMock, invalid', broken, () => expect.toMatchMock(Order, {}), sku],
    [
      'toMatchMock, different',
      order,
      () => expect.toMatchMock(Order, { items: [{}, { quantity: 7 }] }),
      /items\[1\]\.quantity: expected 7/,
    ],
    ['toFailSchema, valid', order, () => expect.toFailSchema(Order), /accepts the value/],
    ['toFailSchema, elsewhere', broken, () => expect.toFailSchema(Order, 'note'), /not at note.*status: /],
    ['not.toMatchSchema', order, () => expect.not.toMatchSchema(Order), /not\.toMatchSchema<.*accepts/],
    ['not.toFailSchema', broken, () => expect.not.toFailSchema(Order), sku],
  ])('says where and why: %s', async (_, body, matcher, reason) => {
    const report = await reportOf(() => expect({ body }).toEqual({ body: matcher() }))
    expect(report).toMatch(reason)
    expect(report).not.toMatch(/\[object Object\]|ZodObject|_def/)
  })

  test('says so in the arguments of a call, and inside another matcher', async () => {
    const send = (globalThis.vi ?? jest).fn()
    send({ body: broken })
    const expected = expect.objectContaining({ body: expect.toMatchSchema(Order) })
    expect(await reportOf(() => expect(send).toHaveBeenCalledWith(expected))).toMatch(sku)
  })

  test('is not blamed once it passes', async () => {
    const valid = expect.toMatchSchema(Order)
    expect([broken]).not.toEqual([valid])
    const report = await reportOf(() => expect([order, 1]).toEqual([valid, 2]))
    expect(report).not.toMatch(/\[object Object\]|sku: .*character/)
  })
})
