import { intersect } from '../plan/intersect'
import { ANY_NODE, childOf, isWrapper, type Node } from '../schema/node'

/** What a node may put out, with its wrappers and unions taken apart. */
export interface OutputForms {
  /** No wrapper, union, intersection or pipe is among them. */
  readonly forms: readonly Node[]
  /** Whether it may be `null`. No form stands for that. */
  readonly nullable: boolean
  /** Whether its input may be left out. No form stands for `undefined`. */
  readonly omittable: boolean
}

/** Ends a chain of wrappers and unions that builds a new schema at each level. */
const MAX_NODES = 2000

export function outputFormsOf(root: Node): OutputForms {
  const seen = new Set<Node>()
  const found = { forms: [] as Node[], nullable: false, omittable: false }
  const visit = (node: Node): void => {
    if (seen.has(node) || seen.size >= MAX_NODES) return
    seen.add(node)
    found.nullable ||= node.kind === 'nullable'
    found.omittable ||= node.kind === 'optional' || node.kind === 'default' || node.kind === 'catch'
    if (isWrapper(node) || node.kind === 'union') node.children().forEach(visit)
    else if (node.kind === 'intersection') visit(intersect(childOf(node), childOf(node, 1)))
    else if (node.kind === 'pipe') {
      found.omittable ||= ['optional', 'default'].includes(childOf(node).kind)
      visit(farSideOf(node))
    } else if (node.kind === 'choice') {
      found.nullable ||= node.values.includes(null)
      found.omittable ||= node.values.includes(undefined)
      const values = node.values.filter((value) => value !== null && value !== undefined)
      if (values.length > 0) found.forms.push({ ...node, values })
    } else found.forms.push(node)
  }
  visit(root)
  return found
}

/** Nothing says what a bare transform returns. */
function farSideOf(pipe: Node<'pipe'>): Node {
  const [near, far] = pipe.children() as [Node, Node?]
  if (!far) return ANY_NODE
  return !pipe.transforms && near.kind === far.kind && far.kind !== 'pipe' ? intersect(near, far) : far
}
