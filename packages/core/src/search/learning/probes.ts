import { draw } from '../../draw/draw'
import { Refusal } from '../../errors/refusal'
import type { Settings } from '../../options/settings'
import type { Plan } from '../../plan/plan'
import type { Journal } from '../../run/journal'
import { Run } from '../../run/run'
import { Site } from '../../run/site'
import type { Rejection } from '../../run/stages'
import type { Problem } from '../problem'
import { isRefill, NOT_FOUND, type Find, type Topic } from '../search'
import { solve } from '../solve'

/** One search of one node, which is met again in mock after mock. */
export interface Subject {
  readonly plan: Plan
  readonly topic: Topic
  /** With no generators, whose code must run only for the user's own mocks. */
  readonly settings: Settings
  /** Whether the mock has wasted so much that its searches are short. */
  readonly hurried: boolean
}

/** The subject's search, as it arises from one probe seed. */
export class Probe {
  constructor(
    readonly problem: Problem,
    readonly budget: number,
  ) {}
}

/** A recursive value is drawn with most of its size budget spent, so that it stays small. */
const FORKS_SPENT = 200

/** The root of a mock that nobody asked for. `find` makes the searches within it. */
export function probeSite(subject: Subject, seed: number, solver: Run['solve'], journal?: Journal): Site {
  const { plan, settings, hurried } = subject
  const root = Site.root(new Run(solver, true, journal), settings, `probe ${seed}`, undefined)
  return root.within({ hurried, forks: plan.facts.bulk === Infinity ? FORKS_SPENT : 1 })
}

/**
 * Draws the node from a fixed seed, and stops where its solver begins the subject's search. Returns
 * that search, if it comes to it, and the effort so far. `find` makes the searches that come before.
 */
export function probe(
  subject: Subject,
  seed: number,
  find: Find,
  journal: Journal | undefined,
): [Probe | undefined, effort: number] {
  const stopAtSubject: Find = (problem, budget, topic) => {
    if (topic === subject.topic) throw new Probe(problem, budget)
    // A lesson may rest on those of earlier searches only, or it would matter which was learnt first.
    return isRefill(topic) || subject.topic === 'focus' ? NOT_FOUND : find(problem, budget, topic)
  }
  const solver = (rejection: Rejection): unknown =>
    solve(rejection, rejection.plan === subject.plan && rejection.site.depth === 0 ? stopAtSubject : find)
  const site = probeSite(subject, seed, solver, journal)
  const { budget } = site.run
  budget.allowPresumptions()
  try {
    draw(subject.plan, site)
  } catch (thrown) {
    if (thrown instanceof Probe) return [thrown, budget.effort]
    if (!(thrown instanceof Refusal)) throw thrown
  }
  return [undefined, budget.effort]
}
