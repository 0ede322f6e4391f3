import { offerEach, takesText } from '../moves'
import type { Move, Problem } from '../problem'

/** Offers the values that a message or description holds up as valid: "e.g. 12px", "one of: asc, desc". */
export function statedSamples(problem: Problem): Iterable<Move> {
  const { samples } = problem.clues
  if (samples.length === 0) return []
  return offerEach(problem, problem.slots.filter(takesText), ({ value }) => {
    // A sample that is a path is meant for the link's own host.
    const origin = (typeof value === 'string' && /^\w+:\/\/[^/]+/.exec(value)?.[0]) || ''
    return problem.random
      .shuffle(samples)
      .map((sample) => (sample.startsWith('/') ? origin + sample : sample))
  })
}
