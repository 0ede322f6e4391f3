import type { MockQueryOptions } from '@mocksmith/core'
import { isPlain, keysOf, markerKind, schemaIn, setOwn, type HookOptions } from '@mocksmith/core/adapter'
import { toRaw, toValue, unref } from 'vue'

/** The current schema or factory. An ArkType schema is a function, but no getter. */
export function readSource(source: unknown): unknown {
  return toRaw(schemaIn(toRaw(source)) ? source : toValue(source))
}

/** The current overrides. A function with a parameter is a callback override, and one without is a getter. */
export function readOverrides(overrides: unknown): unknown {
  const isCallback = typeof overrides === 'function' && overrides.length > 0
  return isCallback ? overrides : snapshot(toValue(overrides))
}

/** The current options. Locales are large and cached by identity, so they are not copied. */
export function readOptions(source: unknown): (MockQueryOptions & HookOptions) | undefined {
  const options = toValue(source)
  if (!isPlain(options)) return options as undefined
  const read = (key: string, value: unknown): unknown =>
    key !== 'locale' ? snapshot(value) : Array.isArray(value) ? value.map(toRaw) : toRaw(value)
  return Object.fromEntries(Object.entries(options).map(([key, value]) => [key, read(key, unref(value))]))
}

/**
 * A copy with no ref or proxy in it. Making it tracks every part, and keeps edits of the mock from reaching
 * the overrides. Schemas, factories and other instances are only unwrapped.
 */
function snapshot(source: unknown, copies = new Map<unknown, unknown>()): unknown {
  const value = unref(source)
  if (typeof value !== 'object' || value === null) return value
  if (schemaIn(toRaw(value))) return toRaw(value)
  if (copies.has(value)) return copies.get(value)
  const inner = (item: unknown): unknown => snapshot(item, copies)
  const start = <T>(empty: T): T => (copies.set(value, empty), empty)

  if (Array.isArray(value)) return Object.assign(start([]), Array.from(value, inner))
  if (isPlain(value) || isMarker(value)) {
    const copy = start<object>(isPlain(value) ? {} : Object.create(Object.getPrototypeOf(value)))
    for (const key of keysOf(value)) setOwn(copy, key, inner(Reflect.get(value, key)))
    return copy
  }
  if (value instanceof Map && value.constructor === Map) {
    const copy = start(new Map())
    for (const [key, item] of value) copy.set(inner(key), inner(item))
    return copy
  }
  if (value instanceof Set && value.constructor === Set) {
    const copy = start(new Set())
    for (const item of value) copy.add(inner(item))
    return copy
  }
  return toRaw(value)
}

/** Whether `value` is what `list`, `derive` or `unchecked` returns. */
function isMarker(value: object): boolean {
  const kind = markerKind(value)
  return kind !== undefined && kind !== 'factory'
}
