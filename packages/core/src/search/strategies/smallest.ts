import type { Move, Problem } from '../problem'

/** Draws the whole as small as it may be, where few relations are left to break. */
export function* smallest(problem: Problem): Iterable<Move> {
  if (problem.task.size === 0) return
  for (let i = 0; ; i++) yield problem.redrawSmall(i % 8 === 7 ? 0 : 1)
}
