// The annotations let a bundler drop an unused `const x = lazy(...)`, and all that only it calls.

/** Calls `make` on first use, and keeps its result. */
/* @__NO_SIDE_EFFECTS__ */
export function lazy<T>(make: () => T): () => T {
  let made = false
  let value: T
  return () => {
    if (!made) {
      value = make()
      made = true
    }
    return value
  }
}

/** A pattern with Unicode classes, built on first use. As a literal it would be built at every import, which is slow. */
/* @__NO_SIDE_EFFECTS__ */
export function lazyPattern(source: string, flags = 'u'): () => RegExp {
  return lazy(() => new RegExp(source, flags))
}

/** `compute`, called once for each key. A result is kept for as long as its key lives. */
/* @__NO_SIDE_EFFECTS__ */
export function memoized<Key extends object, T>(compute: (key: Key) => T): (key: Key) => T {
  const results = new WeakMap<Key, T>()
  return (key) => {
    let result = results.get(key)
    if (result === undefined && !results.has(key)) results.set(key, (result = compute(key)))
    return result as T
  }
}
