import { judge, SCREENED } from '../draw/judge'
import type { Issue } from '../read/node'
import { copy } from '../values/copy'
import { ABSENT, getAt, setAt } from '../values/path'
import { isContainer } from '../values/plain'
import { Problem, type Edit, type Move, type Task } from './problem'
import { STRATEGIES } from './strategies'

export interface Outcome {
  readonly found: { readonly value: unknown } | undefined
  readonly attempts: number
  /** What was still wrong with the best value. */
  readonly issues: readonly Issue[]
}

/** A value worth building on, and where each strategy has got to with it. */
interface Lead {
  readonly problem: Problem
  moves?: Iterator<Move>[]
  rounds: number
}

const MOVES_PER_TURN = 24
/** Costs in the unit of `Run.effort`. */
const COST = { attempt: 40, asyncAttempt: 200, proposal: 4, lead: 200 }
const MAX_LEADS = 200
const ROUNDS_PER_RESTART = 6
/** Progress earns more budget, up to this many times the first. */
const MAX_EXTENSIONS = 4

/**
 * Looks for a value that passes. The strategies take turns at the most promising value so far. One
 * that leaves fewer issues, or other ones, is built on in turn: that solves several checks one by one.
 */
export function search(first: Problem, budget: number): Outcome {
  const { task } = first
  const { run } = task.site
  const leads: Lead[] = [{ problem: first, rounds: 0 }]
  const seen = new Set([signatureOf(first.issues)])
  const start = run.effort
  let limit = start + budget
  let best = first
  let attempts = 1
  let passable: Outcome['found']

  /** Returns whether the move leads somewhere better than `from`. */
  const attempt = (from: Problem, edits: readonly Edit[], isRestart = false): Outcome['found'] | boolean => {
    attempts++
    run.searched += (run.journal ? COST.asyncAttempt : COST.attempt) + task.size
    const candidate = applyEdits(task, from.value, edits)
    if (!candidate) return false
    const verdict = judge(task.plan, task.site, candidate.value, task.screen)
    if (verdict.ok) return candidate
    const { issues } = verdict
    if (issues[0]?.code === SCREENED) passable ??= candidate
    const signature = signatureOf(issues)
    const isBest = issues.length < best.issues.length
    const isNew = !seen.has(signature) && issues.length <= from.issues.length + 1 && leads.length < MAX_LEADS
    if (!isBest && !isNew && !isRestart) return false
    seen.add(signature)
    run.searched += COST.lead
    const problem = new Problem(task, candidate.value, issues, attempts)
    leads.push({ problem, rounds: isRestart ? 1 : 0 })
    if (isBest) [best, limit] = [problem, Math.min(run.effort + budget, start + MAX_EXTENSIONS * budget)]
    return issues.length < from.issues.length
  }

  for (let round = 1; run.effort < limit; round++) {
    const lead = leads.reduce((a, b) => (rank(b) <= rank(a) ? b : a))
    lead.rounds++
    run.searched += COST.proposal
    lead.moves ??= STRATEGIES.map((strategy) => strategy(lead.problem)[Symbol.iterator]())
    for (const edits of oneRound(lead.moves, task, () => run.effort < limit)) {
      lead.problem.proposed.push(edits)
      const result = attempt(lead.problem, edits)
      if (typeof result === 'object') return { found: result, attempts, issues: [] }
      if (result) break
    }
    // A relation may be out of reach from these values (a sum past its bound) and easy from others.
    const restart = round % ROUNDS_PER_RESTART === 0 && task.size > 0 ? first.redraw(true) : undefined
    const result = restart && attempt(first, restart, true)
    if (typeof result === 'object') return { found: result, attempts, issues: [] }
  }
  return { found: passable, attempts, issues: best.issues }
}

/** Lower is more promising. */
function rank({ problem, rounds }: Lead): number {
  return problem.issues.length + Math.sqrt(rounds)
}

function* oneRound(
  strategies: readonly Iterator<Move>[],
  { site }: Task,
  hasBudget: () => boolean,
): Iterable<readonly Edit[]> {
  for (const moves of strategies) {
    for (
      let taken = 0, asked = 0;
      taken < MOVES_PER_TURN && asked < 10 * MOVES_PER_TURN && hasBudget();
      asked++
    ) {
      const next = moves.next()
      if (next.done) break
      site.run.searched += COST.proposal
      if (!next.value) continue
      taken++
      yield next.value
    }
  }
}

/** `value` with the edits made, and with derived fields worked out again. */
export function applyEdits(
  { site, derivations }: Task,
  value: unknown,
  edits: readonly Edit[],
): Outcome['found'] {
  for (const { path, value: part } of edits) {
    // An earlier edit may have removed the place. A copy keeps two fields from sharing one object.
    if (path.length === 0 || isContainer(getAt(value, path.slice(0, -1))))
      value = setAt(value, path, copy(part, true))
  }
  const mark = site.run.mark()
  try {
    for (const { path, redo } of derivations) {
      const own = path.slice(site.path.length)
      const derived = redo(getAt(value, own.slice(0, -1)))
      value = setAt(value, own, derived === undefined ? ABSENT : derived)
    }
    return { value }
  } catch (error) {
    return void site.run.survive(error)
  } finally {
    site.run.rewind(mark)
  }
}

/** Tells one set of complaints from another. Only a message's start counts, as the rest may quote the value. */
export function signatureOf(issues: readonly Issue[]): string {
  const gist = (message: unknown): string =>
    String(message)
      .replace(/["'`].*|\d+/gs, '')
      .slice(0, 48)
  return issues
    .map(
      ({ code, path, message }) =>
        `${path.map(String).join('.')} ${code} ${code === 'thrown' ? '' : gist(message)}`,
    )
    .join('\n')
}
