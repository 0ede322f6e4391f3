// The rivals of a part that the search has emptied are the optional fields beside it that hold a value.
import { isEmptyValue } from '../base/empty'
import { ABSENT } from '../base/path'
import { judge } from '../run/judge'
import type { Issue } from '../schema/issue'
import type { Change } from './changes'
import { asksForAbsence, asksForOneOf } from './clues/absence'
import { applyEdits } from './edits'
import type { Edit, Task } from './problem'

const MAX_RIVALS = 12

export const putBack = ({ slot, before }: Change): Edit => ({ path: slot.path, value: before })

function emptiedRivals(task: Task, loss: Change): Edit[] {
  // To miss a rival costs only a search, unless `strict` then makes an error of the gap.
  const read = task.site.scope.settings.strict ? undefined : task.focus
  return (loss.slot.parent?.children ?? []).flatMap((slot): Edit[] => {
    const canEmpty = (slot.isOptional || slot.isNullable) && !isEmptyValue(slot.value)
    return canEmpty && (read?.has(slot.path[0] as PropertyKey) ?? true)
      ? [{ path: slot.path, value: slot.isOptional ? ABSENT : null }]
      : []
  })
}

/** Whether the lost content passes once other parts are emptied instead, as under "exactly one of". */
export function givesWayToRival(task: Task, value: unknown, loss: Change): boolean {
  const rivals = emptiedRivals(task, loss)
  const trials = rivals.length > 1 ? [rivals, ...rivals.slice(0, MAX_RIVALS).map((edit) => [edit])] : [rivals]
  return (
    rivals.length > 0 &&
    trials.some(
      (edits) => issuesOf(task, applyEdits(task, value, [putBack(loss), ...edits]))?.length === 0,
    ) &&
    isExclusive(task, value, loss, rivals)
  )
}

/** `!a || !b || isSlugOf(a, b)` also lets either part stand alone, but it has room for both. */
function isExclusive(task: Task, value: unknown, loss: Change, rivals: readonly Edit[]): boolean {
  const needsOne = issuesOf(task, applyEdits(task, value, rivals))?.length !== 0
  if (needsOne) return true
  const issues = issuesOf(task, applyEdits(task, value, [putBack(loss)])) ?? []
  return asksForOneOf(issues) || asksForAbsence(task.plan, issues, loss.slot.key)
}

/**
 * `value` without the optional fields that stand in the way of a required part: a polygon needs
 * its points more than its bounding box. They are filled again afterwards, where they can be.
 */
export function withoutObstacles(task: Task, value: unknown, loss: Change): unknown {
  if (loss.slot.isOptional || loss.slot.isNullable) return value
  const rivals = emptiedRivals(task, loss).filter(({ path }) => task.origin.isFreeAt(path))
  if (rivals.length === 0) return value
  const faultsAfter = (edits: readonly Edit[]): number =>
    issuesOf(task, applyEdits(task, value, [putBack(loss), ...edits]))?.length ?? Infinity
  return faultsAfter(rivals) < faultsAfter([]) ? (applyEdits(task, value, rivals)?.value ?? value) : value
}

export function issuesOf(
  task: Task,
  candidate: { readonly value: unknown } | undefined,
): readonly Issue[] | undefined {
  if (!candidate) return undefined
  task.site.run.budget.spend(task.cost)
  const verdict = judge(task.plan, task.site, candidate.value, task.screen)
  return verdict.ok ? [] : verdict.issues
}
