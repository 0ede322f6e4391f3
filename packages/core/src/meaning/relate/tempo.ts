// How long the records of a subject last, and how fast things happen to them.
import { DAY, MINUTE } from '../../generate/date'
import type { Subject } from '../data/subjects'
import { LENGTHS, PACES } from '../data/tempos'
import { inherited, kept, type Reading } from '../read'
import type { Scene } from './scene'

const LENGTH = 0x6c656e67
const UNITS: Record<string, number> = { ms: 1, s: 1000, m: MINUTE, d: DAY }

/** In milliseconds. */
export interface Length {
  readonly least: number
  readonly most: number
  readonly step: number
  /** What a bare `duration` counts. */
  readonly unit: number
  /** Whether it begins when its record does, as a subscription's period or a build does. */
  readonly beginsWithRecord: boolean
}

export const MEETING: Length = {
  least: 30 * MINUTE,
  most: 120 * MINUTE,
  step: 15 * MINUTE,
  unit: MINUTE,
  beginsWithRecord: false,
}

function lengthOfSubject(subject: Subject): Length | undefined {
  const [least, most, step, name = '', mark] = LENGTHS[subject]?.split(' ') ?? []
  const unit = UNITS[name]
  return unit
    ? {
        least: Number(least) * unit,
        most: Number(most) * unit,
        step: Number(step) * unit,
        unit,
        beginsWithRecord: mark === '!',
      }
    : undefined
}

/** An object of no known subject, such as a flight's `segment`, is like the one around it. */
export const lengthOf = kept(({ scopes }: Reading) => inherited(scopes[0], lengthOfSubject))

export const paceOf = kept(({ scopes }: Reading) => inherited(scopes[0], (subject) => PACES[subject]) ?? 1)

/** One such length, which is the same for every field of the record. */
export function drawLength({ least, most, step }: Length, scene: Scene): number {
  return least + step * scene.shared(LENGTH).int(0, Math.floor((most - least) / step))
}
