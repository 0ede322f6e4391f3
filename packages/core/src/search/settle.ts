import { markerKind } from '../base/markers'
import { isContainer, isDate, isPlain, keysOf } from '../base/plain'
import { draw } from '../draw/draw'
import { rejectedValue, searchFailed } from '../errors/refusals'
import type { Plan } from '../plan/plan'
import { judge, SCREENED, type Screen } from '../run/judge'
import { Run } from '../run/run'
import type { Site } from '../run/site'
import { Pins } from '../run/stated'
import type { Base, Wish } from '../run/steering'
import { attemptCost, budgetFor } from './costs'
import { focused } from './focus'
import { Problem, type Task } from './problem'
import { restore } from './restore'
import { search } from './search'

type DrawKind = (plan: Plan, site: Site, wish: Wish | undefined, base: Base | undefined) => unknown

/** Of the budget. A refinement that stops early has not read every field that matters. */
const SHARE_OF_FOCUS = 0.15

/** `transform(Number)` accepts any word, but nobody wants the NaN that comes of it. */
const isUseless: Screen = (output) => {
  if (Number.isNaN(output)) return 'Not a number'
  return isDate(output) && Number.isNaN(output.getTime()) ? 'Not a date' : undefined
}

/** Draws a node that Zod might reject, and searches at that node alone if it does. */
export function settle(
  plan: Plan,
  site: Site,
  wish: Wish | undefined,
  base: Base | undefined,
  drawKind: DrawKind,
): unknown {
  const { run } = site
  const { drawn, searched } = run
  const start = run.mark()
  const pins = run.pins.length
  const value = drawKind(plan, site, wish, base)
  // An absent key never reaches its schema, and `exactOptional` rejects an undefined that does.
  if (value === undefined && plan.node.kind === 'optional' && !plan.node.opaque) return value

  const screen =
    plan.node.kind === 'pipe' && !wish && !base && typeof value === 'string' ? isUseless : undefined
  const verdict = judge(plan, site, value, screen)
  if (verdict.ok) {
    run.passed = { plan, value, output: verdict.output }
    return value
  }

  const task: Task = {
    plan,
    site,
    screen,
    size: run.drawn - drawn,
    cost: attemptCost(value, run.drawn - drawn),
    pins: new Pins(site),
    redraws: new Map(),
    derivations: run.derivations.slice(start[0]),
    redraw: (at) => drawKind(plan, at, wish, at.scope.wild && !run.keepsBase ? undefined : base),
  }
  const problem = new Problem(task, value, verdict.issues)
  const isPartial = isContainer(wish?.value) || markerKind(wish?.value) === 'list'
  if (wish && !(isPartial && problem.slots.length > 0))
    throw rejectedValue(site.path, wish.source, value, verdict.issues)
  return solve(problem, wish, run.pins.length > pins, run.searched - searched)
}

function solve(problem: Problem, wish: Wish | undefined, hasPins: boolean, inner: number): unknown {
  const { plan, site } = problem.task
  const { run } = site
  const isValid = problem.issues[0]?.code === SCREENED
  const known = wish || isValid ? undefined : run.hopeless?.get(plan)
  if (known) throw known

  const { effort, waste } = run
  const narrow = focused(problem)
  const first = narrow && search(narrow, budgetFor(narrow.task, isValid, inner) * SHARE_OF_FOCUS)
  const outcome = first?.found ? first : search(problem, budgetFor(problem.task, isValid, inner))
  if (outcome.found) return restore(problem, outcome.found.value)
  if (isValid) return problem.value

  run.waste = waste + run.effort - effort
  const isStated = wish && !(plan.core.is('object') && isPlain(wish.value) && keysOf(wish.value).length === 0)
  const suspect = isStated
    ? wish.source
    : hasPins && passesWithoutGenerators(plan, site)
      ? 'generator'
      : undefined
  const refusal = searchFailed(site.path, outcome.attempts, outcome.issues, suspect)
  if (!wish && !suspect && !site.scope.hurried) (run.hopeless ??= new Map()).set(plan, refusal)
  throw refusal
}

/** Then the fault is a generator's, and leaving the part out would hide it. */
function passesWithoutGenerators(plan: Plan, site: Site): boolean {
  const { settings, run } = site.scope
  const alone = { run: new Run(true, run.journal), settings: { ...settings, generators: [] }, hurried: true }
  try {
    draw(plan, site.within(alone))
    return true
  } catch (error) {
    run.survive(error)
    return false
  }
}
