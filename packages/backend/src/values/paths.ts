import { getOwn, isMap, isPlain, isSet, setOwn, type Outline } from '@mocksmith/core/adapter'

/** The way to a value. The members of a `Set` and the values of a `Map` go by their position. */
export type Path = readonly (string | number)[]

export type Plain = Record<string, unknown>

/** A value to put at a path. */
export interface Edit {
  readonly path: Path
  readonly value: unknown
}

/** As the value of an edit: takes the item out of its list. */
export const REMOVED = Symbol('removed')

export function isEmpty(value: unknown): value is null | undefined {
  return value === null || value === undefined
}

/** Text that is the same for equal paths. */
export function pathText(path: Path): string {
  return path.length === 1 ? String(path[0]) : path.join('\0')
}

/** The items of an array or set, or the values of a map. */
export function itemsOf(value: unknown): readonly unknown[] | undefined {
  if (Array.isArray(value)) return value
  return isSet(value) || isMap(value) ? [...value.values()] : undefined
}

export function partOf(value: unknown, key: string | number): unknown {
  return typeof key === 'number' ? itemsOf(value)?.[key] : getOwn(value, key)
}

export function valueAt(value: unknown, path: Path): unknown {
  for (const key of path) value = partOf(value, key)
  return value
}

/** The outline of one part of `value`, in the branch that `value` belongs to. */
export function outlineOfPart(outline: Outline, value: unknown, key: string | number): Outline | undefined {
  if (typeof key === 'number') return outline.item
  const branch = outline.branchFor(value)
  return branch.fields.get(key) ?? branch.rest
}

/** A copy of `root` with the edits made. `undefined` takes a key out. Only what lies on their paths is copied. */
export function edited(root: unknown, edits: readonly Edit[], depth = 0): unknown {
  const byKey = new Map<string | number, Edit[]>()
  for (const edit of edits) {
    const key = edit.path[depth]
    if (key === undefined) {
      root = edit.value
      byKey.clear()
    } else if (!byKey.get(key)?.push(edit)) byKey.set(key, [edit])
  }
  // An edit within a part that another has emptied or taken out has nothing left to change.
  const isGone = root === REMOVED || (isEmpty(root) && edits.some(({ path }) => path.length === depth))
  if (byKey.size === 0 || isGone) return root
  const partAt = (key: string | number, old: unknown): unknown => edited(old, byKey.get(key) ?? [], depth + 1)
  const items = itemsOf(root)?.map((old, i) => partAt(i, old))
  if (items && isMap(root)) {
    const entries = [...root.keys()].map((key, i) => [key, items[i]] as const)
    return new Map(entries.filter(([, part]) => part !== REMOVED))
  }
  const kept = items?.filter((part) => part !== REMOVED)
  if (kept) return isSet(root) ? new Set(kept) : kept

  const object = isPlain(root) ? { ...root } : {}
  for (const key of byKey.keys()) {
    const part = partAt(key, getOwn(root, key))
    if (part === undefined || part === REMOVED) Reflect.deleteProperty(object, key)
    else setOwn(object, key, part)
  }
  return object
}

/** A new object with each of the object's values changed. */
export function mapValues(object: Plain, change: (value: unknown, key: string) => unknown): Plain {
  const result: Plain = {}
  for (const key of Object.keys(object)) setOwn(result, key, change(object[key], key))
  return result
}
