import { isEmptyValue } from '../base/empty'
import { isContainer } from '../base/plain'
import { passedOnlyEmpty } from '../errors/refusals'
import type { Plan } from '../plan/plan'
import { allowGap, allowingGaps } from '../run/gaps'
import { changesBetween, type Change } from './changes'
import { asksForAbsence } from './clues/absence'
import { budgetFor } from './costs'
import { applyEdits } from './edits'
import { Problem, type Task } from './problem'
import { restore } from './restore'
import { givesWayToRival, issuesOf, putBack, withoutObstacles } from './rivals'
import { search, type Find } from './search'
import type { Slot } from './slot'

/** Of a whole search's budget, for each part of an object. A rule that forbids the part uses it all up. */
const SHARE_OF_A_PART = { single: 0.08, compound: 0.03 }

/**
 * The easy way past a rule is to leave out what it is about. For each part that `found` has emptied,
 * this searches again for a value that keeps it. A part that stays empty is a gap, unless the rule asks for that.
 */
export function refill(task: Task, root: Slot, found: unknown, find: Find): unknown {
  const { wide, keepsPreset } = task.site.scope
  if (wide || keepsPreset) return found
  const settled = new Set<Plan>()
  for (let value = found; ;) {
    const losses = lossesBetween(root, root.with(value))
    const plan = losses.find(({ slot }) => !settled.has(slot.plan))?.slot.plan
    if (!plan) return value
    settled.add(plan)
    // The same field of each item of a list is one matter.
    const column = losses.filter(({ slot }) => slot.plan === plan)
    if (givesWayToRival(task, value, column[0] as Change)) continue
    const cleared = withoutObstacles(task, value, column[0] as Change)
    const filled = refilled(task, root.with(cleared), column, find)
    if (filled !== cleared) value = filled
  }
}

/** The parts that held something before, and are empty after. */
function lossesBetween(before: Slot, after: Slot): Change[] {
  return changesBetween(before, after).filter(
    (change) => isEmptyValue(change.slot.value) && !isEmptyValue(change.before),
  )
}

/** The value of `root` with the lost parts filled, or as it is if they cannot be. */
function refilled(task: Task, root: Slot, losses: readonly Change[], find: Find): unknown {
  const start = applyEdits(task, root.value, losses.map(putBack))
  const issues = issuesOf(task, start)
  if (!start || !issues) return root.value
  if (issues.length === 0) return start.value

  const { slot, before } = losses[0] as Change
  const keeps = losses.map((loss) => loss.slot.path)
  // A rule that stops early may not have read the lost part.
  const focus = task.focus && new Set([...task.focus, ...slot.path.slice(0, 1)])
  const problem = new Problem(
    { ...task, focus, keeps, isConfined: true, redraws: new Map() },
    start.value,
    issues,
  )
  const share = isContainer(before) ? SHARE_OF_A_PART.compound : SHARE_OF_A_PART.single
  const budget = budgetFor(task, false, 0) * (slot.parent ? share : 1)
  // One failure stands for the whole mock, so that a long list does not fail once for each item.
  const memory = task.site.run.record.remember(slot.plan, [], () => ({ hasFailed: false }))
  const topic = `refill ${slot.path.length} ${slot.plan.name.key}` as const
  const found = memory.hasFailed ? undefined : find(problem, budget, topic).found
  if (found) return restore(problem, found.value)
  memory.hasFailed = true
  const refusal = passedOnlyEmpty(task.site.path, slot.path, issues)
  const isExcused = task.site.scope.settings.strict && isAskedFor(problem, root, slot, budget)
  allowGap(isExcused ? allowingGaps(task.site) : task.site, refusal)
  return root.value
}

/** Whether the part is empty by the rule's or the user's wish, rather than for want of a solution. */
function isAskedFor(problem: Problem, root: Slot, lost: Slot, budget: number): boolean {
  const { task, value, issues } = problem
  const holdsElsewhere = (slot: Slot): boolean =>
    slot.plan === lost.plan ? !isEmptyValue(slot.value) : slot.children.some(holdsElsewhere)
  if (holdsElsewhere(root) || asksForAbsence(task.plan, issues, lost.key)) return true
  // Another field may be what rules it out: `delivery: 'pickup'` leaves no room for an address.
  const unbound = {
    ...task,
    isConfined: false,
    origin: task.site.apart(),
    redraws: new Map<string, number>(),
  }
  return lost.parent !== undefined && search(new Problem(unbound, value, issues), budget).found !== undefined
}
