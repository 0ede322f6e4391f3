export type Plain = Record<PropertyKey, unknown>

/** Whether `value` is an object literal, from this realm or another. */
export function isPlain(value: unknown): value is Plain {
  if (typeof value !== 'object' || value === null) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  if (prototype === Object.prototype || prototype === null) return true
  return Object.getPrototypeOf(prototype) === null && Object.hasOwn(prototype as object, 'isPrototypeOf')
}

/** Whether `value` is a plain object or an array: something that overrides merge into. */
export function isContainer(value: unknown): value is Plain | unknown[] {
  return Array.isArray(value) || isPlain(value)
}

const hasTag = (value: unknown, tag: string): boolean =>
  typeof value === 'object' && Object.prototype.toString.call(value) === `[object ${tag}]`

export const isDate = (value: unknown): value is Date => hasTag(value, 'Date')
export const isMap = (value: unknown): value is Map<unknown, unknown> => hasTag(value, 'Map')
export const isSet = (value: unknown): value is Set<unknown> => hasTag(value, 'Set')
export const isRegExp = (value: unknown): value is RegExp => hasTag(value, 'RegExp')
export const isAsyncFunction = (value: unknown): boolean =>
  typeof value === 'function' && Object.prototype.toString.call(value) === '[object AsyncFunction]'

/** Own enumerable keys, symbols included. */
export function keysOf(object: object): (string | symbol)[] {
  const symbols = Object.getOwnPropertySymbols(object)
  if (symbols.length === 0) return Object.keys(object)
  return [
    ...Object.keys(object),
    ...symbols.filter((key) => Object.prototype.propertyIsEnumerable.call(object, key)),
  ]
}

const MANY_KEYS = 100

/** A plain object for this many keys. V8 makes one with no prototype a hash table, which takes many keys faster. */
export function emptyObject(keys: number): Plain {
  return keys > MANY_KEYS ? (Object.setPrototypeOf(Object.create(null), Object.prototype) as Plain) : {}
}

/** An own property, never an inherited one such as `constructor`. */
export function getOwn(object: unknown, key: PropertyKey): unknown {
  return typeof object === 'object' && object !== null && Object.hasOwn(object, key)
    ? (object as Plain)[key]
    : undefined
}

/** Sets an own property, even one named `__proto__`. */
export function setOwn(object: object, key: PropertyKey, value: unknown): void {
  if (key === '__proto__') {
    Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true })
  } else {
    ;(object as Plain)[key] = value
  }
}
