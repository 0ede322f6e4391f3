import { isEqual } from '../base/equal'
import { ABSENT } from '../base/path'
import { judge } from '../run/judge'
import { applyEdits } from './edits'
import type { Problem } from './problem'
import type { Slot } from './slot'

const BUDGET = 8000

/**
 * Puts back each part of the first draw that `found` did not need to change, so that defaults,
 * optional fields and believable values survive a move that changed more than it had to.
 */
export function restore({ task, root }: Problem, found: unknown): unknown {
  if (root.children.length === 0) return found
  const { run } = task.site
  const limit = run.budget.effort + BUDGET
  let value = found

  const changedParts = (before: Slot, after: Slot): [Slot, Slot][] => {
    if (before.core !== after.core || before.children.length !== after.children.length) return []
    const pairs = before.children.map((part, i): [Slot, Slot] => [part, after.children[i] as Slot])
    return pairs.filter(([a, b]) => a.key === b.key && !isEqual(a.value, b.value))
  }
  let queue = changedParts(root, root.with(found))
  // To put back the only change would give the first draw again.
  for (let only; queue.length === 1 && (only = queue[0]);) queue = changedParts(...only)
  for (const [before, after] of queue) {
    if (run.budget.effort > limit) break
    run.budget.spend(task.cost)
    if (hasMoved(before, after)) continue
    const candidate = applyEdits(task, value, [
      { path: before.path, value: before.value === undefined ? ABSENT : before.value },
    ])
    if (candidate && judge(task.plan, task.site, candidate.value, task.screen).ok) value = candidate.value
    else queue.push(...changedParts(before, after))
  }
  return value
}

/** Whether an item is now elsewhere in its list, as after sorting. To put it back would repeat it. */
function hasMoved({ value }: Slot, { parent }: Slot): boolean {
  return parent?.core.is('array') === true && parent.children.some((item) => isEqual(item.value, value))
}
