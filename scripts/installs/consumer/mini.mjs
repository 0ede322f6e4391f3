import assert from 'node:assert/strict'
import { mock } from '@mocksmith/core'
import * as z from 'zod/mini'

const User = z.object({ email: z.email(), age: z.int().check(z.gte(18)), nickname: z.optional(z.string()) })

assert.equal(z.parse(User, mock(User, { age: 40 })).age, 40)
// @ts-expect-error -- a wrong type
assert.throws(() => mock(User, { age: '40' }), { code: 'invalid-override' })
console.log('ok')
