import { signatureOf } from '../../schema/issue'
import { tryMove, type Found } from '../attempt'
import { COST } from '../costs'
import type { Route, Step } from '../lead'
import { Problem, type Edit } from '../problem'

/** Where a value has parts, a strategy's earlier moves change fewer of them. So up to this many are tried again. */
const MAX_REPEATED = 6
/** What a step may spend beyond its own place in line, in the unit of `Budget.effort`. */
const EFFORT_PER_STEP = 1100
const MIN_ATTEMPTS = 4
/** Strategies may pause or propose nothing without end. */
const MAX_EMPTY_MOVES = 100

/** Repeats a route on another value. Each strategy makes its moves afresh, so the results differ as the values do. */
export function follow(first: Problem, route: Route): Found | undefined {
  let problem = first
  for (let i = 0; i < route.length; i++) {
    const step = route[i] as Step
    const isLast = i === route.length - 1
    for (const edits of movesOf(step, problem)) {
      const result = tryMove(problem, edits)
      if (!result) continue
      const { value, verdict } = result
      if (verdict.ok) return { value, edits }
      // Nothing but success can follow, and Zod words its issues only when they are read.
      if (isLast && step.leaves === '' && problem.issues.length === 1) continue
      const isAsBefore = signatureOf(verdict.issues) === step.leaves
      // The route itself ended at a value that is valid, but of little use.
      if (isLast && isAsBefore) return { value, edits }
      if (!isAsBefore && verdict.issues.length >= problem.issues.length) continue
      problem = new Problem(first.task, value, verdict.issues, problem.serial + 1, first)
      // This value has more of the step's kind of fault, as a longer list does.
      if (!isAsBefore && (isLast || verdict.issues.length > step.leaves.split('\n').length)) i--
      break
    }
  }
  return undefined
}

/** The strategy's moves, from the one that worked. Those that it passes over come last. */
function* movesOf({ strategy, proposed, tried }: Step, problem: Problem): Iterable<readonly Edit[]> {
  const { budget } = problem.task.site.run
  const start = tried > (problem.task.size > 0 ? MAX_REPEATED : 0) ? proposed : 0
  const passed: (readonly Edit[])[] = []
  let [count, attempts, limit] = [0, 0, Infinity]
  for (const move of strategy(problem)) {
    budget.spend(COST.proposal)
    if (count === proposed) limit = budget.effort + EFFORT_PER_STEP
    if (move?.length && count < start) passed.push(move)
    else if (move?.length) yield (attempts++, move)
    if (++count > proposed + MAX_EMPTY_MOVES || (budget.effort > limit && attempts >= MIN_ATTEMPTS)) break
  }
  limit = budget.effort + EFFORT_PER_STEP
  for (const move of passed.reverse()) {
    if (budget.effort > limit) return
    yield move
  }
}
