import { judge, SCREENED } from '../run/judge'
import { signatureOf, type Issue } from '../schema/issue'
import { COST } from './costs'
import { applyEdits } from './edits'
import { Lead } from './lead'
import { Problem, type Edit } from './problem'

export interface Outcome {
  readonly found: { readonly value: unknown } | undefined
  readonly attempts: number
  /** Whether the user's code threw one and the same error for every value, so that the search stopped early. */
  readonly isHopeless?: boolean
  /** What was still wrong with the best value. */
  readonly issues: readonly Issue[]
}

const MAX_LEADS = 200
const ROUNDS_PER_RESTART = 6
/** Progress earns more budget, up to this many times the first. */
const MAX_EXTENSIONS = 4
/**
 * Code that throws the same error for this many values is broken, as by a missing connection. A
 * transform gets more, since throwing is how a parser says no, and so does a value with many parts.
 */
const SAME_THROWS = { refinement: 90, other: 300 }

/**
 * Looks for a value that passes. The strategies take turns at the most promising value so far. One
 * that leaves fewer issues, or other ones, is built on in turn: that solves several checks one by one.
 */
export function search(first: Problem, budget: number): Outcome {
  const { task } = first
  const { run } = task.site
  const leads = [new Lead(first)]
  const seen = new Set([signatureOf(first.issues)])
  const tried = new Set<unknown>([first.value])
  const start = run.budget.effort
  let limit = start + budget
  let best = first
  let attempts = 1
  let passable: Outcome['found']
  let sameError = thrownIn(first.issues)
  const patience = task.size === 0 && !task.plan.is('pipe') ? SAME_THROWS.refinement : SAME_THROWS.other

  /** Returns what it found, or else whether the move leads somewhere better than `from`. */
  const attempt = (from: Problem, edits: readonly Edit[], isRestart = false): Outcome['found'] | boolean => {
    const candidate = applyEdits(task, from.value, edits)
    if (!candidate || tried.has(candidate.value)) return false
    if (typeof candidate.value !== 'object') tried.add(candidate.value)
    attempts++
    run.budget.spend(task.cost)
    const verdict = judge(task.plan, task.site, candidate.value, task.screen, {
      ok: false,
      issues: from.issues,
    })
    if (verdict.ok) return candidate
    const { issues } = verdict
    if (sameError !== thrownIn(issues)) sameError = undefined
    if (sameError !== undefined && attempts >= patience) limit = start
    if (issues[0]?.code === SCREENED) passable ??= candidate
    const signature = signatureOf(issues)
    const isBest = issues.length < best.issues.length
    const isNew = !seen.has(signature) && issues.length <= from.issues.length + 1 && leads.length < MAX_LEADS
    if (!isBest && !isNew && !isRestart) return false
    seen.add(signature)
    run.budget.spend(COST.lead)
    const problem = new Problem(task, candidate.value, issues, attempts, first)
    leads.push(new Lead(problem, isRestart ? 1 : 0))
    if (isBest)
      [best, limit] = [problem, Math.min(run.budget.effort + budget, start + MAX_EXTENSIONS * budget)]
    return issues.length < from.issues.length
  }

  for (let round = 1; run.budget.effort < limit; round++) {
    const lead = leads.reduce((a, b) => (b.rank <= a.rank ? b : a))
    for (const edits of lead.nextRound()) {
      const result = attempt(lead.problem, edits)
      if (typeof result === 'object') return { found: result, attempts, issues: [] }
      if (result || run.budget.effort >= limit) break
    }
    // A relation may be out of reach from these values (a sum past its bound) and easy from others.
    if (round % ROUNDS_PER_RESTART !== 0 || task.size === 0) continue
    const restart = round % (2 * ROUNDS_PER_RESTART) === 0 ? first.redraw(true) : first.redrawSmall(1)
    const result = restart && attempt(first, restart, true)
    if (typeof result === 'object') return { found: result, attempts, issues: [] }
  }
  return { found: passable, attempts, issues: best.issues, isHopeless: limit === start }
}

function thrownIn([issue]: readonly Issue[]): string | undefined {
  return issue?.code === 'thrown' ? issue.message : undefined
}
