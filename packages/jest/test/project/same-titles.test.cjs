const { appendFileSync } = require('node:fs')
const { mock } = require('@mocksmith/core')
const { z } = require('zod')

const record = (place) => appendFileSync(process.env.RECORDS, `${JSON.stringify([place, mock(z.uuid())])}\n`)

test.each([1, 2, 3])('one title', (row) => record(`row ${row}`))

describe.each([1, 2])('one group title', (group) => {
  beforeAll(() => record(`beforeAll of group ${group}`))
  test('inside', () => record(`test of group ${group}`))
})

// Only the selection changes between runs: the second twin must not move up when it runs alone.
test('twin', () => record('first twin'))
;(process.env.ONLY ? test.only : test)('twin', () => record('second twin'))
