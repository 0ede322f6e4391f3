import type { Path } from '@mocksmith/core'

export type Container = Record<PropertyKey, unknown>

/** Whether `value` is an array or an object literal, from any realm. A React element is taken whole. */
export function isContainer(value: unknown): value is Container {
  if (Array.isArray(value)) return true
  if (typeof value !== 'object' || value === null || '$$typeof' in value) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || Object.hasOwn(prototype as object, 'isPrototypeOf')
}

/** Own enumerable keys, symbols included. */
export function ownKeys(value: object): PropertyKey[] {
  if (Array.isArray(value)) return [...value.keys()]
  return Reflect.ownKeys(value).filter((key) => Object.prototype.propertyIsEnumerable.call(value, key))
}

export function childAt(value: unknown, key: PropertyKey): unknown {
  return isContainer(value) && Object.hasOwn(value, key) ? value[key] : undefined
}

export function valueAt(value: unknown, path: Path): unknown {
  return path.reduce(childAt, value)
}
