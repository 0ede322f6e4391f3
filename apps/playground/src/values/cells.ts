import { toJson, type Tree } from './tree'

const MAX_NESTING = 3

/** A value as one row of a table. Nested objects spread into columns such as `customer.name`. */
export function cellsOf(tree: Tree, path: readonly string[] = []): (readonly [string, Tree])[] {
  const spreads = 'entries' in tree && !tree.type && tree.entries.length > 0 && path.length < MAX_NESTING
  if (!spreads) return [[path.length > 0 ? path.join('.') : 'value', tree]]
  return tree.entries.flatMap(([key, part]) =>
    cellsOf(part, [...path, key.includes('.') ? JSON.stringify(key) : key]),
  )
}

export function cellText(tree: Tree): string {
  return 'leaf' in tree && tree.leaf !== '' ? String(tree.leaf) : toJson(tree)
}
