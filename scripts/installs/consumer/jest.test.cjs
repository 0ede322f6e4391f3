/* global expect, test */
const { mock } = require('@mocksmith/jest')
const { z } = require('zod')

test('a mock matches its schema', () => {
  const User = z.object({ email: z.string().email(), joinedAt: z.date() })
  expect(mock(User)).toMatchSchema(User)
  expect({ ...mock(User), email: 'nobody' }).toFailSchema(User, 'email')
})
