import { DAY } from '../../generate/date'
import { instantOf, type Timing } from '../fit/instant'
import { numberOf, numeric } from '../fit/number'
import { anyOf } from '../key-words'
import type { Draw, Field, Make, Sense } from '../sense'
import { siblingKey } from '../siblings'
import { hashText } from '../../base/random/hash'

const ADULT = { min: 18, max: 72, decimals: 0 }

export const isBirth = anyOf('birth birthday birthdate dob born')
const isFiller = anyOf('date of at on day year years in age')

/** Whose age or birth date it is: `spouse` in `spouseAge`. */
function ownerOf({ words }: Field): string {
  return words.filter((word) => !isBirth(word) && !isFiller(word)).join('')
}

function naturalAge(draw: Draw, salt: number): number {
  return draw.shared(salt).int(ADULT.min, ADULT.max)
}

function ageAt(now: number, birth: number): number {
  const birthday = new Date(birth)
  const years = new Date(now).getUTCFullYear() - birthday.getUTCFullYear()
  birthday.setUTCFullYear(birthday.getUTCFullYear() + years)
  return Math.floor(birthday.getTime() / DAY) * DAY > now ? years - 1 : years
}

/** An adult's age, or the age at `refDate` for a birth date that the user gave or bounded. */
export const age: Sense = (field) => {
  const owner = ownerOf(field)
  const birthKey = siblingKey(field, 'birthdate dateofbirth birthday dob bornat bornon born', owner)
  const salt = hashText(owner, ADULT.min)
  return numeric(ADULT, (draw) => {
    const birth = instantOf(draw.given(birthKey))
    if (birth !== undefined) return Math.max(0, ageAt(draw.refDate, birth))
    const [years, born] = [naturalAge(draw, salt), draw.bounds(birthKey, 'date')]
    if (!born) return years
    const least = born.max < draw.refDate ? ageAt(draw.refDate, born.max) + 1 : 0
    const most = born.min > -Infinity ? ageAt(draw.refDate, born.min) - 1 : Infinity
    if (years >= least && years <= most) return years
    return Math.max(least, Math.min(most, years < least ? least + (years % 10) : most - (years % 10)))
  })(field)
}

/** A midnight that makes the record's person as old as its `age` says. */
export function birthDate(field: Field): Make<Timing> {
  const owner = ownerOf(field)
  const ageKey = siblingKey(field, 'age ageyears ageinyears', owner)
  const salt = hashText(owner, ADULT.min)
  return (draw) => {
    const stated = numberOf(draw.value(ageKey))
    const years =
      stated !== undefined && stated >= 0 && stated < 1500 ? Math.floor(stated) : naturalAge(draw, salt)
    const birthday = new Date(draw.refDate)
    birthday.setUTCFullYear(birthday.getUTCFullYear() - years)
    return { at: (Math.floor(birthday.getTime() / DAY) - draw.shared(salt + 1).int(2, 362)) * DAY }
  }
}

/** The year of that birth date. */
export const birthYear: Sense = (field) => {
  const born = birthDate(field)
  return numeric({ min: 1950, max: 2005, decimals: 0 }, (draw) => new Date(born(draw).at).getUTCFullYear())(
    field,
  )
}
