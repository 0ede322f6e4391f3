import type { Meaning } from './field'
import { type Field, fieldOf } from './guesser'
import { anyOf, isNumeral, isPlural, plural, singular } from './key-words'
import { isHalf } from './record/pair'
import { isVariety, subjectNamed } from './subject'
import { lookUp } from './table'
import { count } from './topics/measures'

const LONGEST_PHRASE = 3

/** Last words that add nothing to the word before them: `priceUsd`, `tagList`. */
const isTrailer = anyOf(
  'value values list array string str raw usd eur gbp cents utc iso unix en in rendered average avg h d',
)
const isCounter = anyOf('num number total nb no')
const isMeasure = anyOf(
  'amount price cost balance percent bytes days hours minutes seconds path date status name title',
)
/** Last words that say which part or form of something is meant: `proteinContent`, `breeds.primary`, `address.full`. */
const isFormOnly = anyOf('content text primary secondary full formatted display')
/** Their `text` or `content` is prose about them, not the value itself. */
const hasProse = anyOf('status state name title link url html image button color error search query')
/** A number with one of these anywhere in its key, or under one, is money: `fareCleaning`, `money.net`. */
const isMoney = anyOf('money fare price pricing cost fee payout amount payment earnings notional')
const isLabel = anyOf('name title label')
/** Their `name` is not their username or hostname. */
const hasOwnName = anyOf('user host first last')
/** Values that are their own names. An `invoice` or an `address` is not. */
const isItsOwnName = anyOf(
  'priority severity stage status state role permission scope level genre color language currency country region platform ' +
    'browser carrier amenity skill feature material size unit industry source environment branch domain timezone tz ' +
    'method cuisine resolution type reaction license provider network',
)
/** An object under one of these holds variants of it: `urls.small`, `title.en`, `prices.monthly`. */
const holdsVariants = anyOf(
  'url link image avatar thumbnail logo price amount color count title name description',
)

/** The meaning that the key table has for a field's words, helped by the key of its object. */
export function byWords(field: Field): Meaning | undefined {
  const { words, type, outline } = field
  const isMany = !field.item && isPlural(words.at(-1)) && words.at(-1) !== 'cents'
  if (isMany && words.length > 1 && isCounter(words[0]))
    return byPhrase(field, words, words.length) ?? byPhrase(field, words, 1) ?? count(field)
  const parent = outline.noun
  const head = headLast(words)
  // The parent completes a key of one word (`file.size`), and stands in for one that says nothing (`price.min`).
  const inParent = words.length === 1 && parent.length > 1 && !(words[0] === 'name' && hasOwnName(parent))
  return (
    (inParent ? byPhrase(field, [parent, ...words], 2) : undefined) ??
    (isLabel(words.at(-1)) ? byLabelled(field) : undefined) ??
    (head === words ? undefined : (byPhrase(field, words, words.length) ?? byPhrase(field, words, 2))) ??
    (words[0] === 'id' && words.length > 1 ? byFirstWord(field) : undefined) ??
    (isFormOnly(words.at(-1)) ? byOwner(field) : undefined) ??
    (head.at(-1) === 'count' && head.length > 1 ? byCounted(field, head) : undefined) ??
    byEnding(field, head.length === 0 && parent !== '' ? [parent] : head) ??
    (head === words ? undefined : byEnding(field, words)) ??
    (words.length > 1 && isMeasure(words[0]) ? byFirstWord(field) : undefined) ??
    (isMany && type.kind === 'number' ? count(field) : undefined) ??
    (type.kind === 'number' && [parent, ...words].some(isMoney)
      ? byPhrase(field, ['amount'], 1)
      : undefined) ??
    (holdsVariants(parent) && (isPlural(outline.key) || words.join('').length < 4)
      ? byEnding(field, outline.nounWords)
      : undefined)
  )
}

/** The word that matters may come first: `amountRefunded`, `percentComplete`, `idBoard`. */
function byFirstWord(field: Field): Meaning | undefined {
  return byPhrase(field, field.words.slice(0, 1), 1)
}

/** The meaning of the words before the last, or of the object's key, unless they name a thing with texts of its own. */
function byOwner(field: Field): Meaning | undefined {
  const owner = field.words.length > 1 ? field.words.slice(0, -1) : field.outline.nounWords
  if (owner.length === 0 || subjectNamed(owner) || hasProse(owner.at(-1))) return undefined
  return byEnding(field, owner)
}

/** An `attemptCount` is as many as `attempts` are. */
function byCounted(field: Field, words: readonly string[]): Meaning | undefined {
  const counted = plural(singular(words.at(-2) as string))
  return (
    byPhrase(field, words, 2) ?? (field.type.kind === 'number' ? byPhrase(field, [counted], 1) : undefined)
  )
}

/** The name of a priority or a country is a priority or a country, in `priority.name` as in `priorityName`. */
function byLabelled(field: Field): Meaning | undefined {
  const { words, outline, type } = field
  const own = words.slice(0, -1).filter((word) => !isVariety(word))
  const labelled = own.length > 0 ? own : outline.nounWords
  if (type.kind !== 'string' || labelled.length === 0 || subjectNamed(labelled)) return undefined
  if (!isItsOwnName(labelled.at(-1))) return undefined
  return byPhrase(field, [labelled.at(-1) as string, 'name'], 2) ?? byEnding(field, labelled)
}

/** Puts the word that matters last: `dateOfBirth` is a birth date, `priceMax` a price, `phone2` a phone. */
function headLast(words: readonly string[]): readonly string[] {
  const pivot = words.findIndex((word, index) => index > 0 && (word === 'of' || word === 'per'))
  if (pivot > 0) return [...words.slice(pivot + 1), ...words.slice(0, pivot)]
  // `daysUntilDue` is days.
  if (words.length > 2 && /^(until|since|before|after|to)$/.test(words[1] as string)) return words.slice(0, 1)
  const last = words.findLastIndex((word) => !isNumeral(word) && !isTrailer(word) && !isHalf(word))
  return last === words.length - 1 ? words : words.slice(0, last + 1)
}

/** The longest phrase at the end of `words` that the table has a meaning for. */
function byEnding(field: Field, words: readonly string[]): Meaning | undefined {
  for (let length = Math.min(words.length, LONGEST_PHRASE); length > 0; length--) {
    const meaning = byPhrase(field, words, length)
    if (meaning) return meaning
  }
  return undefined
}

function byPhrase(field: Field, words: readonly string[], length: number): Meaning | undefined {
  const phrase = words.slice(-length).join('')
  const one = singular(phrase)
  // A number under a plural is a count of those things: `emails`, `ratings`.
  const onlyAsWritten = one === phrase || (field.type.kind === 'number' && !field.item)
  const matched = fieldOf(field, field.type, field.words, words.slice(0, -length))
  return (onlyAsWritten ? undefined : lookUp(one, matched)) ?? lookUp(phrase, matched)
}
