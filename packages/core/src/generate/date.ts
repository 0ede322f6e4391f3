import type { Random } from '../base/random/random'
import type { Bounds } from '../schema/rules'

export const MINUTE = 60_000
export const HOUR = 60 * MINUTE
export const DAY = 24 * HOUR
export const YEAR = 365 * DAY

/** The range that `Date` can hold. */
const LIMIT = 8.64e15

/**
 * Draws epoch milliseconds within `bounds`: between `from` and `to` where the bounds allow, else
 * in a window of that length beside the nearest bound. Whole seconds where there is room.
 */
export function drawInstant(random: Random, bounds: Bounds, from: number, to: number): number {
  const min = Math.max(bounds.min, -LIMIT)
  const max = Math.min(bounds.max, LIMIT)
  const span = to - from
  const low = to < min ? min : Math.max(min, from > max ? max - span : from)
  const high = from > max ? max : Math.min(max, to < min ? min + span : to)
  const [first, last] = [Math.ceil(low / 1000), Math.floor(high / 1000)]
  return last > first ? random.int(first, last) * 1000 : random.int(Math.ceil(low), Math.floor(high))
}
