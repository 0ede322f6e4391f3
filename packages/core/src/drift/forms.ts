import { memoized } from '../base/lazy'
import { isDate } from '../base/plain'
import { edgesOf } from '../plan/edges'
import { isWrapper, type Node } from '../schema/node'
import { choiceOf } from '../schema/shapes'

/** Ends a chain of wrappers that builds a new schema at each step. */
const MAX_LAYERS = 5000
const NULL = choiceOf(null)

/** The nodes that an input of `node` may be of, with no wrapper, union, intersection or pipe among them. */
export const formsOf: (node: Node) => readonly Node[] = memoized((node) =>
  layersOf(node).filter((layer) => layer.kind !== 'union' && !holdsOne(layer)),
)

/** The forms of a node, and every node on the way to them. */
const layersOf: (node: Node) => readonly Node[] = memoized((root) => {
  const seen = new Set<Node>()
  const visit = (node: Node): void => {
    if (seen.has(node) || seen.size > MAX_LAYERS) return
    seen.add(node)
    if (node.kind === 'union') edgesOf(node).forEach(visit)
    else if (holdsOne(node)) visit(edgesOf(node)[0] as Node)
    if (node.kind === 'nullable') visit(NULL)
  }
  visit(root)
  return [...seen]
})

/** Whether the node is optional, which one with a default is not: a mock always has that. */
export function allowsAbsence(node: Node): boolean {
  return layersOf(node).some(
    (layer) => layer.kind === 'optional' || (layer.kind === 'choice' && layer.values.includes(undefined)),
  )
}

export function allowsNull(node: Node): boolean {
  return formsOf(node).some((form) => form.kind === 'choice' && form.values.includes(null))
}

/** Whether the node's input is that of its first edge. */
export function holdsOne(node: Node): boolean {
  return isWrapper(node) || node.kind === 'pipe' || node.kind === 'intersection'
}

/** Whether `value` has fields, as an object of JSON does. */
export function isKeyed(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]'
}

/** Whether `value` is of the form's type, whatever its checks say. */
export function hasTypeOf(form: Node, value: unknown): boolean {
  switch (form.kind) {
    case 'object':
    case 'record':
      return isKeyed(value)
    case 'array':
    case 'tuple':
      return Array.isArray(value)
    case 'date':
      return isDate(value)
    case 'choice':
      return form.values.includes(value)
    default:
      return form.kind === 'any' || form.kind === typeof value
  }
}

/** The node of one of an object's own keys. */
export function fieldOf(form: Node, key: string): Node | undefined {
  return form.kind === 'object' ? fieldsOf(form).get(key) : undefined
}

const fieldsOf = memoized(
  (form: Node<'object'>) => new Map(form.keys.map((key, i) => [key, form.children()[i] as Node])),
)
