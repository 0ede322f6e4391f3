import { isWrapper, type Node } from '../schema/node'
import { findCycles, type Component } from './cycles'
import { hazardsOf, type Hazards } from './hazards'
import { IMPOSSIBLE, leastOf, type Least } from './least'

/** What is known of a node from the whole schema beneath it. */
export interface Facts extends Least, Hazards {
  /** Set where the node leads back to itself: meeting the same `lap` again is one level of recursion. */
  readonly lap: Node | string | undefined
  /** Whether the recursion is only inferred, from a schema that repeats itself too deeply to follow. */
  readonly bottomless: boolean
  /** How many objects and lazy schemas lie inside each other beneath it. Infinite if any is bottomless. */
  readonly levels: number
  /** Roughly how many values a mock of it holds with every optional present. Infinite if it leads to recursion. */
  readonly bulk: number
  /** The `g` and `y` regexes beneath it, whose `lastIndex` a parse would move. */
  readonly statefulPatterns: readonly RegExp[]
  /** The nodes that it is drawn from. */
  readonly edges: readonly Node[]
}

const known = new WeakMap<Node, Facts>()
/** A single value that may need a search costs as much as many plain ones. */
const BULK_OF_A_SEARCH = 30
const NO_PATTERNS: readonly RegExp[] = []

/** The facts of a node. The first call surveys all that it leads to. */
export function factsOf(node: Node): Facts {
  if (!known.has(node)) findCycles(node, (other) => known.has(other), record)
  return known.get(node) as Facts
}

function record({ members, isCycle, bottomless }: Component): void {
  const first = members[0]
  if (first?.edges.length === 0) return void known.set(first.node, factsOfLeaf(first.node))
  const least = new Map<Node, Least>()
  const leastAt = (node: Node): Least => known.get(node) ?? least.get(node) ?? IMPOSSIBLE
  // Within a cycle each pass may find a shorter exit for the next to build on.
  for (let improved = true; improved;) {
    improved = false
    for (const { node, targets } of members) {
      const [before, after] = [leastAt(node), leastOf(node, targets.map(leastAt))]
      least.set(node, after)
      improved ||= isCycle && (after.size < before.size || after.height < before.height)
    }
  }
  const statefulPatterns = statefulPatternsIn(members)
  const beneath: Facts[] = []
  for (const { targets } of members)
    for (const target of targets) if (known.has(target)) beneath.push(known.get(target) as Facts)
  const { mayDrop, passesObjects, exposes } = hazardsOf(
    members.map(({ node }) => node),
    beneath,
  )
  const isLevel = members.some(({ node }) => node.kind === 'object' || node.kind === 'lazy')
  const levels = bottomless
    ? Infinity
    : Number(isLevel) + beneath.reduce((most, facts) => Math.max(most, facts.levels), 0)
  for (const { node, edges, likeness } of members) {
    const lap = isCycle ? (likeness ?? node) : undefined
    const { size, height } = least.get(node) as Least
    const bulk = isCycle
      ? Infinity
      : bulkOf(
          node,
          edges.map((edge) => (known.get(edge) as Facts).bulk),
        )
    known.set(node, {
      size,
      height,
      bulk,
      lap,
      bottomless,
      levels,
      statefulPatterns,
      mayDrop,
      passesObjects,
      exposes,
      edges,
    })
  }
}

function factsOfLeaf(node: Node): Facts {
  const { size, height } = leastOf(node, [])
  const bulk = node.opaque ? BULK_OF_A_SEARCH : 1
  const { mayDrop, passesObjects, exposes } = hazardsOf([node], [])
  return {
    size,
    height,
    bulk,
    lap: undefined,
    bottomless: false,
    levels: 0,
    statefulPatterns: ownStatefulPatterns(node),
    mayDrop,
    passesObjects,
    exposes,
    edges: [],
  }
}

function bulkOf(node: Node, edges: readonly number[]): number {
  if (node.kind === 'function') return 1
  if (node.kind === 'union' || node.kind === 'pipe') return edges.reduce((a, b) => Math.max(a, b), 1)
  const parts = edges.reduce((a, b) => a + b, 0)
  if ('size' in node) return 1 + parts * Math.max(2, node.size.min)
  return isWrapper(node) ? parts : 1 + parts
}

function statefulPatternsIn(members: Component['members']): readonly RegExp[] {
  const found: RegExp[] = []
  for (const { node, targets } of members) {
    found.push(...ownStatefulPatterns(node))
    for (const target of targets) found.push(...(known.get(target)?.statefulPatterns ?? NO_PATTERNS))
  }
  return found.length > 0 ? [...new Set(found)] : NO_PATTERNS
}

function ownStatefulPatterns(node: Node): readonly RegExp[] {
  if (node.kind !== 'string') return NO_PATTERNS
  const { patterns, formats } = node.rules
  if (patterns.length + formats.length === 0) return NO_PATTERNS
  const all: (RegExp | undefined)[] = [...patterns]
  for (const format of formats) all.push(format.pattern, format.protocol, format.hostname)
  return all.filter(
    (pattern): pattern is RegExp => pattern !== undefined && (pattern.global || pattern.sticky),
  )
}
