import { describe, expect, test } from 'vitest'
import { mockInput, mockMany } from '../../src'
import { majors } from '../support'
import { everydayRegexes } from './regex-cases'
import { expectAll, validTexts } from './support'

test.each(everydayRegexes)('%s gives the same valid text on each major', (regex) => {
  const [first, second] = majors.map(({ z }) => validTexts(z.string().regex(regex), 10))
  expect(second).toEqual(first)
})

describe.each(majors)('regexes on $name', ({ z }) => {
  const matching = (regex) => z.string().regex(regex)

  test.each([
    [/^<.+>$/, /^<[a-z]{4,8}>$/],
    [/^<[^x]*>$/, /^<[a-z]{4,8}>$/],
    [/^\d+$/, /^(\d|[1-9]\d{1,2})$/],
    [/^[A-Z][a-z]+$/, /^[A-Z][a-z]{4,8}$/],
    [/^a\s*=\s+b$/, /^a= b$/],
    [/^usr_/, /^usr_[a-z]{4,8}$/],
    [/\.png$/, /^[a-z]{4,8}\.png$/],
    [/\d{3}-\d{4}/, /^\d{3}-\d{4}$/],
    [/^#[0-9a-fA-F]{6}$/, /^#[0-9a-f]{6}$/],
    [/^id-[a-z]{3}$/i, /^id-[a-z]{3}$/],
    [/^$|^abc$/, /^abc$/],
  ])('%s reads as %s', (regex, natural) => expectAll(matching(regex), natural))

  test('every alternative turns up', () => {
    expect(new Set(validTexts(matching(/^(red|green|blue)$/)))).toEqual(new Set(['red', 'green', 'blue']))
  })

  test.each(['g', 'y'])('a regex with the %s flag is solved for every seed', (flag) => {
    expectAll(matching(new RegExp('(?!0)\\d{3}', flag)).min(8), /\d{3}/)
  })

  test('text does not depend on earlier mocks of the schema', () => {
    const make = () => matching(/^(?!.*(.)\1)(?=.*\d.*-)[a-c\d-]{9}$/).endsWith('a')
    const used = make()
    validTexts(used, 200)
    for (const seed of [500, 501, 502]) {
      expect(mockInput(used, undefined, { seed })).toBe(mockInput(make(), undefined, { seed }))
    }
  })

  test.each([
    ['order numbers', matching(/^ORD-\d{4}-\d{3}$/), 10_000],
    ['every value of a small pattern', matching(/^P-\d{3}$/), 1000],
    ['a pattern with one narrow branch', matching(/^(0|[1-9]\d*)$/), 1000],
    ['a pattern with a lookahead', matching(/^(?!000)\d{3}$/), 900],
    ['a pattern with a prefix', matching(/^[A-Z]{2}\d{3}$/).startsWith('AB'), 1000],
    ['short emails', z.string().email().max(12), 5000],
    ['UUIDs', z.string().uuid(), 5000],
  ])('ids are distinct: %s', (_, id, count) => {
    const rows = mockMany(z.object({ id }), count, undefined, { seed: 1 })
    expect(new Set(rows.map((row) => row.id)).size).toBe(count)
  })
})
