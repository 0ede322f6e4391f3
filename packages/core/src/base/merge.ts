import { keysOf, setOwn, type Plain } from './plain'

/** A new object with the keys of both. Where both have a key, `mergeValues` decides what it holds. */
export function mergeObjects(
  lower: Plain,
  upper: Plain,
  mergeValues: (lower: unknown, upper: unknown) => unknown,
): Plain {
  const merged = { ...lower }
  for (const key of keysOf(upper))
    setOwn(merged, key, Object.hasOwn(lower, key) ? mergeValues(lower[key], upper[key]) : upper[key])
  return merged
}
