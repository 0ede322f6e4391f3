// From the words of a key to a phrase that the vocabulary has.
import { plural } from '../../base/words'
import { phrasesIn, valuesIn } from './description'
import { type Field, type Meaning, meaning, qualified, respelt } from './field'
import { formatOf, isTimeType } from './keys'
import { milestoneNamed } from './milestones'
import { namedThing } from './open-nouns'
import { rolesOf } from './roles'
import { ifHeld, inAnyRecord, inSubject, lookUp } from './rows'
import { identityOf, scopesOf } from './subject'
import { isAmbiguous, namesAsPair, subjectNamed } from './subject-nouns'
import { isEpoch, pointInTime } from './times'
import { asOne, is, isNumeral, isParticiple, isPlural, keyWords, one } from './words'

const LONGEST_PHRASE = 3

/** One way to read a key. */
type Step = (field: Field) => Meaning | false | undefined

/** The meaning of the last `length` of some words. A number under a plural counts those things: `emails`, `ratings`. */
function byPhrase(field: Field, words: readonly string[], length: number): Meaning | undefined {
  const phrase = words.slice(-length).join('')
  const single = asOne(words.slice(-length)).join('')
  const matched = qualified(field, words.slice(0, -length))
  const isAsWritten = single === phrase || (field.type.kind === 'number' && !field.isItem)
  return (isAsWritten ? undefined : lookUp(single, matched)) ?? lookUp(phrase, matched)
}

/** The meaning of the longest phrase that `words` end in. */
function byEnding(field: Field, words: readonly string[], shortest = 1): Meaning | undefined {
  for (let length = Math.min(words.length, LONGEST_PHRASE); length >= shortest; length--) {
    const found = byPhrase(field, words, length)
    if (found) return found
  }
  return undefined
}

const isMany = ({ isItem, words }: Field): boolean =>
  !isItem && isPlural(words.at(-1)) && words.at(-1) !== 'cents'
const isMoney = ({ words }: Field): boolean => rolesOf(words, false).some((role) => role.isMoney)

/** `numViews`, `totalViews` and `viewCount` are as many as `views` are. */
const asTally: Step = (field) => {
  const { words } = field
  const isLeading = is(words[0], 'counter') && (isMany(field) || words[0] === 'num')
  const isTrailing = words.at(-1) === 'count' || (is(words.at(-1), 'counter') && isPlural(words.at(-2)))
  if (words.length < 2 || !(isLeading || isTrailing) || (words.includes('total') && isMoney(field)))
    return undefined
  const counted = isLeading ? words.slice(1) : words.slice(0, -1)
  const usual =
    byEnding(field, words, 2) ?? byEnding(field, counted.with(-1, plural(counted.at(-1) as string)))
  return usual && /^(number|duration|result count)$/.test(usual.noun) ? usual : ifHeld(field, 'count')
}

/** The name of a priority or a country is a priority or a country, in `priority.name` as in `priorityName`. */
const asLabelled: Step = (field) => {
  const { words, keys, type } = field
  if (!is(words.at(-1), 'label') || type.kind !== 'string') return undefined
  const own = words.slice(0, -1).filter((word) => !is(word, 'variety'))
  const labelled = own.length > 0 ? own : keys.nounWords
  const last = labelled.at(-1)
  if (last === undefined || (own.length === 0 && namesAsPair(labelled))) return undefined
  const first = (read: (phrase: string) => Meaning | undefined): Meaning | undefined =>
    [`${last}name`, labelled.slice(-2).join(''), last]
      .map(read)
      .find(
        (found) =>
          found &&
          (is(last, 'ownName') ||
            /^(word|prose|topic|company name|product category|release)$/.test(found.noun)),
      )
  const bare = qualified(field, [])
  const scopes = own.length > 0 ? scopesOf(keys) : [keys.around.setting]
  const scoped = scopes.map((scope) => first((phrase) => inSubject(scope, phrase, bare))).find(Boolean)
  const subject = own.length > 0 ? !isAmbiguous(last) && subjectNamed(own) : identityOf(keys).subject
  return scoped ?? ((!subject || subject === 'thing') && first((phrase) => inAnyRecord(phrase, bare)))
}

/** The object's key completes a key of one word: `file.size`. A user's `name` is not their username. */
const withParent: Step = (field) => {
  const { words } = field
  const { noun } = field.keys
  return words.length === 1 && noun.length > 1 && words[0] !== 'name' && byPhrase(field, [noun, ...words], 2)
}

/** `proteinContent` is protein and `address.full` an address, unless those name a thing with texts of its own. */
const asPart: Step = (field) => {
  if (!is(field.words.at(-1), 'part')) return undefined
  const whole = field.words.length > 1 ? field.words.slice(0, -1) : field.keys.nounWords
  return !subjectNamed(whole) && !is(whole.at(-1), 'described') && byEnding(field, whole)
}

/** Puts the word that matters last: `dateOfBirth` is a birth date, `priceMax` a price, `phone2` a phone. */
function headLast(words: readonly string[]): readonly string[] {
  const pivot = words.findIndex((word, i) => i > 0 && (word === 'of' || word === 'per'))
  if (pivot > 0) return [...words.slice(pivot + 1), ...words.slice(0, pivot)]
  // `daysUntilDue` is days, and `linePriceWithTax` a line price.
  const rest = words.findIndex((word, i) => i > 0 && i < words.length - 1 && is(word, 'preposition'))
  if (rest > 0) return words.slice(0, rest)
  const last = words.findLastIndex(
    (word) => !isNumeral(word) && !is(word, 'trailer', 'least', 'most', 'start', 'end'),
  )
  return last === words.length - 1 ? words : words.slice(0, last + 1)
}

/** The usual reading. The object's key stands in for a key that says nothing: `price.min`. */
const byHead: Step = (field) => {
  const { words } = field
  const head = headLast(field.words)
  return (
    (head !== words && byEnding(field, head.length === 0 ? field.keys.nounWords : head)) ||
    byEnding(field, words)
  )
}

/** `amountRefunded` is an amount and `caloriesBurned` are calories, but a `balanceTransaction` is no balance. */
const byFirstWord: Step = (field) => {
  const { words, type } = field
  const isDoneTo = type.kind === 'number' && isPlural(words[0]) && isParticiple(words.at(-1))
  const mayLead =
    words.length > 1 && (is(words[0], 'leader') || isDoneTo) && subjectNamed(words) !== 'payment'
  return mayLead && byPhrase(field, words.slice(0, 1), 1)
}

/** `fareCleaning`, `money.net`, `totals.benefits`. */
const asMoney: Step = (field) => {
  const { words, type, isItem, keys } = field
  const isInTotals = is(keys.noun, 'totals') && keys.noun !== 'summary' && !keys.around.isItem && !isItem
  const saysMoney =
    type.kind === 'number' && (isMoney(field) || [keys.noun, ...words].some((word) => is(word, 'money')))
  return (isInTotals || saysMoney || words.includes('total')) && inAnyRecord('amount', field)
}

/** The surest first. */
const STEPS: readonly Step[] = [
  asTally,
  asLabelled,
  withParent,
  (field) => byEnding(field, field.words, 2),
  asPart,
  byHead,
  byFirstWord,
  (field) => isMany(field) && field.type.kind === 'number' && !isMoney(field) && meaning(field, 'count'),
  asMoney,
  // `urls.small` is a URL.
  (field) =>
    is(field.keys.noun, 'varied') &&
    field.keys.isPlural &&
    !field.keys.around.isItem &&
    byEnding(field, field.keys.nounWords),
]

function byWords(field: Field): Meaning | undefined {
  // A numbered key, such as `column12`, is one of many, so the short way is worth having.
  const isNumbered = field.words.length === 2 && isNumeral(field.words[1] as string)
  if (isNumbered) return byPhrase(field, field.words, 2) ?? byPhrase(field, field.words.slice(0, 1), 1)
  for (const step of STEPS) {
    const found = step(field)
    if (found) return found
  }
  return undefined
}

/** The description's first phrase stands in for the key: "The city where it was issued" is a `city`. */
function byDescription(field: Field, description: string): Meaning | undefined {
  const opening = description.slice(0, 80)
  if (/^(when|(the )?(date|time|timestamp|moment)\b.* (when|which|was))/i.test(opening))
    return pointInTime(respelt(field, [...keyWords(opening).filter(isParticiple).slice(-1), 'at']))
  // In "The name of the company", the second phrase says whose.
  const [first = [], second = []] = phrasesIn(description)
  const head = first.join() === 'number' ? ['count'] : first
  const words = /^(count|name|title|id|identifier|code|type)$/.test(head.join()) ? [...second, ...head] : head
  const examples = valuesIn(description)
  return (
    (words.length > 0 ? byWords(respelt(field, words)) : undefined) ??
    (examples.length > 0 ? ifHeld(field, 'word', examples.join('|')) : undefined)
  )
}

function byFormat(field: Field): Meaning | undefined {
  if (isTimeType(field.type) || (field.type.kind === 'number' && isEpoch(field))) return pointInTime(field)
  const format = formatOf(field.type)
  // Whatever the key, the words before `email` say whose address it is.
  const at = field.words.findIndex((word) => /^e?mails?$/.test(word))
  if (format === 'email')
    return meaning(qualified(field, at < 0 ? field.words : field.words.slice(0, at)), 'email')
  const usual = format === 'url' ? 'url' : format === 'hostname' ? 'host' : format === 'e164' && 'phone'
  if (!usual) return undefined
  const named = byWords(field)
  return named && named.noun !== 'id' ? named : inAnyRecord(usual, field)
}

/** Whether a key says that something happened, as `published` and `lastClicked` do. */
function namesPastEvent({ words, type }: Field): boolean {
  const last = words.at(-1) ?? ''
  return (
    type.kind === 'string' &&
    isParticiple(last) &&
    (words[0] === 'last' || (last.endsWith('ed') && !!milestoneNamed(last)))
  )
}

/** These differ from row to row as an id does, or say more than that a field is one. */
const AS_GOOD_AS_ID = /^(id|serial|token|code|slug|username|email|issue key|project key|word|currency|link)$/

/** What a field is, and whether its name or its description says so. */
export function meaningOf(field: Field): readonly [Meaning, 'name' | 'description' | 'type'] {
  const { description, words, type } = field
  const isIdentity = is(one(words.findLast((word) => !isNumeral(word)) ?? ''), 'identity')
  if (type.kind !== 'string' && type.kind !== 'number' && type.kind !== 'date')
    return [meaning(field, isIdentity ? 'id' : 'other'), 'type']
  const formatted = byFormat(field)
  if (formatted) return [formatted, 'name']
  // Several values that a description quotes say more than any key does.
  const quoted = description === undefined || isIdentity ? [] : valuesIn(description)
  const listed = quoted.length > 1 && ifHeld(field, 'word', quoted.join('|'))
  if (listed) return [listed, 'description']
  const named = byWords(field)
  if (isIdentity) return [named && AS_GOOD_AS_ID.test(named.noun) ? named : meaning(field, 'id'), 'name']
  const described = !named && description !== undefined && byDescription(field, description)
  if (described) return [described, 'description']
  const found = named ?? namedThing(field) ?? (namesPastEvent(field) && pointInTime(field))
  return found ? [found, 'name'] : [meaning(field, 'unknown'), 'type']
}
