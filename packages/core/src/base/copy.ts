import { isContainer, isDate, isMap, isPlain, isSet, keysOf, setOwn } from './plain'

/**
 * A copy that shares no plain object or array with `value`. Instances are kept, except that a Map
 * or Set that holds plain data is rebuilt. With `everything`, each Date, Map and Set is new too.
 */
export function copy(value: unknown, everything = false, copies?: Map<object, unknown>): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (copies?.has(value)) return copies.get(value)
  const seen = copies ?? new Map<object, unknown>()
  const inner = (item: unknown): unknown => copy(item, everything, seen)
  const start = <T>(empty: T): T => (seen.set(value, empty), empty)

  if (Array.isArray(value)) {
    const array = start<unknown[]>([])
    for (const item of value) array.push(inner(item))
    return array
  }
  if (isPlain(value)) {
    const object = start({})
    for (const key of keysOf(value)) setOwn(object, key, inner(value[key]))
    return object
  }
  // Zod tests these with instanceof, which one from another realm would fail.
  if (isDate(value)) return isKept(value, Date, everything) ? value : new Date(value.getTime())
  if (isMap(value) && !isKept(value, Map, everything || [...value].flat().some(isContainer))) {
    const map = start(new Map())
    for (const [key, item] of value) map.set(inner(key), inner(item))
    return map
  }
  if (isSet(value) && !isKept(value, Set, everything || [...value].some(isContainer))) {
    const set = start(new Set())
    for (const item of value) set.add(inner(item))
    return set
  }
  return value
}

function isKept(value: object, builtIn: new () => object, wantsCopy: boolean): boolean {
  // Fake timers put a class of another name in Date's place.
  const isSubclass = ![builtIn.name, 'Date'].includes(value.constructor.name)
  return isSubclass || (!wantsCopy && value instanceof builtIn)
}
