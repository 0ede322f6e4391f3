const { appendFileSync } = require('node:fs')
const { defineFactory, mock } = require('@mocksmith/core')
const { z } = require('zod')

const User = z.object({ id: z.uuid(), position: z.number() })
const users = defineFactory(User, { defaults: { position: ({ index }) => index } })

/** Makes data everywhere that a test file can, and records it for the test that runs this project. */
module.exports = function dataSuite(file) {
  function record(place) {
    const data = JSON.stringify([mock(User), users.build()])
    appendFileSync(process.env.RECORDS, `${JSON.stringify([`${file}: ${place}`, data])}\n`)
  }

  record('module')
  beforeAll(() => record('beforeAll'))
  test('first', () => record('first'))

  describe('sibling', () => {
    beforeAll(() => record('sibling beforeAll'))
    test('first', () => record('sibling first'))
  })

  describe('outer', () => {
    beforeAll(() => record('outer beforeAll'))
    test.each([1, 2])('row %i', (row) => record(`row ${row}`))

    describe('inner', () => {
      beforeAll(() => record('inner beforeAll'))
      beforeEach(() => record('beforeEach of last'))
      test('last', () => record('last'))
    })
  })
}
