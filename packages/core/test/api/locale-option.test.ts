import { allLocales, de, fakerDE } from '@faker-js/faker'
import * as germanModule from '@faker-js/faker/locale/de'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { createMocker, mock } from '../../src'

const User = z.object({ firstName: z.string() })
const refusal = (pattern) =>
  expect.objectContaining({ code: 'invalid-option', message: expect.stringMatching(pattern) })

test.each([
  [
    "a list where an object belongs, as in faker 8's",
    { person: { first_name: ['Jörg'] } },
    /person\.first_name .*\{ .*generic.*faker 9/,
  ],
  ['the same, further down a list', [de, { person: { last_name: ['Huber'] } }], /person\.last_name/],
  [
    'an object where a list belongs',
    { color: { human: { generic: ['rot'] } } },
    /color\.human must be a list/,
  ],
  ["a title, as in faker 7's", { title: 'German', name: { first_name: ['Jörg'] } }, /faker 9 or 10/],
  ['a Faker', fakerDE, /\.rawDefinitions/],
  ['a module', germanModule, /import \{ de \}/],
  ['a locale in braces', { de }, /import \{ de \}/],
  ['a list for a category', { person: ['Jörg'] }, /import \{ de \}/],
])('a locale that would silently give English is refused: %s', (_, locale, pattern) => {
  expect(() => mock(User, {}, { locale })).toThrow(refusal(pattern))
  expect(() => createMocker({ locale })).toThrow(refusal(pattern))
})

test("every locale of faker's is accepted", () => {
  for (const locale of Object.values(allLocales)) expect(() => createMocker({ locale })).not.toThrow()
})

test('a locale of your own may have few entries, and categories that faker lacks', () => {
  const locale = {
    person: { first_name: { generic: ['Jörg'] } },
    location: { postcode: '####' },
    shop: { name: ['Laden'] },
  }
  const Shop = User.extend({ shop: z.string() })
  expect(mock(Shop, { shop: ({ faker }) => faker.definitions.shop.name[0] }, { locale })).toEqual({
    firstName: 'Jörg',
    shop: 'Laden',
  })
})
