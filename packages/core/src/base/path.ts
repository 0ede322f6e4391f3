import { getOwn, setOwn } from './plain'
import type { Path } from './types/options'

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/

/** A path as it would be written in code: `items[2].sku`. The root is the empty string. */
export function formatPath(path: Path): string {
  return path
    .map((key, i) => {
      if (typeof key !== 'string') return `[${String(key)}]`
      return IDENTIFIER.test(key) ? (i === 0 ? key : `.${key}`) : `[${JSON.stringify(key)}]`
    })
    .join('')
}

/** A key as it would be written in an object literal. */
export function formatKey(key: PropertyKey): string {
  return typeof key === 'string' && IDENTIFIER.test(key) ? key : JSON.stringify(String(key))
}

export function startsWith(path: Path, prefix: Path): boolean {
  return prefix.length <= path.length && prefix.every((key, i) => key === path[i])
}

export function getAt(value: unknown, path: Path): unknown {
  return path.reduce(getOwn, value)
}

/** Stands for a key that is left out. */
export const ABSENT = Symbol('absent')

/** A copy of `root` with `value` at `path`. Only the containers along the path are copied. */
export function setAt(root: unknown, path: Path, value: unknown, depth = 0): unknown {
  const key = path[depth]
  if (key === undefined) return value === ABSENT ? undefined : value
  const container: object = Array.isArray(root) ? [...root] : { ...(root as object) }
  if (value === ABSENT && depth === path.length - 1 && !Array.isArray(root))
    Reflect.deleteProperty(container, key)
  else setOwn(container, key, setAt(getOwn(root, key), path, value, depth + 1))
  return Object.isFrozen(root) && typeof root === 'object' ? Object.freeze(container) : container
}
