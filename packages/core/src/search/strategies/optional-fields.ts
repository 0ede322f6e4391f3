import { ABSENT } from '../../base/path'
import { interleave } from '../moves'
import type { Move, Problem } from '../problem'
import type { Slot } from '../slot'

const MAX_PAIRED = 12

/** Adds and drops optional and nullable fields: singly, all but one, in pairs, and all together. */
export function* optionalFields(problem: Problem): Iterable<Move> {
  const maybes = problem.slots.filter((slot) => slot.isOptional || slot.isNullable)
  // A large value affords few attempts, and an outer part takes all its inner ones with it.
  if (maybes.length > MAX_PAIRED) maybes.sort((a, b) => a.path.length - b.path.length)
  const parents = [...new Set(maybes.map((slot) => slot.parent))]
  const families = parents.map((parent) => maybes.filter((slot) => slot.parent === parent))
  const mentioned = maybes.filter(({ key }) => typeof key === 'string' && problem.clues.mentions(key))
  yield* interleave([
    singly(problem, maybes),
    interleave([mentioned, ...families].map((family) => together(problem, family))),
  ])
}

const emptied = (slot: Slot): [Slot, unknown] => [slot, slot.isOptional ? ABSENT : null]
const filled = (problem: Problem, slot: Slot): [Slot, unknown] => [
  slot,
  slot.isEmpty ? problem.drawFor(slot) : slot.value,
]

function* singly(problem: Problem, slots: readonly Slot[]): Iterable<Move> {
  for (const slot of slots) {
    yield problem.setAll([slot.isEmpty ? filled(problem, slot) : emptied(slot)])
    if (slot.isOptional && slot.isNullable) yield problem.set(slot, slot.value === null ? ABSENT : null)
  }
}

function* together(problem: Problem, family: readonly Slot[]): Iterable<Move> {
  if (family.length < 2) return
  const keeping = (...kept: Slot[]): Move =>
    problem.setAll(family.map((slot) => (kept.includes(slot) ? filled(problem, slot) : emptied(slot))))
  yield problem.setSome(family.map((slot) => filled(problem, slot)))
  // Which one stays is up to the seed, so that mocks of "exactly one of" vary.
  for (const slot of problem.random.shuffle(family)) yield keeping(slot)
  yield keeping()
  const few = family.slice(0, MAX_PAIRED)
  for (const [i, a] of few.entries()) {
    for (const b of few.slice(i + 1)) yield* [problem.setAll([emptied(a), emptied(b)]), keeping(a, b)]
  }
}
