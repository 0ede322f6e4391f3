import type { Path } from '@mocksmith/core'
import { childAt, isContainer, ownKeys, type Container } from './containers'
import { fingerprint, isSamePrint } from './fingerprint'
import type { NoiseTest } from './noise'
import type { KeepFunction } from './stand-ins'

/** `after`, with each part that has not changed taken from `before`. Neither is mutated. */
export function share(
  before: unknown,
  after: unknown,
  isNoise: NoiseTest,
  keepFunction: KeepFunction,
): unknown {
  const ancestors = new Set<unknown>()

  function keep(old: unknown, fresh: unknown, path: Path): unknown {
    if (Object.is(old, fresh)) return old
    if (typeof fresh === 'function') return keepFunction(old, fresh as () => unknown, path.at(-1))
    if (isContainer(fresh) && !ancestors.has(fresh)) return keepParts(old, fresh, path)
    if (old === undefined) return fresh
    return isSamePrint(fingerprint(old), fingerprint(fresh)) || isNoise(old, fresh, path) ? old : fresh
  }

  function keepParts(old: unknown, fresh: Container, path: Path): unknown {
    const keys = ownKeys(fresh)
    ancestors.add(fresh)
    const parts = keys.map((key) => keep(childAt(old, key), fresh[key], [...path, key]))
    ancestors.delete(fresh)
    const holdsParts = (container: Container): boolean =>
      keys.every((key, i) => Object.is(container[key], parts[i]))
    const isAlike =
      isContainer(old) && Array.isArray(old) === Array.isArray(fresh) && isSamePrint(ownKeys(old), keys)
    if (isAlike && holdsParts(old)) return old
    if (holdsParts(fresh)) return fresh
    const rebuilt = Array.isArray(fresh) ? parts : Object.fromEntries(keys.map((key, i) => [key, parts[i]]))
    return Object.isFrozen(fresh) ? Object.freeze(rebuilt) : rebuilt
  }

  return keep(before, after, [])
}
