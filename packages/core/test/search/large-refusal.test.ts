import { expect, test, vi } from 'vitest'
import { mock } from '../../src'
import { failure, majors, range } from '../support'

test.each(majors)('on $name, a large schema that breaks many rules is refused after one search', ({ z }) => {
  const holds = vi.fn((row, word) => Object.values(row).includes(word))
  const rules = ['a', 'b', 'c']
  const schema = rules.reduce(
    (object, word) => object.refine((row) => holds(row, word), word),
    z.object(Object.fromEntries(range(120).map((i) => [`f${i}`, z.number()]))),
  )
  const { message } = failure(() => mock(schema, undefined, { seed: 1 }))
  const attempts = Number(/none of ([\d,]+) attempts/.exec(message)[1].replace(',', ''))
  expect(holds.mock.calls.length / rules.length).toBeLessThan(attempts * 1.2)
})
