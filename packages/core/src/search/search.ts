import { signatureOf, type Issue } from '../schema/issue'
import { tryMove, type Found } from './attempt'
import { COST } from './costs'
import { Lead, type Proposal, type Route } from './lead'
import { Problem, type Strategy } from './problem'
import { LARGE } from './strategies'

export interface Outcome {
  readonly found: Found | undefined
  readonly attempts: number
  /** Whether what was found is a plain draw, as varied as the first. */
  readonly isDrawn?: boolean
  /** Whether the user's code threw one and the same error for every value, so that the search stopped early. */
  readonly isHopeless?: boolean
  /** What was still wrong with the best value. */
  readonly issues: readonly Issue[]
}

/** An outcome, and how the search came to it. */
export interface Report extends Outcome {
  readonly route: Route | undefined
  /** The values that were judged, in order. */
  readonly tried: ReadonlySet<unknown>
}

/** Which of a node's searches this is: among the fields that its rules read, over all of it, or to fill a part again. */
export type Topic = 'focus' | 'whole' | `refill ${string}`

export const isRefill = (topic: Topic): boolean => topic !== 'focus' && topic !== 'whole'

export const NOT_FOUND: Outcome = { found: undefined, attempts: 0, issues: [] }

/** `search`, or something that reaches its outcome sooner. */
export type Find = (problem: Problem, budget: number, topic: Topic) => Outcome

const MAX_LEADS = 200
const ROUNDS_PER_RESTART = { usual: 6, large: 2 }
/** Progress earns more budget, up to this many times the first. */
const MAX_EXTENSIONS = 4
/**
 * Code that throws the same error for this many values is broken, as by a missing connection. A
 * transform gets more, since throwing is how a parser says no, and so does a value with many parts.
 */
const SAME_THROWS = { refinement: 90, other: 300 }

/**
 * A relation may be out of reach from these values (a sum past its bound) and easy from others. A value
 * that is as small as it may be has few relations left to break.
 */
const RESTARTS: readonly Strategy[] = [
  (first) => [first.redrawSmall(1)],
  (first) => [first.redraw(true)],
  (first) => [first.redrawSmall(0)],
  (first) => [first.redraw(true)],
]

/**
 * Looks for a value that passes. The strategies take turns at the most promising value so far. One
 * that leaves fewer issues, or other ones, is built on in turn: that solves several checks one by one.
 */
export function search(first: Problem, budget: number): Report {
  const { task } = first
  const { run } = task.site
  const origin = new Lead(first)
  const leads = [origin]
  const seen = new Set([signatureOf(first.issues)])
  const tried = new Set<unknown>([first.value])
  const start = run.budget.effort
  let limit = start + budget
  let best = first
  let sameError = thrownIn(first.issues)
  const patience = task.size === 0 && !task.plan.is('pipe') ? SAME_THROWS.refinement : SAME_THROWS.other
  /** A value that passes, or else one that is valid but of little use. */
  let kept: Pick<Report, 'found' | 'route'> = { found: undefined, route: undefined }

  const attempt = (
    from: Lead,
    { edits, ...step }: Proposal,
    isRestart = false,
  ): 'solved' | 'better' | 'no' => {
    const result = tryMove(from.problem, edits, tried)
    if (!result) return 'no'
    const { value, verdict } = result
    const issues = verdict.ok ? [] : verdict.issues
    const signature = signatureOf(issues)
    const route = (): Route => [...from.route, { ...step, leaves: signature }]
    if (verdict.ok || (issues[0]?.code === 'screened' && !kept.found))
      kept = { found: { value, edits }, route: route() }
    if (verdict.ok) return 'solved'
    if (sameError !== thrownIn(issues)) sameError = undefined
    if (sameError !== undefined && tried.size >= patience) limit = start
    const before = from.problem.issues.length
    const isBest = issues.length < best.issues.length
    const isNew = !seen.has(signature) && issues.length <= before + 1 && leads.length < MAX_LEADS
    if (!isBest && !isNew && !isRestart) return 'no'
    seen.add(signature)
    run.budget.spend(COST.lead)
    const problem = new Problem(task, value, issues, tried.size, first)
    leads.push(new Lead(problem, route(), isRestart ? 1 : 0))
    if (isBest)
      [best, limit] = [problem, Math.min(run.budget.effort + budget, start + MAX_EXTENSIONS * budget)]
    return issues.length < before ? 'better' : 'no'
  }
  const report = (issues: readonly Issue[]): Report => ({ ...kept, attempts: tried.size, issues, tried })

  const period = task.size > LARGE ? ROUNDS_PER_RESTART.large : ROUNDS_PER_RESTART.usual
  for (let round = 1; run.budget.effort < limit; round++) {
    const lead = leads.reduce((a, b) => (b.rank <= a.rank ? b : a))
    for (const proposal of lead.nextRound()) {
      const result = attempt(lead, proposal)
      if (result === 'solved') return report([])
      if (result === 'better' || run.budget.effort >= limit) break
    }
    if (round % period !== 0 || task.size === 0) continue
    const strategy = RESTARTS[(round / period - 1) % RESTARTS.length] as Strategy
    const [edits] = strategy(first)
    if (edits && attempt(origin, { edits, strategy, proposed: 0, tried: 0 }, true) === 'solved')
      return report([])
  }
  return { ...report(best.issues), isHopeless: limit === start }
}

function thrownIn([issue]: readonly Issue[]): string | undefined {
  return issue?.code === 'thrown' ? issue.message : undefined
}
