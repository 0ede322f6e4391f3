import type { FieldProfile } from '../base/types/profile'
import type { FieldPlace } from '../suggest/fields'
import { SALT } from './salts'

/** A number of the real size and roundness: the guess if it is of that size, since it knows more than a range does. */
export function sizedNumber(facts: FieldProfile, place: FieldPlace, guess: number): number {
  const [min, max] = facts.range as [number, number]
  const unit = facts.step ?? 10 ** -(facts.decimals ?? 0)
  const rounded = (size: number): number =>
    Number((Math.max(1, Math.round(size / unit)) * unit).toFixed(facts.decimals ?? 0))
  const random = place.random(SALT.value)
  const sign = random.chance(facts.negative ?? 0) ? -1 : 1
  const size = Math.abs(guess)
  // Each power of ten is as likely as the next, as in most real amounts.
  return sign * rounded(size >= min && size <= max ? size : min * (max / min) ** random.float())
}

/** An id of the real size, which no other item of its list has. */
export function sizedId({ range }: FieldProfile, place: FieldPlace): number {
  const [min, max] = (range as number[]).map((end) => Math.min(Math.ceil(end), 2 ** 53)) as [number, number]
  const position = place.position ?? 0
  return position < max - min ? place.distinctRandom().int(min, max - 1) : min + position
}
