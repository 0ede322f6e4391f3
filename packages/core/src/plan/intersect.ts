import { getOwn } from '../base/plain'
import { admits } from '../generate/admits'
import { expectKind, type HolderKind, type SingleKind } from '../schema/kinds'
import { ANY_NODE, childOf, createNode, NEVER_NODE, type Node, type Shape } from '../schema/node'
import { bothBigInts, bothBounds, bothNumbers, bothTexts } from '../schema/rules'

const merged = new WeakMap<Node, WeakMap<Node, Node>>()

/**
 * A node whose values satisfy both `a` and `b`, as far as their checks can be read. The same pair
 * gives the same node, so two recursive schemas intersect to a recursive one.
 */
export function intersect(a: Node, b: Node): Node {
  if (a === b || b === ANY_NODE) return a
  if (a === ANY_NODE) return b
  let withA = merged.get(a)
  if (!withA) merged.set(a, (withA = new WeakMap()))
  let node = withA.get(b)
  if (!node)
    withA.set(
      b,
      (node = unwrap(a, b) ?? unwrap(b, a) ?? withTraits(combine(a, b) ?? combine(b, a) ?? NEVER_NODE, a, b)),
    )
  return node
}

/** Moves the intersection inside `a`, if `a` only wraps or chooses between other nodes. */
function unwrap(a: Node, b: Node): Node | undefined {
  const around = (shape: Shape, other: Node): Node =>
    createNode(shape, () => a.children().map((child) => intersect(child, other)))
  switch (a.kind) {
    case 'lazy':
      return around({ kind: 'lazy', source: a.source }, b)
    case 'default':
      return around({ kind: 'default', value: a.value, side: a.side }, b)
    case 'union':
      return b.kind === 'optional' || b.kind === 'nullable'
        ? undefined
        : around({ kind: 'union', discriminator: a.discriminator }, b)
    case 'intersection':
      return intersect(intersect(childOf(a), childOf(a, 1)), b)
    case 'optional':
    case 'nullable':
      if (b.kind === a.kind) return around({ kind: a.kind }, childOf(b))
      if (b.kind === 'optional') return intersect(a, childOf(b))
      return allowsEmpty(b, a.kind === 'optional' ? undefined : null)
        ? around({ kind: a.kind }, b)
        : intersect(childOf(a), b)
    case 'catch':
    case 'pipe':
      return intersect(childOf(a), b)
    default:
      expectKind<SingleKind | HolderKind | 'unreadable'>(a.kind)
      return undefined
  }
}

function allowsEmpty(node: Node, empty: null | undefined): boolean {
  return node.kind === 'union'
    ? node.children().some((branch) => allowsEmpty(branch, empty))
    : admits(node, empty) === true
}

function withTraits(node: Node, a: Node, b: Node): Node {
  // Each side of an object sees the other's keys, so only the whole intersection can judge it.
  const isKeyed = node.kind === 'object' || node.kind === 'record'
  return {
    ...node,
    validators: isKeyed ? [] : [...a.validators, ...b.validators],
    aliases: [...a.aliases, ...b.aliases],
    opaque: a.opaque || b.opaque,
    clues: [...a.clues, ...b.clues],
    refinements: [...a.refinements, ...b.refinements],
    examples: isKeyed ? undefined : (a.examples ?? b.examples),
    description: a.description ?? b.description,
  }
}

function combine(a: Node, b: Node): Node | undefined {
  if (b.kind === 'any' || a.kind === 'unreadable') return a
  if (a.kind === 'choice') return { ...a, values: a.values.filter((value) => admits(b, value)) }
  if (a.kind === 'string' && b.kind === 'string')
    return createNode({ kind: 'string', rules: bothTexts(a.rules, b.rules) })
  if (a.kind === 'number' && b.kind === 'number') return { ...a, rules: bothNumbers(a.rules, b.rules) }
  if (a.kind === 'bigint' && b.kind === 'bigint') return { ...a, rules: bothBigInts(a.rules, b.rules) }
  if (a.kind === 'date' && b.kind === 'date') return { ...a, rules: bothBounds(a.rules, b.rules) }
  if (a.kind === 'object' && (b.kind === 'object' || b.kind === 'record')) return combineKeyed(a, b)
  if (a.kind === 'tuple' && (b.kind === 'tuple' || b.kind === 'array')) return combineIndexed(a, b)
  if (a.kind === 'file' && b.kind === 'file') {
    const mimeTypes = a.mimeTypes?.filter((type) => b.mimeTypes?.includes(type) ?? true) ?? b.mimeTypes
    return { ...a, size: bothBounds(a.size, b.size), mimeTypes }
  }
  if (a.kind !== b.kind) return undefined
  if (a.kind === 'record' && a.loose) return b
  if (!('size' in a && 'size' in b)) return a
  if (b.kind === 'record' && b.loose) return a
  const { children } = createNode({ kind: 'any' }, () =>
    a.children().map((child, i) => intersect(child, childOf(b, i))),
  )
  return { ...a, size: bothBounds(a.size, b.size), children }
}

function combineKeyed(a: Node<'object'>, b: Node<'object' | 'record'>): Node {
  const keys = b.kind === 'object' ? [...new Set([...a.keys, ...b.keys])] : a.keys
  const restOf = (node: typeof b): Node | undefined =>
    node.kind === 'record' ? childOf(node, 1) : node.children()[node.keys.length]
  const keeps = b.kind === 'record' || a.unknownKeys === 'keep' || b.unknownKeys === 'keep'
  return createNode({ kind: 'object', keys, unknownKeys: keeps ? 'keep' : 'strip' }, () => {
    const lookups = [a, b].map((side) => {
      if (side.kind === 'record') {
        return (key: PropertyKey) => (admits(childOf(side), key) === false ? ANY_NODE : childOf(side, 1))
      }
      const fields = Object.fromEntries(side.keys.map((key, i) => [key, childOf(side, i)]))
      return (key: PropertyKey) => (getOwn(fields, key) as Node | undefined) ?? asCatchall(restOf(side))
    })
    const fields = keys.map((key) => lookups.map((lookup) => lookup(key)).reduce(intersect))
    return keeps ? [...fields, intersect(restOf(a) ?? ANY_NODE, restOf(b) ?? ANY_NODE)] : fields
  })
}

/** A catchall binds a key only if it is present. */
function asCatchall(rest: Node | undefined): Node {
  return !rest || (rest.kind === 'any' && !rest.opaque)
    ? ANY_NODE
    : createNode({ kind: 'optional' }, () => [rest])
}

function combineIndexed(a: Node<'tuple'>, b: Node<'tuple' | 'array'>): Node {
  const length = Math.max(a.length, b.kind === 'tuple' ? b.length : 0)
  const at = (node: typeof b, i: number): Node | undefined =>
    node.children()[node.kind === 'tuple' ? Math.min(i, node.length) : 0]
  return createNode({ kind: 'tuple', length }, () => {
    const count = at(a, length) && at(b, length) ? length + 1 : length
    return Array.from({ length: count }, (_, i) => intersect(at(a, i) ?? NEVER_NODE, at(b, i) ?? NEVER_NODE))
  })
}
