import { isPlain } from '../base/plain'
import { show } from '../base/show'
import type { FieldProfile, Profile } from '../base/types/profile'
import { invalidOption } from '../errors/mock-error'
import { suggest } from '../errors/nearest'
import type { Kind } from '../schema/node'
import { CASES } from './cases'
import { parseForm } from './forms'

export const PROFILE_VERSION = 1

/** What the fact `type` calls each kind of node. */
export const TYPES: Partial<Record<Kind, string>> = {
  string: 'string',
  number: 'number',
  object: 'object',
  record: 'object',
  array: 'array',
  tuple: 'array',
}

type Check = readonly [expected: string, test: (value: unknown) => boolean]

const isFrom = (min: number, max: number) => (value: unknown) =>
  typeof value === 'number' && value >= min && value <= max
const isText = (value: unknown): value is string => typeof value === 'string' && value !== ''
const isBounds = (test: (end: unknown) => boolean) => (value: unknown) =>
  Array.isArray(value) && value.length === 2 && value.every(test) && value[0] <= value[1]
const isPositive = isFrom(Number.MIN_VALUE, Number.MAX_VALUE)
const isWhole = (max: number) => (value: unknown) => Number.isInteger(value) && isFrom(0, max)(value)
const SHARE: Check = ['a share from 0 to 1', isFrom(0, 1)]

const CHECKS: Record<keyof FieldProfile, Check> = {
  filled: SHARE,
  nulls: ['true or false', (value) => typeof value === 'boolean'],
  type: ['string, number, object or array', (value) => Object.values(TYPES).includes(value as string)],
  empty: SHARE,
  length: ['[least, most]', isBounds(isWhole(Infinity))],
  range: ['[least, most], both above 0', isBounds(isPositive)],
  negative: SHARE,
  decimals: ['a whole number from 0 to 20', isWhole(20)],
  step: ['a number above 0', isPositive],
  date: ['a layout such as "YYYY-MM-DD"', isText],
  forms: [
    'a list of forms such as "cus_<Aa9:14>"',
    (value) =>
      Array.isArray(value) && value.length > 0 && value.every((form) => isText(form) && parseForm(form)),
  ],
  case: [Object.keys(CASES).join(' or '), (value) => isText(value) && Object.hasOwn(CASES, value)],
  letters: ['2 or 3', (value) => value === 2 || value === 3],
  same: ['the path of another field', isText],
  words: [
    'an object of words and their shares',
    (value) => isPlain(value) && Object.values(value).length > 0 && Object.values(value).every(isPositive),
  ],
}

/** `value`, if it is a profile. People edit these files, so each fault is named with its place. */
export function expectProfile(value: unknown): Profile {
  // `import * as profile` gives a module, which is no plain object.
  const { version, schemas } = Object(value) as Record<string, unknown>
  if (typeof version === 'number' && version > PROFILE_VERSION)
    throw invalidOption(`The profile is of version ${version}, which needs a newer Mocksmith.`)
  if (version !== PROFILE_VERSION || !isPlain(schemas)) {
    const advice =
      typeof value === 'string' ? 'Import the file, and pass its contents.' : 'Make one with learn().'
    throw invalidOption(`A profile must be { version: 1, schemas }, but is ${show(value)}. ${advice}`)
  }
  for (const [name, fields] of Object.entries(schemas)) {
    if (!isPlain(fields)) throw invalidOption(`In the profile, "${name}" must be an object of paths.`)
    for (const [path, facts] of Object.entries(fields))
      expectFacts(`In the profile, "${path}" of ${name}`, facts)
  }
  return value as Profile
}

function expectFacts(subject: string, facts: unknown): void {
  if (!isPlain(facts)) throw invalidOption(`${subject} must be an object, but is ${show(facts)}.`)
  for (const [key, value] of Object.entries(facts)) {
    if (!Object.hasOwn(CHECKS, key))
      throw invalidOption(
        `${subject} has the unknown key "${key}". ${suggest(key, Object.keys(CHECKS), 'keys')}`,
      )
    const [expected, test] = CHECKS[key as keyof FieldProfile]
    if (!test(value))
      throw invalidOption(`${subject} has "${key}": ${show(value)}, which must be ${expected}.`)
  }
}
