import { copy } from '../base/copy'
import { isEmptyValue } from '../base/empty'
import { ABSENT, getAt, setAt, startsWith } from '../base/path'
import { getOwn, isContainer, isPlain, setOwn } from '../base/plain'
import type { Path } from '../base/types/options'
import type { Edit, Task } from './problem'

/** `value` with the edits made, and with derived fields worked out again. `undefined` if they are not allowed. */
export function applyEdits(
  task: Task,
  value: unknown,
  edits: readonly Edit[],
): { readonly value: unknown } | undefined {
  const { site, derivations, keeps } = task
  if (!edits.every(({ path }) => isInReach(task, path))) return undefined
  value = edited(value, edits)
  if (keeps?.some((path) => isEmptyValue(getAt(value, path)))) return undefined
  const mark = site.run.record.mark()
  try {
    for (const { path, redo } of derivations) {
      const own = path.slice(site.path.length)
      const derived = redo(getAt(value, own.slice(0, -1)))
      value = setAt(value, own, derived === undefined ? ABSENT : derived)
    }
    return { value }
  } catch (error) {
    return void site.run.budget.survive(error)
  } finally {
    site.run.record.rewind(mark)
  }
}

/** Whether the task lets the search change the value at `path`. */
export function isInReach({ keeps, isConfined }: Task, path: Path): boolean {
  return !isConfined || (keeps ?? []).some((kept) => startsWith(path, kept))
}

/** Each container on the way is copied once, however many edits lie inside it. */
function edited(root: unknown, edits: readonly Edit[]): unknown {
  const copies = new Set<unknown>()
  const put = (at: unknown, edit: Edit, depth: number): unknown => {
    const key = edit.path[depth]
    // A copy keeps two fields from sharing one object.
    if (key === undefined) return edit.value === ABSENT ? undefined : copy(edit.value, true)
    // An earlier edit may have removed the place.
    const isLast = depth === edit.path.length - 1
    if (!isContainer(at) || !(Object.hasOwn(at, key) || (isLast && isPlain(at)))) return at
    const container = copies.has(at) ? at : Array.isArray(at) ? [...at] : { ...at }
    copies.add(container)
    if (isLast && edit.value === ABSENT && isPlain(container)) Reflect.deleteProperty(container, key)
    else setOwn(container, key, put(getOwn(at, key), edit, depth + 1))
    return container
  }
  return edits.reduce((value, edit) => put(value, edit, 0), root)
}
