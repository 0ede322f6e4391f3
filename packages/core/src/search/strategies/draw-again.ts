import { interleave } from '../moves'
import { WAIT, type Move, type Problem } from '../problem'
import type { Slot } from '../slot'

const FIRST_TEXTS = 5

/** Draws one part again, and then the whole, as believably as the first time. */
export function drawAgain(problem: Problem): Iterable<Move> {
  const { root, slots } = problem
  const parts = slots.filter((slot) => slot !== root && slot.children.length === 0 && !slot.isEmpty)
  return interleave([...parts.map((slot) => redraws(problem, slot)), wholeRedraws(problem)])
}

function* redraws(problem: Problem, slot: Slot): Iterable<Move> {
  const { core } = slot
  if (core.is('choice') && slot.plan.core === core) {
    for (const value of problem.random.shuffle(core.node.values)) yield problem.set(slot, value)
  } else {
    for (;;) yield problem.set(slot, problem.drawFor(slot))
  }
}

function* wholeRedraws(problem: Problem): Iterable<Move> {
  // The whole is left alone in the first turn, in which a small change may yet do.
  if (problem.root.children.length > 0) for (let i = 0; i < 24; i++) yield undefined
  // One free text is much like the next, so if a few fail, the clues are the better bet.
  if (isFreeText(problem.root)) {
    for (let i = 0; i < FIRST_TEXTS; i++) yield problem.redraw(false)
    yield WAIT
  }
  for (;;) yield problem.redraw(false)
}

function isFreeText({ core }: Slot): boolean {
  return core.is('string') && core.node.rules.formats.length + core.node.rules.patterns.length === 0
}
