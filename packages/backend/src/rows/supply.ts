import { getOwn, setOwn, type Outline } from '@mocksmith/core/adapter'
import { edited, outlineOfPart, partOf, type Edit, type Plain } from '../values/paths'
import { exactly } from './exact'

/** The overrides that make core draw `row` again with the edits made, and all else as before. */
export function overridesFor(edits: readonly Edit[], outline: Outline, row: unknown): unknown {
  let overrides: unknown
  for (const edit of edits) overrides = put(overrides, row, outline, edit, 0)
  return overrides
}

/** Changes `written` in place. It is ours to change, since `exactly` copies every object and array. */
function put(
  written: unknown,
  drawn: unknown,
  outline: Outline | undefined,
  edit: Edit,
  depth: number,
): unknown {
  const key = edit.path[depth]
  if (key === undefined) return exactly(edit.value, outline)
  // A set or a map is overridden whole.
  if (typeof key === 'number' && !Array.isArray(drawn)) return edited(written ?? drawn, [edit], depth)
  const isLeaf = depth === edit.path.length - 1 && typeof edit.value !== 'object'
  // The holes of an array are the items that nothing is said about. An override of a record lists all its keys.
  const container = (written ??
    (typeof key === 'number'
      ? new Array((drawn as unknown[]).length)
      : outline?.types.has('record')
        ? exactly(drawn, outline)
        : {})) as Plain | unknown[]
  if (Array.isArray(container) && (key as number) >= container.length) return container
  const inner = isLeaf || !outline ? undefined : outlineOfPart(outline, drawn, key)
  setOwn(
    container,
    key,
    isLeaf ? edit.value : put(getOwn(container, key), partOf(drawn, key), inner, edit, depth + 1),
  )
  return container
}
