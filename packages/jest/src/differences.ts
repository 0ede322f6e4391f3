import type { Path } from '@mocksmith/core'
import type { Entry } from './message'
import type { MatcherContext } from './types'

/** Each place where `value` does not contain `partial`. Leaves are compared as `toEqual` does. */
export function differences(context: MatcherContext, value: unknown, partial: unknown): Entry[] {
  const { utils, customTesters = [] } = context
  const testers = utils.iterableEquality ? [...customTesters, utils.iterableEquality] : [...customTesters]

  function compare(received: unknown, expected: unknown, path: Path, parents: readonly unknown[]): Entry[] {
    const inside = (keys: readonly PropertyKey[]): Entry[] =>
      keys.flatMap((key) =>
        compare(get(received, key), get(expected, key), [...path, key], [...parents, expected]),
      )
    // A partial that contains itself is left to the runner, which can compare cycles.
    if (!parents.includes(expected)) {
      if (Array.isArray(expected) && Array.isArray(received)) {
        const shared = [...expected.keys()].filter((i) => i < received.length)
        return [...compare(received.length, expected.length, [...path, 'length'], []), ...inside(shared)]
      }
      if (isPartialObject(expected) && isObject(received) && !Array.isArray(received))
        return inside(Reflect.ownKeys(expected))
    }
    if (context.equals(received, expected, testers)) return []
    return [{ path, expected: utils.printExpected(expected), isValue: true, received }]
  }

  return compare(value, partial, [], [])
}

/** Finds a class's getters, but not what every object inherits, such as `constructor`. */
function get(object: unknown, key: PropertyKey): unknown {
  const isCommon = key in Object.prototype && !Object.hasOwn(object as object, key)
  return isCommon ? undefined : Reflect.get(object as object, key)
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

/** An object literal of any realm, other than a hand-made asymmetric matcher. */
function isPartialObject(value: unknown): value is object {
  if (!isObject(value) || typeof get(value, 'asymmetricMatch') === 'function') return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}
