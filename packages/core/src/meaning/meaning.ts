import type { FieldName, FieldType, Meaning } from './field'
import { isInstantFormat } from './fit/instant'
import { numeric } from './fit/number'
import { plainWords } from './fit/prose'
import { isShaped } from './fit/text'
import { anyOf, isNumeral, singular, wordsOf } from './key-words'
import { email } from './record/handles'
import { isHalf, pairOf } from './record/pair'
import { moment, namesStage } from './record/timeline'
import { type Field, fieldOf } from './sense'
import { parentWord } from './subject'
import { lookUp } from './table'
import { identifier, namesIdentity } from './topics/ids'
import { count, plainNumber } from './topics/measures'
import { phone } from './topics/places'
import { hostname, url } from './topics/web'

const LONGEST_PHRASE = 3

const isUniqueFormat = anyOf('email uuid guid ulid cuid cuid2 nanoid xid ksuid')
/** Last words that add nothing to the word before them: `priceUsd`, `tagList`. */
const isTrailer = anyOf('value values list array string str raw usd eur gbp utc iso unix en in')
const isCounter = anyOf('num number total nb no')
/** Their `name` is not their username or hostname. */
const hasOwnName = anyOf('user host first last')

/** What a field's name and type say about its value. */
export function meaningOf(name: FieldName, type: FieldType): Meaning {
  const field = fieldOf(name, type, wordsOf(name.key), [])
  const { format } = field
  const isInstant = type.kind === 'date' || isInstantFormat(format)
  if (isInstant) return moment(field) ?? { distinct: false }

  const named = format === 'email' ? emailUnder(field) : byName(field)
  const meaning =
    !named?.distinct && namesIdentity(field.words) ? identifier(field) : (named ?? byType(field))
  const distinct = (meaning?.distinct ?? false) || isUniqueFormat(format)
  const guess = distinct || !named ? meaning?.guess : orWords(named, field)
  return { guess, distinct: distinct || (name.item && type.kind === 'string') }
}

/** Whether the field's name says that it identifies something. */
export function isIdentifier(name: FieldName): boolean {
  return namesIdentity(wordsOf(name.key))
}

/** Whatever the key, the words before `email` say whose address it is. */
function emailUnder(field: Field): Meaning | undefined {
  const at = field.words.findIndex((word) => /^e?mails?(address)?$/.test(word))
  const owner = at < 0 ? field.words : field.words.slice(0, at)
  return email({ ...field, qualifier: owner.filter((word) => word !== 'e') })
}

function byName(field: Field): Meaning | undefined {
  const { words, type } = field
  const plural = !field.item && isPlural(words.at(-1))
  if (plural && words.length > 1 && isCounter(words[0]) && words.at(-1) !== 'cents')
    return byPhrase(field, words, words.length) ?? count(field)
  const parent = parentWord(field.parentKey)
  const head = headLast(words)
  // The parent completes a key of one word (`file.size`), and stands in for one that says nothing (`price.min`).
  const inParent = words.length === 1 && parent.length > 1 && !(words[0] === 'name' && hasOwnName(parent))
  return (
    (inParent ? byPhrase(field, [parent, ...words], 2) : undefined) ??
    (head === words ? undefined : byPhrase(field, words, words.length > 1 ? 2 : 1)) ??
    byEnding(field, head.length === 0 && parent !== '' ? [parent] : head) ??
    (head === words ? undefined : byEnding(field, words)) ??
    (plural && type.kind === 'number' ? count(field) : undefined)
  )
}

/** Puts the word that matters last: `dateOfBirth` is a birth date, `priceMax` a price, `phone2` a phone. */
function headLast(words: readonly string[]): readonly string[] {
  const pivot = words.findIndex((word, index) => index > 0 && (word === 'of' || word === 'per'))
  if (pivot > 0) return [...words.slice(pivot + 1), ...words.slice(0, pivot)]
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

function isPlural(word = ''): boolean {
  return singular(word) !== word
}

function byType(field: Field): Meaning | undefined {
  if (field.type.kind === 'number')
    return pairOf(field)?.other === undefined ? plainNumber(field) : numeric(undefined)(field)
  if (field.format === 'url') return url(field)
  if (field.format === 'hostname') return hostname(field)
  if (field.format === 'e164') return phone(field)
  return namesStage(field) ? moment(field) : plainWords(field)
}

/** A string whose length rules its meaning out still reads as words. */
function orWords({ guess }: Meaning, field: Field): Meaning['guess'] {
  const { type } = field
  const limited =
    type.kind === 'string' && !isShaped(type.rules) && (type.rules.min > 1 || type.rules.max < 64)
  const words = limited && !field.item ? plainWords(field)?.guess : undefined
  return guess && words ? (place, options) => guess(place, options) ?? words(place, options) : guess
}
