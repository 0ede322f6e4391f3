import { referenceAt, type Field } from '../layout/layout'
import type { Spot } from '../layout/spots'
import { valuesIn } from '../store/table'
import { edited, pathText, type Plain } from '../values/paths'
import { AGREEING_ROUNDS } from './agreement'
import type { Choice, Job } from './job'
import { avoidClash } from './unique'

/** After this many, the fault is taken to lie elsewhere, and core's search has a try. */
const MAX_PREVIEWS = 100

/** Tries the targets against `unique` and the refinements, which is cheaper than a draw. If they fail, arranges for others. */
export function passesPreview(
  job: Job,
  input: Plain,
  choices: readonly Choice[],
  spots: readonly Spot[],
): boolean {
  const { table } = job
  const { groups, outline } = table.layout
  const isReference = ({ path }: Field): boolean => referenceAt(table.layout, path) !== undefined
  const previewed = (): unknown => {
    // A settled array only says how long a list is.
    const edits = [...job.settled.filter(({ value }) => !Array.isArray(value)), ...choices]
    return edited(input, edits)
  }
  for (const group of groups) {
    if (!group.some(isReference) || (job.request.stage?.isKeyOnly && group !== groups[0])) continue
    const values = valuesIn(input, group)
    for (const { path, value } of [...job.settled, ...choices])
      group.forEach(
        (field, i) =>
          field.path[0] === path[0] && pathText(field.path) === pathText(path) && (values[i] = value),
      )
    if (!job.table.clashes(group, table.markOf(group, values), job.row)) continue
    // The search for free values knows nothing of bonds, so chance has some more tries first.
    const isBonded = group.every(({ path }) => referenceAt(table.layout, path)?.bonds.length)
    if (isBonded && job.round < AGREEING_ROUNDS - 1) job.startAfresh()
    else avoidClash(job, group, previewed(), spots)
    return false
  }
  const isOpen = ({ path }: Choice): boolean =>
    !job.isStated(path) &&
    !job.request.stage?.kept?.links.some((link) => pathText(link.path) === pathText(path))
  if (
    !outline.isRefined ||
    job.round >= MAX_PREVIEWS ||
    !choices.some(isOpen) ||
    outline.accepts(previewed())
  )
    return true
  job.startAfresh()
  return false
}
