// Works an equation backwards, from its stated result to one of its terms.
import { acceptsNumber } from '../../generate/number'
import type { Sense } from '../read'
import type { Goal } from './schedule'
import type { Term } from './system'
import { combine, type Turn, type ValueOf } from './terms'
import { toField } from './units'

const [SMALLEST, LARGEST, HALVINGS] = [1e-12, 1e16, 110]
/** How far from a drawn whole number one that divides evenly is looked for. */
const REACH = 100

/** The values that the terms which are not settled would have, if some had these. */
export function supposing(turn: Turn, supposed: ReadonlyMap<Term, number>): ValueOf {
  const valueOf: ValueOf = (term, isOptional) => {
    const equation = turn.isSettled(term) ? undefined : turn.system.equations.get(term)
    return supposed.get(term) ?? (equation ? combine(equation, valueOf) : turn.valueOf(term, isOptional))
  }
  return valueOf
}

/** The value of the taker at which the goal's equation comes out. Halving finds it through any chain of equations. */
export function rootOf({ equation, taker }: Goal, turn: Turn, supposed = new Map<Term, number>()): number {
  const [target, valueOf] = [turn.valueOf(equation.result), supposing(turn, supposed)]
  const missAt = (value: number): number => {
    supposed.set(taker, value)
    return combine(equation, valueOf) - target
  }
  const mayBeNegative = taker.isSigned && (equation.kind === 'sum' || target < 0)
  let [low, high] = [mayBeNegative ? -LARGEST : SMALLEST, LARGEST]
  const [atLow, atHigh] = [missAt(low), missAt(high)]
  if (!(atLow * atHigh <= 0) || atLow === atHigh) return equation.isExact && Math.abs(atLow) < 1e-6 ? 0 : NaN
  const rises = atLow < atHigh
  for (let i = 0; i < HALVINGS && high - low > 1e-10; i++) {
    const middle = (low + high) / 2
    if (rises === missAt(middle) <= 0) low = middle
    else high = middle
  }
  return low
}

/** The whole number nearest to `drawn` for which the taker of a goal needs no rounding: 3 for a total of 10.05. */
export function dividing(term: Term, drawn: number, goal: Goal, turn: Turn): number {
  const [own, taker] = [term.field as Sense, goal.taker.field]
  if (!taker || !Number.isInteger(drawn) || own.isMoney) return drawn
  const steps = taker.isMoney && !(taker.type.kind === 'number' && taker.type.rules.integer) ? 100 : 1
  // A price has a hundred steps to each dollar, so a large quantity would often fit, and look odd.
  const most = steps > 1 ? 2 * drawn : Infinity
  for (let i = 0; i <= 2 * REACH; i++) {
    const value = drawn + (i % 2 ? -(i + 1) / 2 : i / 2)
    if (value < 1 || value > most || (own.type.kind === 'number' && !acceptsNumber(own.type.rules, value)))
      continue
    const root = toField(rootOf(goal, turn, new Map([[term, value]])), taker) * steps
    if (Math.abs(root - Math.round(root)) < 1e-5) return value
  }
  return drawn
}
