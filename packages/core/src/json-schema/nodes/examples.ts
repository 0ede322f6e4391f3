import { lazy } from '../../base/lazy'
import { getOwn } from '../../base/plain'
import { changed, isWrapper, type Node } from '../../schema/node'

/** Far deeper than any example that a person wrote. */
const MAX_DEPTH = 16

/** `node` with examples, whose parts also become the examples of the fields and items that have none. */
export function withExamples(node: Node, given: readonly unknown[], depth = 0): Node {
  const examples = given.filter((example) => example !== undefined && example !== null)
  if (examples.length === 0 || depth > MAX_DEPTH) return node
  const handDown = (partsAt: (index: number) => readonly unknown[]): Node['children'] =>
    lazy(() =>
      node
        .children()
        .map((child, i) => (child.examples ? child : withExamples(child, partsAt(i), depth + 1))),
    )
  if (isWrapper(node)) return changed(node, { children: handDown(() => examples) })
  // The schema of another library keeps its own.
  if (!node.origin) return node
  if (node.kind === 'array')
    return changed(node, { examples, children: handDown(() => examples.filter(Array.isArray).flat()) })
  if (node.kind !== 'object') return changed(node, { examples })
  const { keys } = node
  const partsAt = (i: number): unknown[] =>
    keys.slice(i, i + 1).flatMap((key) => examples.map((each) => getOwn(each, key)))
  return changed(node, { examples, children: handDown(partsAt) })
}
