import { sourceOf } from '../base/source'
import { changed, createNode, type Node } from './node'
import { bothBounds, bothTexts, type Bounds } from './rules'

/** Reads a child schema. */
export type Read = (schema: unknown) => Node

/** A node that allows exactly these values. */
export function choiceOf(...values: unknown[]): Node {
  return createNode({ kind: 'choice', values })
}

/** The values of an enum, without the reverse entries that TypeScript adds to a numeric one. */
export function enumOf(entries: Record<string, unknown>): Node {
  const numbers = new Set(
    Object.values(entries)
      .filter((value) => typeof value === 'number')
      .map(String),
  )
  const values = Object.keys(entries)
    .filter((key) => !numbers.has(key))
    .map((key) => entries[key])
  return createNode({ kind: 'choice', values: [...new Set(values)] })
}

/** An object node. `catchall` is the schema of unknown keys, where they are kept. */
export function objectOf(
  shape: Record<PropertyKey, unknown>,
  unknownKeys: Node<'object'>['unknownKeys'],
  catchall: () => Node,
  read: Read,
): Node {
  const keys = [...Object.keys(shape), ...Object.getOwnPropertySymbols(shape)]
  return createNode({ kind: 'object', keys, unknownKeys }, () => {
    const fields = keys.map((key) => readLater(() => shape[key], read))
    return unknownKeys === 'keep' ? [...fields, catchall()] : fields
  })
}

/** A tuple node, with or without a rest. */
export function tupleOf(items: readonly unknown[], rest: unknown, read: Read): Node {
  return createNode({ kind: 'tuple', length: items.length }, () =>
    (rest ? [...items, rest] : items).map(read),
  )
}

/** A lazy node. */
export function lazyOf(getter: () => unknown, read: Read): Node {
  return createNode({ kind: 'lazy', source: sourceOf(getter) }, () => [readLater(getter, read)])
}

/** `node` with narrower bounds on its size, if it has one. */
export function sized(node: Node, bounds: Partial<Bounds>): Node | undefined {
  if (node.kind === 'string') return changed(node, { rules: bothTexts(node.rules, bounds) })
  return 'size' in node ? changed(node, { size: bothBounds(node.size, bounds) }) : undefined
}

/** A node for a schema whose getter threw. */
export function threwWhenRead(error: unknown): Node {
  return createNode({ kind: 'unreadable', reason: `Reading the schema threw ${String(error)}.` })
}

function readLater(getter: () => unknown, read: Read): Node {
  try {
    return read(getter())
  } catch (error) {
    return threwWhenRead(error)
  }
}
