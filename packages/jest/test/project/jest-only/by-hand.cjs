const matchers = require('@mocksmith/jest/matchers')
const { z } = require('zod')

test('the matchers exist only once they are given to expect.extend', () => {
  expect(expect('a').toMatchSchema).toBeUndefined()
  expect(Object.keys(matchers).sort()).toEqual(['toFailSchema', 'toMatchMock', 'toMatchSchema'])
  expect.extend(matchers)
  expect('a').toMatchSchema(z.string())
})
