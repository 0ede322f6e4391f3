import { copy } from '../values/copy'
import { ABSENT, getAt, setAt } from '../values/path'
import { isContainer } from '../values/plain'
import type { Edit, Task } from './problem'

/** `value` with the edits made, and with derived fields worked out again. */
export function applyEdits(
  { site, derivations }: Task,
  value: unknown,
  edits: readonly Edit[],
): { readonly value: unknown } | undefined {
  for (const { path, value: part } of edits) {
    // An earlier edit may have removed the place. A copy keeps two fields from sharing one object.
    if (path.length === 0 || isContainer(getAt(value, path.slice(0, -1))))
      value = setAt(value, path, copy(part, true))
  }
  const mark = site.run.mark()
  try {
    for (const { path, redo } of derivations) {
      const own = path.slice(site.path.length)
      const derived = redo(getAt(value, own.slice(0, -1)))
      value = setAt(value, own, derived === undefined ? ABSENT : derived)
    }
    return { value }
  } catch (error) {
    return void site.run.survive(error)
  } finally {
    site.run.rewind(mark)
  }
}

/** What it costs to have Zod judge one candidate, in the unit of `Run.effort`. */
export function attemptCost({ size }: Task): number {
  return 40 + size
}
