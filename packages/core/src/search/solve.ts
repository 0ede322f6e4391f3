import { isPlain, keysOf } from '../base/plain'
import { draw } from '../draw/draw'
import { rejectedValue, searchFailed, type Source } from '../errors/refusals'
import { isPartial } from '../overrides/whole-values'
import type { Rejection } from '../run/stages'
import { attemptCost, budgetFor } from './costs'
import { focused } from './focus'
import { Problem, type Task } from './problem'
import { refill } from './refill'
import { restore } from './restore'
import type { Find } from './search'
import { vary } from './vary'

/** Of the budget. A refinement that stops early has not read every field that matters. */
const SHARE_OF_FOCUS = 0.15

/** Returns a value that passes in place of a rejected one, or throws a `Refusal`. It looks at that node alone. */
export function solve(rejection: Rejection, find: Find): unknown {
  const { plan, site, override, value, issues, innerEffort } = rejection
  const { budget } = site.run
  const problem = new Problem(taskOf(rejection), value, issues)
  if (override && !(isPartial(override.value) && problem.slots.length > 0))
    throw rejectedValue(site.path, override.source, value, issues)
  const isValid = issues[0]?.code === 'screened'
  const known = override || isValid ? undefined : budget.earlierFailureAt(plan)
  if (known) throw known

  const start = budget.tally()
  const narrow = focused(problem)
  const first = narrow && find(narrow, budgetFor(narrow.task, isValid, innerEffort) * SHARE_OF_FOCUS, 'focus')
  const outcome =
    first?.found || first?.isHopeless
      ? first
      : find(problem, budgetFor(problem.task, isValid, innerEffort), 'whole')
  if (outcome.found) {
    const task = narrow && outcome === first ? { ...problem.task, focus: narrow.task.focus } : problem.task
    const full = refill(task, problem.root, restore(problem, outcome.found.value), find)
    return outcome.isDrawn ? full : vary(problem, full)
  }
  if (isValid) return value

  budget.writeOff(start)
  const suspect = suspectIn(rejection)
  const refusal = searchFailed(site.path, outcome.attempts, outcome.issues, suspect)
  if (!override && !suspect && !site.scope.hurried) budget.giveUpOn(plan, refusal)
  throw refusal
}

function taskOf({ plan, site, screen, value, size, derivations, redraw }: Rejection): Task {
  const cost = attemptCost(value, size)
  // Every key is there from the start, since a copy that adds one is several times slower.
  return {
    plan,
    site,
    screen,
    size,
    cost,
    origin: site,
    redraws: new Map(),
    derivations,
    redraw,
    focus: undefined,
    keeps: undefined,
    isConfined: false,
  }
}

/** Who may be at fault for a failed search, other than the schema. */
function suspectIn(rejection: Rejection): Source | undefined {
  const { plan, override, hasStatedParts } = rejection
  const saysNothing =
    plan.core.is('object') && isPlain(override?.value) && keysOf(override.value).length === 0
  if (override && !saysNothing) return override.source
  return hasStatedParts && passesWithoutGenerators(rejection) ? 'generator' : undefined
}

/** Then the fault is a generator's, and leaving the part out would hide it. */
function passesWithoutGenerators({ plan, site }: Rejection): boolean {
  const { settings, run } = site.scope
  try {
    draw(plan, site.apart({ settings: { ...settings, generators: [] }, hurried: true }, run.journal))
    return true
  } catch (error) {
    run.budget.survive(error)
    return false
  }
}
