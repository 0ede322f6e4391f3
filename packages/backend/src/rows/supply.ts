import { getOwn, isMap, isSet, setOwn, type Outline } from '@mocksmith/core/adapter'
import { edited, outlineOfPart, partOf, type Edit, type Plain } from '../values/paths'
import { exactly } from './exact'

/** The overrides that make core draw `row` again with the edits made, and all else as before. */
export function overridesFor(edits: Iterable<Edit>, outline: Outline, row: unknown): unknown {
  let overrides: unknown
  for (const edit of edits) overrides = put(overrides, row, outline, edit, 0)
  return overrides
}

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
  if (isSet(drawn) || isMap(drawn)) return edited(written ?? drawn, edit, depth)
  const isLeaf = depth === edit.path.length - 1 && typeof edit.value !== 'object'
  const inner = isLeaf || !outline ? undefined : outlineOfPart(outline, drawn, key)
  const part = put(getOwn(written, key), partOf(drawn, key), inner, edit, depth + 1)
  if (typeof key === 'number') {
    // The holes are the items that nothing is said about.
    const items =
      (written as unknown[] | undefined)?.slice() ?? new Array<unknown>((drawn as unknown[]).length)
    if (key < items.length) items[key] = part
    return items
  }
  // An override of a record lists all of its keys.
  const object = { ...((written ?? (outline?.types.has('record') ? drawn : undefined)) as Plain | undefined) }
  setOwn(object, key, part)
  return object
}
