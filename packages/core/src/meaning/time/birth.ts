import { hashText } from '../../base/random/hash'
import { DAY } from '../../generate/date'
import { type Context, numberOf } from '../context'
import { instantOf, type Timing } from '../fit/instant'
import { numeric } from '../fit/number'
import type { Field, Make, Guesser } from '../guesser'
import { anyOf } from '../key-words'
import { siblingKey } from '../outline'
import { isBirth } from './stages'

const ADULT = { min: 18, max: 72, decimals: 0 }

const isFiller = anyOf('date of at on day year years in age')

/** Whose age or birth date it is: `spouse` in `spouseAge`. */
function ownerOf({ words }: Field): string {
  return words.filter((word) => !isBirth(word) && !isFiller(word)).join('')
}

function naturalAge(context: Context, salt: number): number {
  return context.shared(salt).int(ADULT.min, ADULT.max)
}

function ageAt(now: number, birth: number): number {
  const birthday = new Date(birth)
  const years = new Date(now).getUTCFullYear() - birthday.getUTCFullYear()
  birthday.setUTCFullYear(birthday.getUTCFullYear() + years)
  return Math.floor(birthday.getTime() / DAY) * DAY > now ? years - 1 : years
}

/** An adult's age, or the age at `refDate` for a birth date that the user gave or bounded. */
export const age: Guesser = (field) => {
  const owner = ownerOf(field)
  const birthKey = siblingKey(field, 'birthdate dateofbirth birthday dob bornat bornon born', owner)
  const salt = hashText(owner, ADULT.min)
  return numeric(ADULT, (context) => {
    const birth = instantOf(context.stated(birthKey))
    if (birth !== undefined) return Math.max(0, ageAt(context.refDate, birth))
    const [years, born] = [naturalAge(context, salt), context.bounds(birthKey, 'date')]
    if (!born) return years
    const least = born.max < context.refDate ? ageAt(context.refDate, born.max) + 1 : 0
    const most = born.min > -Infinity ? ageAt(context.refDate, born.min) - 1 : Infinity
    if (years >= least && years <= most) return years
    return Math.max(least, Math.min(most, years < least ? least + (years % 10) : most - (years % 10)))
  })(field)
}

/** A midnight that makes the record's person as old as its `age` says. */
export function birthDate(field: Field): Make<Timing> {
  const owner = ownerOf(field)
  const ageKey = siblingKey(field, 'age ageyears ageinyears', owner)
  const salt = hashText(owner, ADULT.min)
  return (context) => {
    const stated = numberOf(context.value(ageKey))
    const years =
      stated !== undefined && stated >= 0 && stated < 1500 ? Math.floor(stated) : naturalAge(context, salt)
    const birthday = new Date(context.refDate)
    birthday.setUTCFullYear(birthday.getUTCFullYear() - years)
    return { at: (Math.floor(birthday.getTime() / DAY) - context.shared(salt + 1).int(2, 362)) * DAY }
  }
}

/** The year of that birth date. */
export const birthYear: Guesser = (field) => {
  const born = birthDate(field)
  return numeric({ min: 1950, max: 2005, decimals: 0 }, (context) =>
    new Date(born(context).at).getUTCFullYear(),
  )(field)
}
