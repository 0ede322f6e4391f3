import { changed, type Node } from './node'

/** What an author says of a schema, under the names that JSON Schema and OpenAPI use. */
export interface Annotations {
  readonly id?: unknown
  readonly title?: unknown
  readonly description?: unknown
  readonly readOnly?: unknown
  readonly writeOnly?: unknown
  readonly examples?: unknown
  /** OpenAPI 3.0 has one, where JSON Schema has a list. */
  readonly example?: unknown
}

const text = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined)

/** `node`, with whichever of `annotations` are stated. */
export function annotated(node: Node, annotations: Annotations | undefined): Node {
  if (!annotations) return node
  const { id, title, description, readOnly, writeOnly, examples, example } = annotations
  const single = example === undefined ? node.examples : [example]
  return changed(node, {
    name: text(id) ?? node.name,
    readOnly: readOnly === true || node.readOnly,
    writeOnly: writeOnly === true || node.writeOnly,
    title: text(title) ?? text(id) ?? node.title,
    description: text(description) ?? node.description,
    examples: Array.isArray(examples) && examples.length > 0 ? examples : single,
  })
}
