import { lazy } from '../../base/lazy'
import type { Random } from '../../base/random/random'
import { acceptsNumber, type NumberRange, planNumber } from '../../generate/number'
import { ANY_NUMBER, bothNumbers, type NumberRules } from '../../schema/rules'
import { Context, numberOf } from '../context'
import { type Field, type Make, type Guesser } from '../guesser'
import { anyOf } from '../key-words'
import { siblingKey } from '../outline'
import { planFormula } from '../record/formulas'
import { planListCount, planListSum } from '../record/lists'
import { type Pair, pairOf } from '../record/pair'
import { planPartOrWhole } from '../record/parts'
import { isAverage } from '../record/wholes'
import { mainStatus } from '../state/history'
import { exact } from './text'

/**
 * A number within `usual`, or a string that spells one. `make` offers a first candidate.
 * One half of a pair, such as `minPrice`, keeps to its side of the other, a part within its whole,
 * and a count at or above the length of its list.
 */
export function numeric(usual: NumberRange | undefined, make?: Make<number | undefined>): Guesser {
  return (field) => {
    const { type } = field
    if (type.kind === 'date') return undefined
    const next = planValue(field, type.kind === 'number' ? type.rules : ANY_NUMBER, usual, make)
    if (type.kind === 'number') {
      return { distinct: false, guess: (place, options) => next(new Context(place, options)) }
    }
    const spelt = (decimals: number) => (context: Context) => next(context)?.toFixed(decimals)
    return exact(undefined, spelt(usual?.decimals ?? 0), spelt(0))(field)
  }
}

/** A whole number. */
export function whole(min: number, max: number): Guesser {
  return numeric({ min, max, decimals: 0 })
}

/** A number with some decimals, unless the schema wants an integer. */
export function decimal(min: number, max: number, decimals: number): Guesser {
  return numeric({ min, max, decimals })
}

/** One of some numbers. */
export function among(...values: number[]): Guesser {
  const decimals = values.every(Number.isInteger) ? 0 : 4
  return numeric({ min: Math.min(...values), max: Math.max(...values), decimals }, ({ random }) =>
    random.pick(values),
  )
}

/** A point on a scale, such as a rating. Where the schema states its top, that is the scale. */
export function scale(min: number, max: number, decimals: number): Guesser {
  return (field) => {
    const rules = field.type.kind === 'number' ? field.type.rules : ANY_NUMBER
    if (rules.max > 1000 || rules.max <= 0) return decimal(min, max, decimals)(field)
    const bottom = rules.min > -Infinity ? rules.min : Math.min(min, 0)
    return decimal(bottom, rules.max, rules.max <= 1 ? 2 : decimals)(field)
  }
}

const isReactionWord = anyOf('view views like likes download downloads')

/** Nobody has seen a realistic draft. */
const isDraft = ({ realistic, record }: Context): boolean =>
  realistic && record !== undefined && mainStatus(record)?.milestone.name === 'draft'

function planValue(
  field: Field,
  rules: NumberRules,
  usual: NumberRange | undefined,
  make: Make<number | undefined> | undefined,
): Make<number | undefined> {
  const planned = lazy(() => planWithin(rules, usual))
  // A guest checks in at 15 and out at 11.
  const pair = field.words[0] === 'check' ? undefined : pairOf(field)
  const accepted = (made: number | undefined): number | undefined => {
    const value = made !== undefined && rules.integer ? Math.round(made) : made
    return value !== undefined && acceptsNumber(rules, value) ? value : undefined
  }
  const isReaction = field.words.some(isReactionWord)
  const natural: Make<number | undefined> = (context) =>
    (isReaction && isDraft(context) ? accepted(0) : undefined) ??
    accepted(make?.(context)) ??
    planned()(context.random)
  const ordered = pair ? inOrder(pair, natural, rules, usual) : (between(field, accepted, natural) ?? natural)
  const counted =
    planListCount(field, ordered) ?? planListSum(field, ordered) ?? planFormula(field, ordered) ?? ordered
  const related = planPartOrWhole(field, counted) ?? counted
  if (related === ordered) return ordered
  return (context) => {
    const value = related(context)
    return (
      accepted(value) ??
      accepted(value && Math.min(rules.max, Math.max(rules.min, value))) ??
      ordered(context)
    )
  }
}

/** An average lies halfway between the least and the most. `undefined` for any other field. */
function between(
  field: Field,
  accepted: (value: number | undefined) => number | undefined,
  natural: Make<number | undefined>,
): Make<number | undefined> | undefined {
  const { words } = field
  const at = words.findIndex((word) => isAverage(word) || word === 'median')
  if (at < 0) return undefined
  const [least, most] = ['min minimum lowest low', 'max maximum highest high'].map((halves) =>
    siblingKey(
      field,
      halves.split(' ').map((half) => words.with(at, half).join('')),
    ),
  )
  if (!least || !most) return undefined
  return (context) => {
    const sum = (numberOf(context.value(least)) ?? NaN) + (numberOf(context.value(most)) ?? NaN)
    return accepted(numberOf(Math.round(sum * 50) / 100)) ?? natural(context)
  }
}

function planWithin(
  rules: NumberRules,
  usual: NumberRange | undefined,
): (random: Random) => number | undefined {
  return planNumber(rules, usual && withRoom(rules, usual)) ?? (() => undefined)
}

/** Moves a range that the bounds all but exclude, so that the field does not get one value every time. */
function withRoom({ min, max }: NumberRules, usual: NumberRange): NumberRange {
  const span = usual.max - usual.min
  const overlap = Math.min(max, usual.max) - Math.max(min, usual.min)
  const decimals = max - min <= 1 ? Math.max(2, usual.decimals) : usual.decimals
  if (overlap >= Math.min(span / 10, max - min)) return { ...usual, decimals }
  if (min > usual.min) return { min, max: min + Math.max(span, Math.abs(min)), decimals }
  return { min: max > 0 ? Math.max(0, max - span) : max - span, max, decimals }
}

function inOrder(
  { leads, other }: Pair,
  natural: Make<number | undefined>,
  rules: NumberRules,
  usual: NumberRange | undefined,
): Make<number | undefined> {
  return (context) => {
    // The lesser or the greater of two leaves room for the other half, whatever its bounds are.
    context.alone = true
    const [a, b] = [natural(context), natural(context)]
    if (a === undefined || b === undefined) return undefined
    const value = leads ? Math.min(a, b) : Math.max(a, b)
    const limit = leads
      ? (numberOf(context.stated(other)) ?? context.bounds(other, 'number')?.max)
      : numberOf(context.value(other))
    if (limit === undefined || (leads ? value < limit : value > limit)) return value
    const within = (exclusive: boolean): number | undefined => {
      const side = leads
        ? { max: limit, maxExclusive: exclusive, min: limit >= 0 && rules.max >= 0 ? 0 : -Infinity }
        : { min: limit, minExclusive: exclusive }
      return planWithin(bothNumbers(rules, side), usual)(context.random)
    }
    return within(true) ?? within(false) ?? value
  }
}
