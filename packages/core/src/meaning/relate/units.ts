// The solver reckons in dollars, fractions and epoch milliseconds, whatever the unit of a field.
import { kept, type Reading, type Sense } from '../read'
import { instantOf, numberOf } from './scene'

/** An amount needs room for this many cents. */
const ROOM_FOR_CENTS = 20_000

/** Beside a currency, whole amounts count cents, as in payment APIs. It holds for all of a record's or for none. */
const amountsAreCents = kept(
  ({ around, senses }: Reading) =>
    around.namesCurrency &&
    senses.every(
      (sense) =>
        !sense.isMoney ||
        sense.shows ||
        (sense.type.kind === 'number' && sense.type.rules.integer && sense.type.rules.max >= ROOM_FOR_CENTS),
    ),
)

export function countsCents(sense: Sense): boolean {
  return (
    sense.unit === 'cents' ||
    (sense.isMoney && sense.type.kind === 'number' && amountsAreCents(sense.reading))
  )
}

export function toField(value: number, sense: Sense): number {
  return sense.unit === 'percent' || countsCents(sense) ? value * 100 : value
}

/** A field's value in the solver's unit, or `NaN`. A rate may be stated as 8 or as 0.08, unless its key says which. */
export function fromField(value: unknown, sense: Sense): number {
  if (sense.isTime)
    return instantOf(sense.type.kind === 'date' && typeof value === 'number' ? new Date(value) : value) ?? NaN
  const number = typeof value === 'boolean' ? Number(value) : (numberOf(value) ?? NaN)
  if (sense.unit === 'percent')
    return Math.abs(number) < 1 && sense.noun === 'rate' && !sense.marks.has('percent')
      ? number
      : number / 100
  return countsCents(sense) || (number > 1 && sense.roles.some((role) => role.isShare))
    ? number / 100
    : number
}
