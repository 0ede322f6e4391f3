import { LIMITS } from '../base/limits'
import { textPlanOf } from '../generate/text/plan-cache'
import type { Plan } from '../plan/plan'
import { ANY_TEXT, bothTexts, type TextRules } from '../schema/rules'
import { COST } from './costs'
import { NOTHING, type Move, type Problem } from './problem'
import type { Slot } from './slot'

/** Slots that the issues name come first, so a few of a column are enough to try alone. */
const MAX_ALONE = 2
const MAX_TEXT = LIMITS.characters / 100

/** One move from each source in turn, so that no slot waits for all the moves of another. */
export function* interleave(sources: readonly Iterable<Move>[]): Iterable<Move> {
  for (let active = sources.map((source) => source[Symbol.iterator]()); active.length > 0;) {
    const unfinished: Iterator<Move>[] = []
    for (const source of active) {
      const next = source.next()
      if (next.done) continue
      unfinished.push(source)
      yield next.value
    }
    active = unfinished
  }
}

/** A move for each of the values that the slot takes. */
export function* offer(problem: Problem, slot: Slot, values: Iterable<unknown>): Iterable<Move> {
  for (const value of values) yield problem.set(slot, value)
}

/**
 * Offers each slot its values, in turns. Where slots are one column of a list, they also take theirs
 * all together, since a check on every item shows no progress until the last one passes.
 */
export function offerEach(
  problem: Problem,
  slots: readonly Slot[],
  valuesFor: (slot: Slot) => Iterable<unknown>,
): Iterable<Move> {
  const columns = new Map<Plan, Slot[]>()
  for (const slot of slots) columns.set(slot.plan, [...(columns.get(slot.plan) ?? []), slot])
  return interleave(
    [...columns.values()].flatMap((column) => [
      ...(column.length > 1 ? [together(problem, column, valuesFor)] : []),
      ...column.slice(0, MAX_ALONE).map((slot) => offer(problem, slot, valuesFor(slot))),
    ]),
  )
}

function* together(
  problem: Problem,
  column: readonly Slot[],
  valuesFor: (slot: Slot) => Iterable<unknown>,
): Iterable<Move> {
  const sources = column.map((slot) => valuesFor(slot)[Symbol.iterator]())
  for (;;) {
    const values = sources.map((source) => source.next())
    if (values.some(({ done }) => done)) return
    yield problem.setAll(column.map((slot, i) => [slot, values[i]?.value]))
  }
}

/** Whether a slot takes text. */
export function takesText({ core }: Slot): boolean {
  return core.is('string') || core.is('any')
}

/** Text for a slot that meets further rules beside its own, or `NOTHING`. */
export function textWith(problem: Problem, { core }: Slot, more: Partial<TextRules>): unknown {
  const rules = bothTexts(core.is('string') ? core.node.rules : ANY_TEXT, more)
  if (rules.min > Math.min(rules.max, MAX_TEXT)) return NOTHING
  const text = textPlanOf(rules).draw(problem.random, problem.refDate)
  problem.task.site.run.budget.spend(
    (text === undefined ? COST.noText : COST.text) * (rules.formats.length > 0 ? COST.formatFactor : 1),
  )
  return text ?? NOTHING
}
