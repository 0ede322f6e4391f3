import { memoized } from '../base/lazy'
import { isWrapper, type Node } from '../schema/node'
import { factsOf, type Facts } from './facts'

type Lap = NonNullable<Facts['lap']>

/** A field must be in this many kinds of object, and in half of those that lead to recursion. */
const MIN_HOLDERS = 4
/** Ends a chain of wrappers that leads back to itself. */
const MAX_WRAPPERS = 16
/** A schema may build new schemas without end. */
const MAX_NODES = 20_000

/** The recursive node that `node` holds, within any wrappers and arrays. */
export const recursionHeldBy = memoized((node: Node): Lap | undefined => {
  for (let i = 0; i < MAX_WRAPPERS && (isWrapper(node) || node.kind === 'array'); i++)
    node = factsOf(node).edges[0] ?? node
  return factsOf(node).lap
})

/**
 * The recursive nodes that one optional field brings into most objects beneath `root`, as `extension`
 * does in a health record. They are seldom what a mock is about, but would make up most of it.
 */
export const pervasiveIn = memoized((root: Node): ReadonlySet<Lap> => {
  const objects = objectsLeadingToRecursion(root)
  const holders = new Map<Lap, Map<PropertyKey, number>>()
  const pervasive = new Set<Lap>()
  for (const object of objects.length < MIN_HOLDERS ? [] : objects) {
    for (const [i, key] of object.keys.entries()) {
      const field = factsOf(object).edges[i] as Node
      const lap = field.kind === 'optional' || field.kind === 'nullable' ? recursionHeldBy(field) : undefined
      if (lap === undefined) continue
      const byKey = holders.get(lap) ?? new Map<PropertyKey, number>()
      const count = (byKey.get(key) ?? 0) + 1
      holders.set(lap, byKey.set(key, count))
      if (count >= Math.max(MIN_HOLDERS, objects.length / 2)) pervasive.add(lap)
    }
  }
  return pervasive
})

function objectsLeadingToRecursion(root: Node): Node<'object'>[] {
  const nodes = new Map<Lap, Node>([[factsOf(root).lap ?? root, root]])
  for (const node of nodes.values()) {
    if (nodes.size > MAX_NODES) break
    for (const edge of factsOf(node).edges) {
      const { bulk, lap = edge } = factsOf(edge)
      if (bulk === Infinity && !nodes.has(lap)) nodes.set(lap, edge)
    }
  }
  return [...nodes.values()].filter((node) => node.kind === 'object')
}
