import { getAt } from '../../base/path'
import { isContainer } from '../../base/plain'
import { rootPlanOf, type Plan } from '../../plan/plan'
import type { Solver } from '../../run/stages'
import { tryMove, type Found } from '../attempt'
import type { Problem } from '../problem'
import { isRefill, NOT_FOUND, search, type Find, type Outcome, type Topic } from '../search'
import { solve } from '../solve'
import { LARGE } from '../strategies'
import { statedSamples } from '../strategies/stated-samples'
import type { Lesson } from './lesson'
import { Lessons, type Occasion } from './memory'
import { follow } from './route'

const MAX_LESSONS = 4
/** No further lesson is begun after this effort for each row so far, so that a lone mock stays quick. */
const EFFORT_OF_LEARNING = 60_000
/** A search is presumed to fail once it has failed from this many probes, and succeeded from none. */
const FAILURES = 2
/** One text is much like the next, so only one more is drawn. */
const REDRAWS = { text: 1, other: 8 }

/** The solver that the draw is handed. It tries what has solved a node before, and searches if that fails. */
export function solverFor(call: Occasion['call'], row = 0): Solver {
  return (rejection) => solve(rejection, finder({ call, row }, false))
}

function finder(occasion: Occasion, isInProbe: boolean): Find {
  return (problem, budget, topic) => {
    const { plan, site, size } = problem.task
    // Nobody sees a probe's value, so it may stay hollow.
    if (isInProbe && isRefill(topic)) return NOT_FOUND
    // A schema that is built afresh at each level shares no lesson between levels, so each would pay for its own.
    const isBuiltAfresh = typeof site.scope.trail?.lap === 'string'
    if (isBuiltAfresh && isRefill(topic) && !site.scope.settings.strict && keepsContainer(problem))
      return NOT_FOUND
    // Within a probe, a recursive node's lessons would rest on each other.
    const goesAlone =
      site.scope.keepsPreset || plan.facts.bottomless || (isInProbe && plan.facts.lap !== undefined)
    if (goesAlone || (!isInProbe && isTooDearToLearn(problem, occasion))) return search(problem, budget)
    const quick = topic === 'whole' && size === 0 ? atOnce(problem) : undefined
    // A probe must go the same way whichever row first needs it.
    const allowance = EFFORT_OF_LEARNING * (isInProbe ? 1 : 1 + occasion.row)
    return quick ?? byLessons(problem, topic, occasion, allowance) ?? search(problem, budget)
  }
}

/**
 * Whether this is a required part of a large first row, and breaks several rules at once. Each probe may then cost as
 * much as the search itself, and if that fails there is no further row to profit from them.
 */
function isTooDearToLearn({ task, issues }: Problem, { call, row }: Occasion): boolean {
  if (row > 0 || call.plan.facts.bulk < LARGE || task.size === 0 || issues.length < 2) return false
  const fieldOf = (plan: Plan | undefined, key: PropertyKey): Plan | undefined =>
    plan?.is('object') ? plan.layout.plans[plan.layout.indexes.get(key) ?? -1] : undefined
  return task.site.path.reduce(fieldOf, call.plan) === task.plan
}

/** Whether a refill is of a list or an object, which is the dear kind. */
function keepsContainer({ task, value }: Problem): boolean {
  return task.keeps?.some((path) => isContainer(getAt(value, path))) === true
}

const solved = (found: Found, isDrawn = false): Outcome => ({ found, isDrawn, attempts: 1, issues: [] })

/** Many single values need no lesson: one draw in a few passes, or the message gives a sample. */
function atOnce(problem: Problem): Outcome | undefined {
  const tried = new Set([problem.value])
  const redraws = typeof problem.value === 'string' ? REDRAWS.text : REDRAWS.other
  for (let i = 0; i <= redraws; i++) {
    const [edits] = i < redraws ? [problem.redraw(false)] : statedSamples(problem)
    const result = edits && tryMove(problem, edits, tried)
    if (edits && result?.verdict.ok) return solved({ value: result.value, edits }, i < redraws)
  }
  return undefined
}

function byLessons(
  problem: Problem,
  topic: Topic,
  occasion: Occasion,
  allowance: number,
): Outcome | undefined {
  const { plan, site } = problem.task
  const { budget, journal } = site.run
  // An object's rules have little to do with its name, so all its uses share their lessons.
  const subject = {
    plan: plan.core.is('object') ? rootPlanOf(plan.node) : plan,
    topic,
    hurried: budget.isRunningOut,
  }
  const lessons = new Lessons(subject, occasion, finder(occasion, true), journal)
  for (let effort = 0; lessons.met.length < MAX_LESSONS;) {
    const lesson = lessons.next()
    for (const route of lesson.routes) {
      const found = follow(problem, route)
      if (found) return solved(found)
    }
    const hasOnlyFailed = lessons.met.every(({ failure }) => failure)
    if (hasOnlyFailed && throwsAlike(problem, lesson)) return lesson.failure
    // The mock is valid without a refill, which is not worth a search in each row if it is likely to fail.
    if (lesson.failure && isRefill(topic)) return presumed(problem, lesson)
    if (hasOnlyFailed && lessons.met.length === FAILURES) return presumed(problem, lessons.met[0] as Lesson)
    effort += lesson.effort
    if (effort > allowance && !hasOnlyFailed) break
  }
  return undefined
}

/** Whether the user's code threw one error for each of the probe's values, and has thrown it for this one too. */
function throwsAlike(problem: Problem, { failure }: Lesson): boolean {
  const isSame = failure?.isHopeless && failure.issues[0]?.message === problem.issues[0]?.message
  return isSame === true && isAllFree(problem)
}

/** An override may supply what no search finds, and then a probe's failure says nothing. */
function isAllFree({ root, task }: Problem): boolean {
  return (root.children.length > 0 ? root.children : [root]).every(({ path }) => task.origin.isFreeAt(path))
}

/** The probe's failure, if it may stand for that of this search. */
function presumed(problem: Problem, { failure }: Lesson): Outcome | undefined {
  const { budget } = problem.task.site.run
  if (!failure || !isAllFree(problem) || !budget.presumeFailure()) return undefined
  // Charged as if it had been run, so that a search around this one ends no later than it would have.
  budget.spend(failure.effort)
  return failure
}
