const globals = require('@jest/globals')
const { mock } = require('@mocksmith/jest')
const { z } = require('zod')

const { expect, test } = globals

test('the expect of @jest/globals has the matchers', () => {
  expect(mock(z.email())).toMatchSchema(z.email())
})

test('loading the package again inside a test neither throws nor repeats data', () => {
  const before = mock(z.uuid())
  globals.jest.resetModules()
  expect(require('@mocksmith/jest').mock(z.uuid())).not.toBe(before)
})
