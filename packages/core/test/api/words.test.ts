import { expect, test } from 'vitest'
import { plural, singular, wordsOf } from '../../src/adapter'

test.each([
  ['userIDs', 'user ids'],
  ['user_ids', 'user ids'],
  ['imageURLsByID', 'image urls by id'],
  ['HTMLPage', 'html page'],
  ['APIUsers', 'api users'],
  ['DATABASE_URL', 'database url'],
  ['line2Id', 'line2 id'],
  ['größeÄnderung', 'größe änderung'],
  ['/zip-code/{名前}', 'zip code 名前'],
  ['__', ''],
])('the words of %s are "%s"', (name, words) => {
  expect(wordsOf(name).join(' ')).toBe(words)
})

test.each([
  ['category', 'categories'],
  ['status', 'statuses'],
  ['Person', 'People'],
  ['series', 'series'],
])('%s and %s are forms of each other, and each stays as it is', (one, many) => {
  expect([singular(many), singular(one), plural(one), plural(many)]).toEqual([one, one, many, many])
})
