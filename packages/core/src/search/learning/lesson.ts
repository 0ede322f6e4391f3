import { isEqual } from '../../base/equal'
import { judge } from '../../run/judge'
import type { Site } from '../../run/site'
import type { Issue } from '../../schema/issue'
import type { Found } from '../attempt'
import type { Route } from '../lead'
import type { Problem, Task } from '../problem'
import { search, type Outcome } from '../search'
import { drawAgain } from '../strategies/draw-again'
import type { Probe } from './probes'
import { follow } from './route'

/** What one search from a probe seed has shown. */
export interface Lesson {
  /** The ways to a value that passes, to be tried in order. */
  readonly routes: readonly Route[]
  /** Set if the search failed. */
  readonly failure?: Outcome & { readonly effort: number }
  /** What it took to learn. Infinite if there is no more to learn. */
  readonly effort: number
  readonly evidence?: Evidence
}

/** The verdicts that a lesson rests on. A rule that reads changing state may since have changed its mind. */
interface Evidence {
  readonly first: unknown
  readonly messages: string
  readonly screen: Task['screen']
  readonly passed: readonly unknown[]
  readonly rejected: readonly unknown[]
}

export const NO_LESSON: Lesson = { routes: [], effort: Infinity }

/** A route may have been a fluke, so it must also solve one of this many other probes. */
const TRIALS = 3
/** A second opinion on a search that failed gets this share of the budget. */
const SHARE_AFTER_FAILURE = 0.25
/** A failed search keeps its first values, which are the likeliest, as far as this share of its budget can judge. */
const SHARE_FOR_EVIDENCE = 0.08
const EFFORT_OF_EVIDENCE = 10_000
/** How long luck is tried before a route that always ends at the same value is trusted alone. */
const ROUNDS_OF_LUCK = 3
const LUCK: Route = [{ strategy: drawAgain, proposed: 0, tried: 0, leaves: '' }]

/** Searches the first of the probes that the `earlier` lessons do not solve. */
export function learn(probes: Iterable<Probe>, earlier: readonly Lesson[]): Lesson {
  const open = unsolvedBy(earlier, probes)
  const first = open.next().value
  if (!first) return NO_LESSON
  const { problem } = first
  const { budget } = problem.task.site.run
  const start = budget.effort
  const isSecondOpinion = earlier.some(({ failure }) => failure)
  const share = isSecondOpinion ? SHARE_AFTER_FAILURE : 1
  const { found, route, tried, ...outcome } = search(problem, first.budget * share)
  const effort = budget.effort - start
  if (!found || !route) {
    const count = Math.min(first.budget * SHARE_FOR_EVIDENCE, EFFORT_OF_EVIDENCE) / problem.task.cost
    const rejected = isSecondOpinion ? [] : [...tried].slice(1, 1 + count)
    const failure = { ...outcome, found, effort }
    return { routes: [], failure, effort, evidence: evidenceOf(problem, [], rejected) }
  }
  const evidence = evidenceOf(problem, route.at(-1)?.leaves === '' ? [found.value] : [], [])
  return { routes: afterTrials(route, found, open), effort, evidence }
}

function* unsolvedBy(lessons: readonly Lesson[], probes: Iterable<Probe>): Iterator<Probe, undefined> {
  const routes = lessons.flatMap((lesson) => lesson.routes)
  for (const probe of probes) if (!routes.some((route) => follow(probe.problem, route))) yield probe
}

function afterTrials(route: Route, found: Found, probes: Iterator<Probe, undefined>): Route[] {
  for (let trial = 0; trial < TRIALS; trial++) {
    const problem = probes.next().value?.problem
    if (!problem) return [route]
    const again = follow(problem, route)
    if (!again) continue
    // The probe may just have been unlucky. Its fixed value must then not become that of every mock.
    const isFixed = route[0]?.strategy !== drawAgain && isEqual(again.edits, found.edits)
    for (let i = 0; isFixed && i < ROUNDS_OF_LUCK; i++) if (follow(problem, LUCK)) return [LUCK, route]
    return [route]
  }
  return []
}

function evidenceOf({ value, issues, task }: Problem, passed: unknown[], rejected: unknown[]): Evidence {
  return { first: value, messages: messagesOf(issues), screen: task.screen, passed, rejected }
}

const messagesOf = (issues: readonly Issue[]): string =>
  issues.map(({ message, expected }) => `${String(message)} ${expected.min} ${expected.max}`).join('\n')

/** Whether the schema still judges the lesson's values as it did. */
export function stillHolds({ evidence }: Lesson, plan: Task['plan'], site: Site): boolean {
  if (!evidence) return true
  const { first, messages, screen, passed, rejected } = evidence
  const verdict = judge(plan, site, first, screen)
  return (
    !verdict.ok &&
    messagesOf(verdict.issues) === messages &&
    passed.every((value) => judge(plan, site, value, screen).ok) &&
    rejected.every((value) => !judge(plan, site, value, screen, verdict).ok)
  )
}
