import { childOf, isWrapper, type Node } from '../schema/node'
import { intersect } from './intersect'

/**
 * The nodes that a node's value is drawn from. These are its children, except that an intersection
 * has its two sides combined, and a pipe has its source put before its sides.
 */
export function edgesOf(node: Node): readonly Node[] {
  if (node.kind === 'intersection') return [intersect(childOf(node), childOf(node, 1))]
  return node.kind === 'pipe' ? [sourceOf(node), ...node.children()] : node.children()
}

/** Whether a pipe takes any input, as `preprocess` does, so that only its far side says what to give it. */
export function takesAnything(node: Node): boolean {
  return node.kind === 'pipe' ? takesAnything(childOf(node)) : node.kind === 'any'
}

/** Whether the node, or one that it wraps, turns its input into something else. */
export function transforms(node: Node): boolean {
  if (node.kind === 'pipe') return node.transforms || node.children().some(transforms)
  return isWrapper(node) && node.kind !== 'lazy' && transforms(childOf(node))
}

/** The best first guess at a pipe's input. */
function sourceOf(pipe: Node<'pipe'>): Node {
  const [near, far] = pipe.children() as [Node, Node?]
  if (!far) return near
  if (takesAnything(near)) return far
  const isSameValue =
    !pipe.transforms && near.kind === far.kind && ['string', 'number', 'bigint', 'date'].includes(near.kind)
  if (!isSameValue) return near
  // The near side may rewrite the value (trim, for one), so the far side cannot judge the input.
  return { ...intersect(near, far), validators: near.validators, opaque: near.opaque }
}
