/** `work`, done once for each object. A contract is read only as far as requests need it, and then never again. */
/* @__NO_SIDE_EFFECTS__ */
export function once<Key extends object, Value>(work: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>()
  return (key) => {
    if (!known.has(key)) known.set(key, work(key))
    return known.get(key) as Value
  }
}

/** The value under a key, which is made if there is none. */
export function entry<Key, Value>(
  map: { has(key: Key): boolean; get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  make: () => Value,
): Value {
  if (!map.has(key)) map.set(key, make())
  return map.get(key) as Value
}
