import type { Random } from '../../base/random/random'
import { ANY_NUMBER, bothNumbers, type NumberRules } from '../../schema/rules'
import { acceptsNumber, type NumberWish, planNumber } from '../../generate/number'
import { lazy } from '../../base/lazy'
import { type Pair, pairOf } from '../record/pair'
import { Draw, type Field, type Make, type Sense } from '../sense'
import { exact } from './text'

/** A sibling's value as a number, if it is one or spells one. */
export function numberOf(value: unknown): number | undefined {
  const number =
    typeof value === 'bigint' || (typeof value === 'string' && value !== '') ? Number(value) : value
  return typeof number === 'number' && Number.isFinite(number) ? number : undefined
}

/**
 * A number within `wish`, or a string that spells one. `make` offers a first candidate.
 * One half of a pair, such as `minPrice`, keeps to its side of the other.
 */
export function numeric(wish: NumberWish | undefined, make?: Make<number | undefined>): Sense {
  return (field) => {
    const { type } = field
    if (type.kind === 'date') return undefined
    const next = planValue(field, type.kind === 'number' ? type.rules : ANY_NUMBER, wish, make)
    if (type.kind === 'number') {
      return { distinct: false, guess: (place, options) => next(new Draw(place, options)) }
    }
    const spelt = (decimals: number) => (draw: Draw) => next(draw)?.toFixed(decimals)
    return exact(undefined, spelt(wish?.decimals ?? 0), spelt(0))(field)
  }
}

/** A whole number. */
export function whole(min: number, max: number): Sense {
  return numeric({ min, max, decimals: 0 })
}

/** A number with some decimals, unless the schema wants an integer. */
export function decimal(min: number, max: number, decimals: number): Sense {
  return numeric({ min, max, decimals })
}

/** One of some whole numbers. */
export function among(...values: number[]): Sense {
  return numeric({ min: Math.min(...values), max: Math.max(...values), decimals: 0 }, ({ random }) =>
    random.pick(values),
  )
}

/** A point on a scale, such as a rating. Where the schema states its top, that is the scale. */
export function scale(min: number, max: number, decimals: number): Sense {
  return (field) => {
    const rules = field.type.kind === 'number' ? field.type.rules : ANY_NUMBER
    if (rules.max > 1000 || rules.max <= 0) return decimal(min, max, decimals)(field)
    const bottom = rules.min > -Infinity ? rules.min : Math.min(min, 0)
    return decimal(bottom, rules.max, rules.max <= 1 ? 2 : decimals)(field)
  }
}

function planValue(
  field: Field,
  rules: NumberRules,
  wish: NumberWish | undefined,
  make: Make<number | undefined> | undefined,
): Make<number | undefined> {
  const planned = lazy(() => planWithin(rules, wish))
  const pair = pairOf(field)
  const natural: Make<number | undefined> = (draw) => {
    const made = make?.(draw)
    const value = made !== undefined && rules.integer ? Math.round(made) : made
    return value !== undefined && acceptsNumber(rules, value) ? value : planned()(draw.random)
  }
  return pair ? inOrder(pair, natural, rules, wish) : natural
}

function planWithin(
  rules: NumberRules,
  wish: NumberWish | undefined,
): (random: Random) => number | undefined {
  return planNumber(rules, wish && withRoom(rules, wish)) ?? (() => undefined)
}

/** Moves a wish that the bounds all but exclude, so that the field does not get one value every time. */
function withRoom({ min, max }: NumberRules, wish: NumberWish): NumberWish {
  const span = wish.max - wish.min
  const overlap = Math.min(max, wish.max) - Math.max(min, wish.min)
  const decimals = max - min <= 1 ? Math.max(2, wish.decimals) : wish.decimals
  if (overlap >= Math.min(span / 10, max - min)) return { ...wish, decimals }
  if (min > wish.min) return { min, max: min + Math.max(span, Math.abs(min)), decimals }
  return { min: max > 0 ? Math.max(0, max - span) : max - span, max, decimals }
}

function inOrder(
  { leads, other }: Pair,
  natural: Make<number | undefined>,
  rules: NumberRules,
  wish: NumberWish | undefined,
): Make<number | undefined> {
  return (draw) => {
    // The lesser or the greater of two leaves room for the other half, whatever its bounds are.
    draw.alone = true
    const [a, b] = [natural(draw), natural(draw)]
    if (a === undefined || b === undefined) return undefined
    const value = leads ? Math.min(a, b) : Math.max(a, b)
    const limit = leads
      ? (numberOf(draw.given(other)) ?? draw.bounds(other, 'number')?.max)
      : numberOf(draw.value(other))
    if (limit === undefined || (leads ? value < limit : value > limit)) return value
    const within = (exclusive: boolean): number | undefined => {
      const side = leads
        ? { max: limit, maxExclusive: exclusive, min: limit >= 0 && rules.max >= 0 ? 0 : -Infinity }
        : { min: limit, minExclusive: exclusive }
      return planWithin(bothNumbers(rules, side), wish)(draw.random)
    }
    return within(true) ?? within(false) ?? value
  }
}
