import { isDate, isMap, isPlain, isSet, keysOf } from './plain'

/** Deep equality of data, across realms. Other instances and functions are equal only to themselves. */
export function isEqual(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true
  if (Array.isArray(a))
    return Array.isArray(b) && a.length === b.length && a.every((item, i) => isEqual(item, b[i]))
  if (isDate(a)) return isDate(b) && Object.is(a.getTime(), b.getTime())
  if ((isMap(a) && isMap(b)) || (isSet(a) && isSet(b))) return isEqual([...a], [...b])
  if (!isPlain(a) || !isPlain(b)) return false
  const keys = keysOf(a)
  return (
    keys.length === keysOf(b).length && keys.every((key) => Object.hasOwn(b, key) && isEqual(a[key], b[key]))
  )
}
