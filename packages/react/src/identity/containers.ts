import type { Path } from '@mocksmith/core'
import { isPlain, keysOf, schemaIn } from '@mocksmith/core/adapter'

export type Container = Record<PropertyKey, unknown>

/** Whether `value` is an array or an object literal, from any realm. A React element or a schema is taken whole. */
export function isContainer(value: unknown): value is Container {
  return Array.isArray(value) || (isPlain(value) && !('$$typeof' in value) && !schemaIn(value))
}

/** Own enumerable keys, symbols included. An array's are numbers, as in a path. */
export function ownKeys(value: object): PropertyKey[] {
  return Array.isArray(value) ? [...value.keys()] : keysOf(value)
}

export function childAt(value: unknown, key: PropertyKey): unknown {
  return isContainer(value) && Object.hasOwn(value, key) ? value[key] : undefined
}

export function valueAt(value: unknown, path: Path): unknown {
  return path.reduce(childAt, value)
}
