import type { Path } from '../base/types/options'
import type { WrittenPlace } from '../run/record'

/** The keys and indexes that an override names, as a tree. Beneath a whole value, everything counts as named. */
export type Written = Map<PropertyKey, Written> | typeof WHOLE

export const WHOLE = Symbol('whole')

/** The tree of `places`, without the first `depth` keys of their paths. `undefined` if there are none. */
export function writtenTree(places: readonly WrittenPlace[], depth: number): Written | undefined {
  return places.reduce<Written | undefined>(
    (tree, { site, isWhole }) => withPath(tree, site.path, depth, isWhole),
    undefined,
  )
}

function withPath(tree: Written | undefined, path: Path, depth: number, isWhole: boolean): Written {
  const key = path[depth]
  if (tree === WHOLE || (key === undefined && isWhole)) return WHOLE
  const parts = tree ?? new Map<PropertyKey, Written>()
  return key === undefined ? parts : parts.set(key, withPath(parts.get(key), path, depth + 1, isWhole))
}

/** Whether the override names `path` itself. */
export function isNamed(tree: Written | undefined, path: Path): boolean {
  for (const key of path) tree = tree === WHOLE ? undefined : tree?.get(key)
  return tree !== undefined
}

/** Whether the override names `path`, or gives a whole value that holds it. */
export function isWritten(tree: Written | undefined, path: Path): boolean {
  for (const key of path) tree = tree === WHOLE ? tree : tree?.get(key)
  return tree !== undefined
}
