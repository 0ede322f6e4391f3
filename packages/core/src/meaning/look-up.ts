import type { Meaning } from './field'
import type { Field } from './guesser'
import { anyOf, isNumeral, isPlural, plural, singular } from './key-words'
import { byLabelled } from './labels'
import { byEnding, byPhrase } from './phrases'
import { amountRoleOf, hasCurrency, isMoneyWord, isTotals } from './record/amount-roles'
import { isHalf } from './record/pair'
import { isParticiple } from './state/milestones'
import { subjectNamed } from './subject-nouns'
import { count } from './topics/measures'
import { generalRow, scopedRow } from './rows'

/** Last words that add nothing to the word before them: `priceUsd`, `tagList`, `descriptionPlain`. */
const isTrailer = anyOf(
  'value values list array string str raw usd eur gbp cents utc iso unix en in rendered average avg h d money set local ' +
    'actual estimated decimal gmt c celsius plain original normalized short long legal simple',
)
const isPreposition = anyOf(
  'or until since before after to from for with without including excluding incl excl inc ex',
)
const isCounter = anyOf('num number total nb no count')
/** Words that may come before those that qualify them: `amountRefunded`, `percentComplete`. */
const mayLead = anyOf(
  'amount price cost balance percent percentage bytes days hours minutes seconds path date time status name title message ' +
    'url image currency reason color distance country rating timezone qty quantity',
)
/** Last words that say which part or form of something is meant: `proteinContent`, `breeds.primary`, `address.full`. */
const isFormOnly = anyOf('content text primary secondary full formatted display')
/** Their `text` or `content` is prose about them, not the value itself. */
const hasProse = anyOf('status state name title link url html image button color error search query')
/** Their `name` is not their username or hostname. */
const hasOwnName = anyOf('user host first last')
/** An object under one of these holds variants of it: `urls.small`, `title.en`, `prices.monthly`. */
const holdsVariants = anyOf(
  'url link image avatar thumbnail logo price amount color count title name description',
)

/** One way to read a key. `head` is its words with the one that matters last. */
type Reading = (field: Field, head: readonly string[]) => Meaning | false | undefined

const isMany = ({ item, words }: Field): boolean =>
  !item && isPlural(words.at(-1)) && words.at(-1) !== 'cents'
const isInBill = ({ key = '' }: Field): boolean => amountRoleOf(key) !== undefined
const asAmount = (field: Field): Meaning | undefined => byPhrase(field, ['amount'], 1)
const byFirstWord = (field: Field): Meaning | undefined => byPhrase(field, field.words.slice(0, 1), 1)

/** An `attemptCount` is as many as `attempts` are. */
function byCounted(field: Field, words: readonly string[]): Meaning | undefined {
  const counted = [...words.slice(0, -2), plural(singular(words.at(-2) as string))]
  return byPhrase(field, words, 2) ?? (field.type.kind === 'number' ? byEnding(field, counted) : undefined)
}

/** `numViews`, `totalViews`, `viewsTotal`. */
const asTally: Reading = (field) => {
  const { words } = field
  if (words.length < 2) return undefined
  const isLeading = isCounter(words[0]) && (isMany(field) || words[0] === 'num')
  const isTrailing = /^(total|number)$/.test(words.at(-1) ?? '') && isPlural(words.at(-2))
  if (!(isLeading || isTrailing) || isInBill(field)) return undefined
  return (
    byPhrase(field, words, words.length) ??
    byCounted(field, isLeading ? [...words, 'count'] : words) ??
    count(field)
  )
}

/** The object's key completes a key of one word: `file.size`. */
const withParent: Reading = (field) => {
  const [{ words }, { noun }] = [field, field.outline]
  const isCompleted = words.length === 1 && noun.length > 1 && !(words[0] === 'name' && hasOwnName(noun))
  return isCompleted && byPhrase(field, [noun, ...words], 2)
}

/** Beside a currency, an `orderValue` is money and no order. */
const asValue: Reading = (field) => {
  const { words, type, outline } = field
  const isValue = words.length > 1 && words.at(-1) === 'value' && type.kind === 'number'
  return isValue && hasCurrency(outline) && (byPhrase(field, words, 2) ?? asAmount(field))
}

/** A `rentAmount` is as much as a `rent` is. */
const asAmountOf: Reading = (field) => {
  const { words } = field
  const phrase = words.at(-1) === 'amount' && !isInBill(field) ? words.at(-2) : undefined
  const row = phrase && (scopedRow(phrase, field) ?? generalRow(phrase))
  return row?.[0] === '$' && byPhrase(field, words.slice(0, -1), 1)
}

/** A key that the table has as it is written keeps its last word: `dateOfBirth`, `line2`. */
const asWritten: Reading = (field, head) => {
  const { words } = field
  if (head === words) return undefined
  return byPhrase(field, words, words.length) ?? (words.length > 2 && byPhrase(field, words, 2))
}

/** `nameFirst`, `idBoard` and `stateProvCode`. */
const outOfOrder: Reading = (field) => {
  const { words } = field
  const [first = ''] = words
  if (words.length === 2 && first === 'name') return byPhrase(field, words.toReversed(), 2)
  if (words.length > 1 && first === 'id') return byFirstWord(field)
  const isCode = words.length > 2 && words.at(-1) === 'code'
  return isCode && (byPhrase(field, words, 2) ?? byPhrase(field, [first, 'code'], 2))
}

/** The meaning of the words before the last, or of the object's key, unless they name a thing with texts of its own. */
const byOwner: Reading = (field) => {
  if (!isFormOnly(field.words.at(-1))) return undefined
  const owner = field.words.length > 1 ? field.words.slice(0, -1) : field.outline.nounWords
  return !subjectNamed(owner) && !hasProse(owner.at(-1)) && byEnding(field, owner)
}

/** The usual reading. The object's key stands in for a key that says nothing: `price.min`. */
const byHead: Reading = (field, head) =>
  (head.at(-1) === 'count' && head.length > 1 ? byCounted(field, head) : undefined) ??
  byEnding(field, head.length === 0 ? field.outline.nounWords : head) ??
  (head !== field.words && byEnding(field, field.words))

/** `amountRefunded` is an amount, but a `balanceTransaction` is no balance. */
const byLeader: Reading = (field) =>
  field.words.length > 1 &&
  mayLead(field.words[0]) &&
  subjectNamed(field.words) !== 'payment' &&
  byFirstWord(field)

/** `caloriesBurned` are calories. */
const byDoneTo: Reading = (field) => {
  const { words, type } = field
  return (
    type.kind === 'number' &&
    isPlural(words.at(-2)) &&
    isParticiple(words.at(-1)) &&
    byEnding(field, words.slice(0, -1))
  )
}

const asCount: Reading = (field) => isMany(field) && field.type.kind === 'number' && count(field)

/** `fareCleaning`, `money.net`, `totals.benefits`. */
const asMoney: Reading = (field) => {
  const { words, type, item, outline } = field
  const isSum = isTotals(outline.noun) && !outline.isItem && !item
  const isMoney =
    type.kind === 'number' || isInBill(field)
      ? [outline.noun, ...words].some(isMoneyWord)
      : words.includes('total')
  return (isSum || isMoney) && asAmount(field)
}

const asVariant: Reading = (field) => {
  const { words, outline } = field
  const isVariant =
    holdsVariants(outline.noun) && !outline.isItem && (outline.isPlural || words.join('').length < 4)
  return isVariant && byEnding(field, outline.nounWords)
}

/** The surest first. */
const READINGS: readonly Reading[] = [
  asTally,
  byLabelled,
  withParent,
  asValue,
  asAmountOf,
  asWritten,
  outOfOrder,
  byOwner,
  byHead,
  byLeader,
  byDoneTo,
  asCount,
  asMoney,
  asVariant,
]

/** The meaning that the key table has for a field's words, helped by the key of its object. */
export function byWords(field: Field): Meaning | undefined {
  const head = headLast(field.words)
  for (const read of READINGS) {
    const meaning = read(field, head)
    if (meaning) return meaning
  }
  return undefined
}

/** Puts the word that matters last: `dateOfBirth` is a birth date, `priceMax` a price, `phone2` a phone. */
function headLast(words: readonly string[]): readonly string[] {
  const pivot = words.findIndex((word, index) => index > 0 && (word === 'of' || word === 'per'))
  if (pivot > 0) return [...words.slice(pivot + 1), ...words.slice(0, pivot)]
  // `daysUntilDue` is days, and `linePriceWithTax` a line price.
  const rest = words.findIndex((word, i) => i > 0 && i < words.length - 1 && isPreposition(word))
  if (rest > 0) return words.slice(0, rest)
  const last = words.findLastIndex((word) => !isNumeral(word) && !isTrailer(word) && !isHalf(word))
  return last === words.length - 1 ? words : words.slice(0, last + 1)
}
