import { show } from '../base/show'
import { changed, childOf, createNode, isWrapper, type Node } from './node'
import { threwWhenRead, type Read } from './shapes'

/** Turns the schemas of one library into nodes. Nothing beyond a reader knows which library that was. */
export interface Reader {
  /** Goes by tags and never by `instanceof`, since an app may hold several copies of a library. */
  recognises(value: object): boolean
  /**
   * The node of a schema that it recognises, whose last validator is the schema's own. `read` gives the nodes of
   * the schemas inside. What it throws is refused where the schema is drawn.
   */
  read(schema: object, read: Read): Node
  /** Whether `schema` is `original` with a description, in a library that keeps no link between the two. */
  isDescribedCopy?(schema: unknown, original: unknown): boolean
}

/** Several readers as one. The first that recognises a schema reads it. */
export class Readers {
  /** Gives the node of a schema, the same each time. */
  readonly read: Read = this.afresh()

  constructor(private readonly readers: readonly Reader[]) {}

  isSchema(value: unknown): value is object {
    return this.readerOf(value) !== undefined
  }

  isDescribedCopy(schema: unknown, original: unknown): boolean {
    return this.readerOf(schema)?.isDescribedCopy?.(schema, original) === true
  }

  /** As `read`, with nodes of its own. What cannot be read is refused where it is drawn. */
  afresh(): Read {
    const nodes = new WeakMap<object, Node>()
    const read: Read = (schema) => {
      let node = nodes.get(schema as object)
      if (node) return node
      const reader = this.readerOf(schema)
      if (!reader) return createNode({ kind: 'unreadable', reason: notASchema(schema) })
      try {
        const own = withExamplesInside(reader.read(schema as object, read))
        node = own.aliases[0] === schema ? own : changed(own, { aliases: [schema, ...own.aliases] })
      } catch (error) {
        return threwWhenRead(error)
      }
      nodes.set(schema as object, node)
      return node
    }
    return read
  }

  private readerOf(value: unknown): Reader | undefined {
    return Object(value) === value ? this.readers.find((each) => each.recognises(value as object)) : undefined
  }
}

/** A sentence about something that stands where a schema should. */
export function notASchema(value: unknown): string {
  return `Expected a Zod schema or another Standard Schema, but got ${show(value)}.`
}

/** Examples move inside a wrapper, so that absence and defaults are settled before them. */
function withExamplesInside(node: Node): Node {
  const { examples } = node
  if (!examples || !isWrapper(node) || node.kind === 'lazy') return node
  const inner = [withExamplesInside({ ...childOf(node), examples })]
  return changed(node, { examples: undefined, children: () => inner })
}
