import type { Meaning } from './field'
import { type Field, fieldOf } from './guesser'
import { anyOf, isNumeral, isPlural, plural, singular } from './key-words'
import { amountRoleOf, hasCurrency, isMoneyWord, isTotals } from './record/amount-roles'
import { isHalf } from './record/pair'
import { holdsNames } from './row-guesser'
import { generalRow, rowOf } from './rows'
import { identityOf, isAmbiguous, isVariety, scopesOf, subjectNamed } from './subject'
import { byRow, lookUp } from './table'
import { count } from './topics/measures'

const LONGEST_PHRASE = 3

/** Last words that add nothing to the word before them: `priceUsd`, `tagList`. */
const isTrailer = anyOf(
  'value values list array string str raw usd eur gbp cents utc iso unix en in rendered average avg h d money set local ' +
    'actual estimated decimal gmt c celsius',
)
/** Nor do these, after another word: `descriptionPlain`, `name_normalized`. */
const isForm = anyOf('plain original normalized short long legal simple')
const isPreposition = anyOf(
  'until since before after to from for with without including excluding incl excl inc ex',
)
const isCounter = anyOf('num number total nb no count')
const isMeasure = anyOf(
  'amount price cost balance percent percentage bytes days hours minutes seconds path date time status name title message ' +
    'url image currency reason color distance country rating',
)
/** Last words that say which part or form of something is meant: `proteinContent`, `breeds.primary`, `address.full`. */
const isFormOnly = anyOf('content text primary secondary full formatted display')
/** Their `text` or `content` is prose about them, not the value itself. */
const hasProse = anyOf('status state name title link url html image button color error search query')
const isLabel = anyOf('name title label')
/** Their `name` is not their username or hostname. */
const hasOwnName = anyOf('user host first last')
/** Values that are their own names, as those of the lexicon's words are. An `invoice` or an `address` is not. */
const isItsOwnName = anyOf(
  'city town color language locale currency country region state branch domain timezone tz material',
)
/** An object under one of these holds variants of it: `urls.small`, `title.en`, `prices.monthly`. */
const holdsVariants = anyOf(
  'url link image avatar thumbnail logo price amount color count title name description',
)

/** The meaning that the key table has for a field's words, helped by the key of its object. */
export function byWords(field: Field): Meaning | undefined {
  const { words, type, outline } = field
  const isMany = !field.item && isPlural(words.at(-1)) && words.at(-1) !== 'cents'
  const isAmount = amountRoleOf(field.key ?? '') !== undefined
  if ((isMany || words[0] === 'num') && words.length > 1 && isCounter(words[0]) && !isAmount)
    return byPhrase(field, words, words.length) ?? byCounted(field, [...words, 'count']) ?? count(field)
  if (words.length > 1 && words.at(-1) === 'total' && isPlural(words.at(-2)) && !isAmount)
    return byCounted(field, words) ?? count(field)
  const parent = outline.noun
  const head = headLast(words)
  // The parent completes a key of one word (`file.size`), and stands in for one that says nothing (`price.min`).
  const inParent = words.length === 1 && parent.length > 1 && !(words[0] === 'name' && hasOwnName(parent))
  return (
    (isLabel(words.at(-1)) ? byLabelled(field) : undefined) ??
    (inParent ? byPhrase(field, [parent, ...words], 2) : undefined) ??
    (words.at(-1) === 'value' && type.kind === 'number' && words.length > 1 && hasCurrency(outline)
      ? (byPhrase(field, words, 2) ?? byPhrase(field, ['amount'], 1))
      : undefined) ??
    (head === words ? undefined : (byPhrase(field, words, words.length) ?? byPhrase(field, words, 2))) ??
    // `nameFirst` is a first name.
    (words.length === 2 && words[0] === 'name' ? byPhrase(field, words.toReversed(), 2) : undefined) ??
    (words[0] === 'id' && words.length > 1 ? byFirstWord(field) : undefined) ??
    (isFormOnly(words.at(-1)) ? byOwner(field) : undefined) ??
    (head.at(-1) === 'count' && head.length > 1 ? byCounted(field, head) : undefined) ??
    byEnding(field, head.length === 0 && parent !== '' ? outline.nounWords : head) ??
    (head === words ? undefined : byEnding(field, words)) ??
    (words.length > 1 && isMeasure(words[0]) && subjectNamed(words) !== 'payment'
      ? byFirstWord(field)
      : undefined) ??
    (isMany && type.kind === 'number' ? count(field) : undefined) ??
    ((isAmount && isMoneyWord(parent)) ||
    (isTotals(parent) && !outline.isItem && !field.item) ||
    (type.kind === 'number' && [parent, ...words].some(isMoneyWord))
      ? byPhrase(field, ['amount'], 1)
      : undefined) ??
    (holdsVariants(parent) && !outline.isItem && (isPlural(outline.key) || words.join('').length < 4)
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
  const asNumber = field.type.kind === 'number' ? [...words.slice(0, -2), counted] : undefined
  return byPhrase(field, words, 2) ?? (asNumber && byEnding(field, asNumber))
}

/** The name of a priority or a country is a priority or a country, in `priority.name` as in `priorityName`. */
function byLabelled(field: Field): Meaning | undefined {
  const { words, outline, type } = field
  const own = words.slice(0, -1).filter((word) => !isVariety(word))
  const labelled = own.length > 0 ? own : outline.nounWords
  const last = labelled.at(-1)
  if (type.kind !== 'string' || last === undefined) return undefined
  const phrases = [`${last}name`, labelled.slice(-2).join(''), last]
  const rowIn = (read: (phrase: string) => string | undefined): string | undefined =>
    phrases.map(read).find(holdsNames)
  const scopes = own.length > 0 ? scopesOf(outline) : [outline.setting]
  const scoped = scopes.map((subject) => rowIn((phrase) => rowOf(subject, phrase))).find(Boolean)
  const asOne = { ...field, qualifier: [] }
  return byRow(scoped, asOne, () => {
    const subject = own.length > 0 ? !isAmbiguous(last) && subjectNamed(own) : identityOf(outline).subject
    if (subject && subject !== 'thing') return undefined
    const general = rowIn(generalRow)
    if (!general && !isItsOwnName(last)) return undefined
    const named = byPhrase(field, [last, 'name'], 2)
    return named ?? (isItsOwnName(last) ? byEnding(field, labelled) : byRow(general, asOne, () => undefined))
  })
}

/** Puts the word that matters last: `dateOfBirth` is a birth date, `priceMax` a price, `phone2` a phone. */
function headLast(words: readonly string[]): readonly string[] {
  const pivot = words.findIndex((word, index) => index > 0 && (word === 'of' || word === 'per'))
  if (pivot > 0) return [...words.slice(pivot + 1), ...words.slice(0, pivot)]
  // `daysUntilDue` is days, and `linePriceWithTax` a line price.
  const rest = words.findIndex((word, i) => i > 0 && i < words.length - 1 && isPreposition(word))
  if (rest > 0) return words.slice(0, rest)
  const last = words.findLastIndex(
    (word) => !isNumeral(word) && !isTrailer(word) && !isHalf(word) && !isForm(word),
  )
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
