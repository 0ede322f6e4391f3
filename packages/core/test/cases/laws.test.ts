import { expect, test } from 'vitest'
import { mockCases, mockInvalidCases } from '../../src'
import { PUBLISHED, schemasIn } from '../conformance/published'
import { CONSTRAINTS, RULES } from '../conformance/rows'
import { objectsIn } from '../support'

/** A share of the rows and schemas is tried. `CASES_STRIDE=1` tries them all. */
const STRIDE = Number(process.env.CASES_STRIDE ?? 12)
const some = (rows, stride = STRIDE) => rows.filter((_, i) => (i + 1) % stride === 0)

function expectLaws(schema) {
  const cases = mockCases(schema, undefined, { seed: 1 })
  const invalid = mockInvalidCases(schema, undefined, { seed: 1 })
  expect(cases.length).toBeGreaterThan(0)
  for (const list of [cases, invalid]) expect(new Set(list.map(({ name }) => name)).size).toBe(list.length)

  for (const { name, path, value } of invalid) {
    const paths = schema.safeParse(value).error?.issues.map((issue) => issue.path)
    expect(paths, name).toContainEqual(path)
  }
  const shared = [...cases, ...invalid].flatMap(({ value }) => [...objectsIn(value)])
  const plain = shared.filter((object) => Array.isArray(object) || object.constructor === Object)
  expect(new Set(plain).size).toBe(plain.length)
  return cases
}

test.each([...some(CONSTRAINTS, Math.ceil(STRIDE / 3)), ...some(RULES)])(
  'the cases of %s are named, apart, and as valid as they claim',
  (name, make) => {
    const schema = make()
    const cases = expectLaws(schema)
    // A transform's output need not be valid input.
    if (/transform|pipe|codec|stringbool/.test(`${name} ${make}`)) return
    for (const { name, value } of cases) expect(schema.safeParse(value).error, name).toBeUndefined()
  },
)

test.each(PUBLISHED)('so are those of $name', async ({ load }) => {
  for (const [, schema] of some(schemasIn(await load()), 3 * STRIDE - 2)) expectLaws(schema)
})
