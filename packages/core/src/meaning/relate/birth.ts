// An age and a birth date.
import { hashText } from '../../base/random/hash'
import { DAY } from '../../generate/date'
import { is, kept, type Sense } from '../read'
import { instantOf, numberOf, type Scene, statedAt, valueAt } from './scene'

export const ADULT = { min: 18, max: 72, decimals: 0 }

/** Whose age or birth date it is: `spouse` in `spouseAge`. */
const whose = ({ topic }: Sense): string =>
  topic.filter((word) => !is(word, 'birth', 'time', 'lifespan')).join()

/** The age and the birth date of that person, and the salt of their stream. */
const lifeOf = kept((sense: Sense) => {
  const find = (noun: string): Sense | undefined =>
    sense.reading.senses.find((other) => other.noun === noun && whose(other) === whose(sense))
  return { age: find('age'), born: find('birth date'), salt: hashText(whose(sense), ADULT.min) }
})

function ageAt(now: number, birth: number): number {
  const birthday = new Date(birth)
  const years = new Date(now).getUTCFullYear() - birthday.getUTCFullYear()
  birthday.setUTCFullYear(birthday.getUTCFullYear() + years)
  return Math.floor(birthday.getTime() / DAY) * DAY > now ? years - 1 : years
}

/** An adult's age, or the age at `refDate` for a birth date that the user gave or bounded. */
export function ageOf(sense: Sense, scene: Scene): number {
  const { born, salt } = lifeOf(sense)
  const { refDate } = scene
  const birth = born && instantOf(statedAt(scene.record, born))
  if (birth !== undefined) return Math.max(0, ageAt(refDate, birth))
  const years = scene.shared(salt).int(ADULT.min, ADULT.max)
  if (born?.type.kind !== 'date') return years
  const { min, max } = born.type.rules
  const least = max < refDate ? ageAt(refDate, max) + 1 : 0
  const most = min > -Infinity ? ageAt(refDate, min) - 1 : Infinity
  return years >= least && years <= most
    ? years
    : Math.max(least, Math.min(most, years < least ? least + (years % 10) : most - (years % 10)))
}

/** A midnight that makes the record's person as old as its `age` says. */
export function birthOf(sense: Sense, scene: Scene): number {
  const { age: field, salt } = lifeOf(sense)
  const age = numberOf(valueAt(scene.record, field))
  const years =
    age !== undefined && age >= 0 && age < 1500
      ? Math.floor(age)
      : scene.shared(salt).int(ADULT.min, ADULT.max)
  const birthday = new Date(scene.refDate)
  birthday.setUTCFullYear(birthday.getUTCFullYear() - years)
  return (Math.floor(birthday.getTime() / DAY) - scene.shared(salt + 1).int(2, 362)) * DAY
}
