import { describe, expect, test } from 'vitest'
import { mock, mockInput } from '../../src'
import { range } from '../support'
import { CONSTRAINTS, RULES } from './rows'

describe.each([
  { name: 'constraints', rows: CONSTRAINTS, seeds: 5 },
  { name: 'refinements', rows: RULES, seeds: 2 },
])('$name are met with no hints', ({ rows, seeds }) => {
  test.each(rows)('%s', (_, make) => {
    const schema = make()
    for (const seed of range(seeds)) {
      expect(schema.safeParse(mockInput(schema, undefined, { seed })).error).toBeUndefined()
    }
    expect(mock(schema, undefined, { seed: 0 })).toEqual(
      schema.parse(mockInput(schema, undefined, { seed: 0 })),
    )
  })
})
