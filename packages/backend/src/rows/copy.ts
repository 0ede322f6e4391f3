import { getOwn } from '@mocksmith/core/adapter'
import type { Spot } from '../layout/spots'
import { isEmpty, type Edit, type Plain } from '../values/paths'
import { copyFor, NO_FIT } from './fit'
import type { Choice, Job } from './job'

/** What describes a target starts as a copy of it, and is empty, if it may be, where there is no target. */
export function copyEdits(job: Job, spots: readonly Spot[], choices: readonly Choice[]): Edit[] {
  const edits: Edit[] = []
  for (const spot of spots) if (isEmpty(spot.value) && !spot.reference.twin) copyInto(edits, job, spot, {})
  for (const { spot, target } of choices)
    if (target !== job.row) copyInto(edits, job, spot, target.content.input)
  return edits
}

function copyInto(edits: Edit[], job: Job, { reference, holder, path }: Spot, target: Plain): void {
  for (const { field, read } of reference.copies) {
    const current = getOwn(holder?.value, field)
    const outline = holder?.outline.fields.get(field)
    const at = path.with(-1, field)
    if (isEmpty(current) || !outline || job.isStated(at)) continue
    if (reference.isLoose && job.table.maker.hasGenerator(field, outline)) continue
    const value = copyFor(read(target), outline, current)
    if (value !== NO_FIT) edits.push({ path: at, value })
  }
}
