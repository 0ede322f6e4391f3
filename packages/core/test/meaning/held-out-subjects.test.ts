import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { mock } from '../../src'
import { BROADER, SUBJECTS } from '../../src/meaning/data/subjects'
import { share } from './support'

// Model-written from memory of real APIs and apps. The long records are not among the examples that the clues are learnt
// from. Many of the short ones are, or nearly so, which makes them a regression set and no measure of accuracy.
// A line is the subjects that would be right, then the record's keys.
const recordsIn = (file) =>
  readFileSync(new URL(file, import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(/:? /))

const nounOf = (subject) =>
  subject === 'person' ? 'user' : SUBJECTS[subject].split(',')[0].replaceAll(' ', '_')
const familyOf = (subject) =>
  Object.keys(SUBJECTS).filter((other) => (BROADER[other] ?? other) === (BROADER[subject] ?? subject))

test.each([
  ['held-out-subjects.txt', 0.8],
  ['regression-short-subjects.txt', 0.75],
])('most records of %s get their subject', (file, least) => {
  const right = share(recordsIn(file), ([subjects, ...keys]) => {
    // A record says what it takes itself for in a string called `object`.
    const shape = Object.fromEntries([...keys, 'object'].map((key) => [key, z.string()]))
    return subjects
      .split('/')
      .flatMap(familyOf)
      .map(nounOf)
      .includes(mock(z.object(shape)).object)
  })
  expect(right).toBeGreaterThan(least)
})
