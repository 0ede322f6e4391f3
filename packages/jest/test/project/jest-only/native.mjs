import { expect, test } from '@jest/globals'
import { mock } from '@mocksmith/jest'
import { z } from 'zod'

test('an import in the test file registers the matchers', () => {
  expect(mock(z.email())).toMatchSchema(z.email())
})
