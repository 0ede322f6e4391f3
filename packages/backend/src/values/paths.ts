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

/** A copy of `root` with the edit made. `undefined` takes a key out. Only what lies on the path is copied. */
export function edited(root: unknown, { path, value }: Edit, depth = 0): unknown {
  const key = path[depth]
  if (key === undefined) return value
  const part = edited(partOf(root, key), { path, value }, depth + 1)
  if (typeof key === 'string') {
    const object = isPlain(root) ? { ...root } : {}
    if (part === undefined || part === REMOVED) Reflect.deleteProperty(object, key)
    else setOwn(object, key, part)
    return object
  }
  const changed = <T>(items: Iterable<T>, make: (old: T) => T): T[] =>
    [...items].flatMap((old, i) => (i !== key ? [old] : part === REMOVED ? [] : [make(old)]))
  if (isMap(root)) return new Map(changed(root, ([name]) => [name, part] as [unknown, unknown]))
  const items = changed(itemsOf(root) ?? [], () => part)
  return isSet(root) ? new Set(items) : items
}

/** A new object with each of the object's values changed. */
export function mapValues(object: Plain, change: (value: unknown, key: string) => unknown): Plain {
  const result: Plain = {}
  for (const key of Object.keys(object)) setOwn(result, key, change(object[key], key))
  return result
}
