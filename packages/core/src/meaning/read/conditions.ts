// What may follow `if` in a row of the vocabulary.
import { textPlanOf } from '../../generate/text/plan-cache'
import type { Subject } from '../data/subjects'
import { beside, type Field } from './field'
import { formatOf, isShaped } from './keys'
import { milestoneNamed } from './milestones'
import { identityOf, isNamed, namesPerson, scopesOf, thingOf } from './subject'
import { isA } from './subject-nouns'
import { is, keyWords, remembering } from './words'

type Condition = (field: Field, given: string[]) => unknown

/** The word that says whose field it is: `billing` for both `billingCity` and `billing.city`. */
const ownerWord = ({ qualifier, keys }: Field): string => qualifier.at(-1) ?? keys.noun

const boundsOf = ({ type }: Field): { min: number; max: number } =>
  type.kind === 'number' || type.kind === 'string' ? type.rules : { min: -Infinity, max: Infinity }

const CONDITIONS: Record<string, Condition> = {
  // The key.
  bare: ({ qualifier }) => qualifier.length === 0,
  underscored: ({ key }) => key?.startsWith('_'),
  'two words': ({ words }) => words.length === 2,
  /** Any of these words is in the key, or ends the key of its object. */
  with: ({ words, keys }, given) => given.some((word) => word === keys.noun || words.includes(word)),
  described: ({ description }, given) =>
    keyWords(description?.slice(0, 400) ?? '').some((word) => given.includes(word)),
  /** The word before the phrase says that something happened: `startTime`, but not `movingTime`. */
  eventful: ({ qualifier, words }) => {
    const word = qualifier.at(-1) ?? ''
    return (
      words.length === 1 ||
      words[0] === 'time' ||
      is(word, 'start', 'end', 'current', 'expiry') ||
      (!word.endsWith('ing') && milestoneNamed(word))
    )
  },

  // The type.
  text: ({ type }) => type.kind === 'string',
  number: ({ type }) => type.kind === 'number',
  whole: ({ type }) => type.kind === 'number' && type.rules.integer,
  item: ({ isItem }) => isItem,
  formatted: ({ type }) => formatOf(type),
  shaped: ({ type }) => type.kind === 'string' && (isShaped(type.rules) || type.rules.min >= 6),
  from: (field, [least]) => boundsOf(field).min >= Number(least),
  'up to': (field, [most]) => boundsOf(field).max <= Number(most),
  clocklike: ({ type }) =>
    type.kind === 'string' &&
    (type.rules.max < 10 || (type.rules.patterns.length > 0 && textPlanOf(type.rules).accepts('09:30'))),

  // The record.
  beside: (field, given) =>
    beside(field, given.join(' '), field.qualifier.join('')) ?? beside(field, given.join(' ')),
  /** It has only one other field. */
  alone: ({ keys }) => keys.all.length === 2,
  nested: ({ keys }) => keys.around.key,
  /** It is an item of a list, in a record of one of these subjects if any are given. */
  inside: ({ keys: { around } }, given) =>
    around.isItem && (given.length === 0 || isA(around.setting, ...(given as Subject[]))),
  known: ({ keys }) => scopesOf(keys).length > 0,
  within: ({ keys }, given) => scopesOf(keys).some((scope) => isA(scope, ...(given as Subject[]))),

  // The thing that the key names, or else the record.
  of: ({ keys, qualifier }, given) => isA(thingOf(keys, qualifier).subject, ...(given as Subject[])),
  /** It is called by one of these words. */
  about: ({ keys, qualifier }, given) =>
    given.includes(qualifier.at(-1) ?? identityOf(keys).words.at(-1) ?? ''),
  named: ({ keys, qualifier }) => isNamed(thingOf(keys, qualifier)),
  personal: ({ keys, qualifier }) => namesPerson(keys, qualifier),
  pictured: ({ keys, words }) =>
    [...words, keys.noun].some((word) => is(word, 'picture')) ||
    scopesOf(keys)[0] === 'picture' ||
    keys.find('exif blurhash alt'),
  error: (field) =>
    is(ownerWord(field), 'error') ||
    (field.qualifier.length === 0 &&
      !field.keys.find('amount') &&
      (field.keys.find('message')
        ? field.keys.find('code errorcode statuscode stack')
        : field.keys.find('detail') && field.keys.find('instance'))),
}

const testsIn = remembering((conditions) =>
  conditions.split(' and ').map((text) => {
    const words = text.split(' ')
    const isDenied = words[0] === 'not' && words.shift() !== undefined
    const name = words.splice(0, Object.hasOwn(CONDITIONS, words.slice(0, 2).join(' ')) ? 2 : 1).join(' ')
    return (field: Field) => Boolean((CONDITIONS[name] as Condition)(field, words)) !== isDenied
  }),
)

/** Whether a field meets the conditions of a row, such as `bare and not beside name title`. */
export const meets = (field: Field, conditions: string): boolean =>
  testsIn(conditions).every((test) => test(field))
