import '@mocksmith/jest/vitest'
import { expect } from 'vitest'
import { z } from 'zod'

expect('a').toMatchMock(z.string(), 'a')
expect('a').toEqual(expect.not.toMatchSchema(z.number()))

// @ts-expect-error -- not a string
expect('a').toMatchMock(z.string(), 1)
