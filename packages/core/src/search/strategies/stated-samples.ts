import { samplesIn } from '../clues/prose'
import { offerEach, takesText } from '../moves'
import type { Move, Problem } from '../problem'

/** Offers the values that a message or description holds up as valid: "e.g. 12px", "one of: asc, desc". */
export function statedSamples(problem: Problem): Iterable<Move> {
  const slots = problem.slots.filter(takesText)
  const samples = slots.length > 0 ? samplesIn(problem.prose) : []
  return samples.length > 0 ? offerEach(problem, slots, () => problem.random.shuffle(samples)) : []
}
