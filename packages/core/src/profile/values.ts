import type { Random } from '../base/random/random'
import type { FieldProfile } from '../base/types/profile'
import { YEAR } from '../generate/date'
import { wantsDistinct, word } from '../generate/text/words'
import type { FieldPlace, ScalarType } from '../suggest/fields'
import { inCase } from './cases'
import { instantOf, writeDate } from '../generate/dates/layouts'
import { fillForms, valueAt } from './fill'
import { parsedForms } from './forms'
import { isIdentifier, keyAt } from './keys'
import { sizedId, sizedNumber } from './numbers'
import { SALT } from './salts'

/** A code or a number, unlike a login that ends in digits. */
const NO_WORDS = /^$|\d.*[a-z].*\d|^[^a-z]*\d[^a-z]*$/

/** A value that is true to the facts, or `undefined` where they leave it to the guess. */
export function valueFrom(
  facts: FieldProfile,
  type: ScalarType,
  place: FieldPlace,
  refDate: number,
  guess: () => unknown,
): unknown {
  const { same, empty, words, date, forms, range } = facts
  const copy = same === undefined ? undefined : asType(type, valueAt(place, same) ?? undefined)
  if (copy !== undefined) return rewritten(facts, type, copy)
  const random = place.random(SALT.value)
  if (type.kind === 'choice') return words && chosen(type.values, words, random)
  if (empty && place.random(SALT.empty).chance(empty))
    return asType(type, type.kind === 'string' && !range ? '' : 0)
  if (words) return chosen(Object.keys(words), words, isItem(place) ? place.distinctRandom() : random)
  if (date) {
    const guessed = guess()
    if (instantOf(guessed) !== undefined) return guessed
    return asType(type, writeDate(date, refDate - random.below(YEAR)))
  }
  if (range)
    return asType(
      type,
      isIdentifier(keyAt(place)) ? sizedId(facts, place) : sizedNumber(facts, place, Number(guess())),
    )
  if (type.kind !== 'string') return undefined
  if (forms) return fillForms(parsedForms(forms), place, refDate, guess())
  if (!facts.case) return undefined
  const guessed = String(guess() ?? '')
  return inCase(facts.case, NO_WORDS.test(guessed) ? word(random) : guessed)
}

/** A value in the layout that real ones have. It still says the same. */
export function rewritten({ date, decimals }: FieldProfile, type: ScalarType, value: unknown): unknown {
  const instant = date === undefined ? undefined : instantOf(value)
  if (date && instant !== undefined) return asType(type, writeDate(date, instant))
  if (decimals === undefined || typeof value !== 'string' || value === '') return value
  const padded = Number(value).toFixed(decimals)
  return Number(padded) === Number(value) ? padded : value
}

const isItem = ({ path }: FieldPlace): boolean => typeof path.at(-1) === 'number'

function asType({ kind }: ScalarType, value: unknown): unknown {
  if (typeof value !== 'string' && typeof value !== 'number') return value
  if (kind === 'bigint') return /^-?\d+$/.test(String(value)) ? BigInt(value) : undefined
  return kind === 'string' ? String(value) : kind === 'number' ? Number(value) : value
}

/** One of `values`, each as often as its share says. Items of one list take turns instead. */
function chosen(
  values: readonly unknown[],
  shares: NonNullable<FieldProfile['words']>,
  random: Random,
): unknown {
  const seen = values.filter((value) => Object.hasOwn(shares, String(value)))
  if (seen.length > 0 && wantsDistinct(random)) return random.pick(seen)
  const shareOf = (value: unknown): number => shares[String(value)] as number
  let left = random.float() * seen.reduce((sum: number, value) => sum + shareOf(value), 0)
  return seen.find((value) => (left -= shareOf(value)) < 0)
}
