import { expect, test } from 'vitest'
import { mockInput } from '../../src'
import { majorOf, PUBLISHED, schemasIn } from './published'

test.each(PUBLISHED)('every schema of $name mocks on Zod $major', async ({ load, major }) => {
  const schemas = schemasIn(await load())
  expect(schemas.length).toBeGreaterThan(10)
  expect(new Set(schemas.map(([, schema]) => majorOf(schema)))).toEqual(new Set([major]))

  const faults = schemas.flatMap(([name, schema]) => {
    try {
      return schema.safeParse(mockInput(schema, undefined, { seed: name })).success
        ? []
        : [`${name}: invalid`]
    } catch (error) {
      return [`${name}: ${error.message}`]
    }
  })
  expect(faults).toEqual([])
})
