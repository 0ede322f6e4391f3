import { Random } from '../../base/random/random'
import { acceptsNumber, planNumber } from '../../generate/number'
import type { NumberRules } from '../../schema/rules'
import type { FieldPlace } from '../../suggest/fields'

const GOLDEN_RATIO = 0.618033988749895

/** A number that counts up with the position, from a start that the whole list shares: `first` to 9 × `first`. */
export function serialOf(place: FieldPlace, first = 1000): number {
  const [position, starts] = [place.position ?? 0, 8 * first]
  const shifted = place.distinctRandom().below(starts)
  return first + ((shifted + starts - (position % starts)) % starts) + position
}

/** A number of two or more digits that differs for each position, and does not look like a row number. */
export function tagOf(position: number): number {
  let first = 10
  while (position >= 9 * first) {
    position -= 9 * first
    first *= 10
  }
  // 37 shares no factor with 9 × 10ⁿ, so this only reorders the numbers of that many digits.
  return first + ((position * 37 + 14) % (9 * first))
}

/** In a list every slug ends in a number, and no two in the same one. */
export function slugTag({ position }: FieldPlace): string {
  return position === undefined ? '' : `-${tagOf(position)}`
}

/** Stands in for a generator, to ask a planned number for its nth value and to learn how many it has. */
class Nth extends Random {
  count = 1

  constructor(private readonly index: number) {
    super(0, 0)
  }

  override below(count: number): number {
    this.count = count
    const rest = this.index % count
    return rest < 0 ? rest + count : rest
  }
}

/** Prepares ids that count up through the positive whole numbers that `rules` allow, then use the rest. */
export function planSerial(rules: NumberRules): (place: FieldPlace) => number | undefined {
  const continuous = !rules.integer && rules.steps.length === 0
  const between = (min: number, max: number): ReturnType<typeof planNumber> =>
    min > max
      ? undefined
      : planNumber(
          {
            ...rules,
            integer: true,
            range: [Math.max(min, rules.range[0]), Math.min(max, rules.range[1])],
          },
          { min, max, decimals: 0 },
        )
  const positive = between(Math.max(1, rules.min), Math.min(rules.max, Number.MAX_SAFE_INTEGER))
  const rest = between(Math.max(rules.min, Math.min(rules.max, 0) - 1e12), Math.min(rules.max, 0))
  return (place) => {
    const position = place.position ?? 0
    const nth = new Nth(serialOf(place))
    const value = positive?.(nth)
    const used = value === undefined ? 0 : nth.count
    if (position < used) return value
    if (continuous && Number.isFinite(rules.max - rules.min)) {
      const fraction = rules.min + (rules.max - rules.min) * ((serialOf(place) * GOLDEN_RATIO) % 1)
      return acceptsNumber(rules, fraction) ? fraction : undefined
    }
    return rest ? rest(new Nth(used - position - 1)) : value
  }
}
