import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { mockDb } from '@mocksmith/backend'
import { mock } from '@mocksmith/core'
import * as v from 'valibot'

assert.throws(() => createRequire(import.meta.url).resolve('zod'), { code: 'MODULE_NOT_FOUND' })

export const User = v.object({ id: v.pipe(v.number(), v.integer()), email: v.pipe(v.string(), v.email()) })

/** @type {{ id: number, email: string }} */
const user = mock(User, { id: 7 })
assert.ok(v.is(User, user) && user.id === 7)
assert.ok(
  mockDb({ users: User })
    .users.all()
    .every((row) => row.email.includes('@')),
)
// @ts-expect-error -- an id is a number
assert.throws(() => mock(User, { id: '7' }))
console.error('ok')
