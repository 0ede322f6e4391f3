import { show } from '../base/show'
import { changed, childOf, createNode, isWrapper, type Node } from '../schema/node'
import { threwWhenRead, type Read } from '../schema/shapes'
import { catchGuards } from './catch-guards'
import { ZodValidator, type Parser } from './validator'
import { isZod3, readZod3, type Zod3 } from './zod3'
import { isZod4, readZod4 } from './zod4'

/** Whether `value` is a schema of any Zod that we read. Goes by tags, since Zod copies coexist. */
export function isSchema(value: unknown): value is Parser {
  // Zod 4 binds a method when it is first read, and most fields are never parsed alone.
  return (
    Object(value) === value &&
    'safeParse' in (value as object) &&
    (isZod4(value as object) || isZod3(value as object))
  )
}

/** A function that gives the node of a schema, the same each time. What cannot be read is refused where it is drawn. */
export function createReader(): Read {
  const nodes = new WeakMap<object, Node>()
  return function read(schema) {
    let node = nodes.get(schema as object)
    if (node) return node
    if (!isSchema(schema)) {
      return createNode({ kind: 'unreadable', reason: `Expected a Zod schema, but got ${show(schema)}.` })
    }
    try {
      const bare = isZod4(schema) ? readZod4(schema, read) : readZod3(schema as Parser & Zod3, read)
      node = changed(withExamplesInside(bare), {
        validators: [...catchGuards(bare), new ZodValidator(schema)],
        aliases: [schema, ...bare.aliases],
      })
    } catch (error) {
      return threwWhenRead(error)
    }
    nodes.set(schema, node)
    return node
  }
}

/** The reader whose nodes all schemas share. */
export const read: Read = createReader()

/** Examples move inside a wrapper, so that absence and defaults are settled before them. */
function withExamplesInside(node: Node): Node {
  const { examples } = node
  if (!examples || !isWrapper(node) || node.kind === 'lazy') return node
  const inner = [withExamplesInside({ ...childOf(node), examples })]
  return changed(node, { examples: undefined, children: () => inner })
}
