import { getOwn } from '../base/plain'
import type { Random } from '../base/random/random'
import { plural, wordsOf } from '../base/words'
import { YEAR } from '../generate/date'
import { word } from '../generate/text/words'
import type { FieldPlace } from '../suggest/fields'
import { writeDate } from '../generate/dates/layouts'
import { ALPHABETS, formatNamed, isOfFormat, type Part, type Run } from './forms'
import { isIdentifier, keyAt } from './keys'
import { SALT } from './salts'

/** Of one length. */
const FEWEST_WORDS = 28
const LINK = /^(?:[a-z]+:\/\/|\/)/

/** The value of another field of the record: `id`, `owner.id` or `../id`. */
export function valueAt(place: FieldPlace, path: string): unknown {
  const ups = path.split('../')
  const record = ups.slice(1).reduce((inner) => inner?.outer, place.outer)
  const [key, ...below] = (ups.at(-1) as string).split('.')
  return below.reduce(getOwn, record?.value(key as string))
}

/** Text of one of the forms. The guess is kept if it is of that form, or knows the words that were withheld. */
export function fillForms(
  forms: readonly (readonly Part[])[],
  place: FieldPlace,
  refDate: number,
  guess: unknown,
): string | undefined {
  const random = place.random(SALT.value)
  const parts = random.pick(forms)
  const repeated = parts.map((part) => (part.kind === 'field' ? valueAt(place, part.path) : ''))
  if (!repeated.every((value) => ['string', 'number', 'bigint'].includes(typeof value))) return undefined
  if (typeof guess === 'string' && suits(guess, parts, repeated.map(String))) return guess

  const isId = isIdentifier(keyAt(place))
  const lengths = lengthsOf(parts, random, isId ? (place.position ?? 0) : 0)
  const distinct = place.distinctRandom()
  const isLink = parts[0]?.kind === 'origin' || (parts[0]?.kind === 'text' && LINK.test(parts[0].text))
  const fill = (part: Part, i: number): string => {
    switch (part.kind) {
      case 'text':
        return part.text
      case 'run':
        return drawRun(distinct, part, lengths[i] as number)
      case 'field':
        return isLink ? String(repeated[i]).replace(/[^\w./:@~+-]+/g, '-') : String(repeated[i])
      case 'date':
        return String(writeDate(part.layout, refDate - 1 - random.below(YEAR)))
      case 'format':
        return formatNamed(part.name).draw(distinct, refDate) ?? ''
      case 'origin':
        return 'https://example.com'
      case 'word':
        return wordFor(parts, i, place) ?? (isId ? word(distinct, random.int(4, 8)) : word(random))
    }
  }
  const text = parts.map(fill).join('')
  // There are too few words for a long list of ids.
  const isWordsAlone = isId && parts.every(({ kind }) => kind === 'word' || kind === 'text')
  return isWordsAlone && (place.position ?? 0) >= FEWEST_WORDS ? `${text}-${place.position}` : text
}

function suits(guess: string, parts: readonly Part[], repeated: readonly string[]): boolean {
  const [first] = parts
  if (first?.kind === 'origin')
    return /^https?:/.test(guess) && repeated.every((text) => guess.includes(text))
  if (first?.kind === 'format' && parts.length === 1) return isOfFormat(first.name, guess)
  // Digits that the name gives may agree with other fields, as a postcode does with its town.
  const isDigits = first?.kind === 'run' && first.classes === '9' && parts.length === 1
  return isDigits && /^\d+$/.test(guess) && guess.length >= first.min && guess.length <= first.max
}

/** The last run grows where a list has more items than the form has values. */
function lengthsOf(parts: readonly Part[], random: Random, position: number): number[] {
  const lengths = parts.map((part) => (part.kind === 'run' ? random.int(part.min, part.max) : 0))
  const last = parts.findLastIndex(({ kind }) => kind === 'run')
  const capacity = (): number =>
    parts
      .flatMap((part, i) => (part.kind === 'run' ? alphabetsOf(part, lengths[i] as number) : []))
      .reduce((product, { length }) => product * length, 1)
  for (let grown = 0; last >= 0 && grown < 16 && capacity() <= position; grown++) (lengths[last] as number)++
  return lengths
}

/** The characters that each position may have. */
function alphabetsOf({ classes }: Run, length: number): string[] {
  const alphabet = [...classes].map((name) => ALPHABETS[name]).join('')
  return Array.from({ length }, (_, i) => {
    if (classes === '0' && i < length / 3 && length > 1) return '0'
    return classes === '9' && i === 0 ? alphabet.slice(1) : alphabet
  })
}

function drawRun(random: Random, run: Run, length: number): string {
  // The last character comes first, so that neighbours do not start with a count.
  return alphabetsOf(run, length).reduceRight((text, alphabet) => random.pick(alphabet) + text, '')
}

/** In `/issues/42/comments`, the first word is what the record is called, and the last is the field's. */
function wordFor(parts: readonly Part[], at: number, place: FieldPlace): string | undefined {
  const ownWords = (key = ''): string =>
    wordsOf(key)
      .filter((each) => !/^(?:ur[li]|link|href)s?$/.test(each))
      .join('-')
  const textAt = (i: number): string => (parts[i]?.kind === 'text' ? parts[i].text : '')
  if (!textAt(at - 1).endsWith('/')) return undefined
  if (textAt(at + 1) === '/' && parts[at + 2]?.kind === 'field')
    return plural(ownWords(place.outer?.type.key) || 'item')
  return (at === parts.length - 1 && ownWords(keyAt(place))) || undefined
}
