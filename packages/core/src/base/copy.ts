import { isContainer, isDate, isMap, isPlain, isSet, keysOf, setOwn } from './plain'

/**
 * Which instances are copied too, beside plain objects and arrays. An instance of a user's class never is.
 * `false`: only a Map or Set that holds plain data. `dates`: each Date too. `true`: each Date, Map and Set.
 * `all`: the other built-ins that can be changed in place too, such as a URL or a typed array.
 */
export type Reach = false | 'dates' | true | 'all'

/** A copy that shares no plain object or array with `value`. */
export function copy(value: unknown, reach: Reach = false, copies?: Map<object, unknown>): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (copies?.has(value)) return copies.get(value)
  const seen = copies ?? new Map<object, unknown>()
  const inner = (item: unknown): unknown => copy(item, reach, seen)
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
  const everything = reach === true || reach === 'all'
  // Zod tests these with instanceof, which one from another realm would fail.
  if (isDate(value)) return isKept(value, Date, reach !== false) ? value : new Date(value.getTime())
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
  return reach === 'all' ? copyOfBuiltIn(value) : value
}

function isKept(value: object, builtIn: new () => object, wantsCopy: boolean): boolean {
  // Fake timers put a class of another name in Date's place.
  const isSubclass = ![builtIn.name, 'Date'].includes(value.constructor.name)
  return isSubclass || (!wantsCopy && value instanceof builtIn)
}

type Entries = Iterable<readonly [string, unknown]> & { append(name: string, value: unknown): void }

function copyOfBuiltIn(value: object): object {
  if (ArrayBuffer.isView(value) && 'length' in value) return Uint8Array.prototype.slice.call(value)
  const Type = value.constructor as (new (from?: object) => object) | undefined
  if (!Type || Type !== Reflect.get(globalThis, Type.name)) return value
  if (['URL', 'URLSearchParams', 'Headers'].includes(Type.name)) return new Type(value)
  if (Type.name !== 'FormData') return value
  const form = new Type() as Entries
  for (const [name, entry] of value as Entries) form.append(name, entry)
  return form
}
