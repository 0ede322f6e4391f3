import { ANY_NODE, createNode, withRefinement, withTypeCheck, type Node } from '../schema/node'
import { ANY_DATE, ANY_SIZE } from '../schema/rules'

export type Class = abstract new (...args: never[]) => unknown

export const DATE_NODE: Node = /* @__PURE__ */ createNode({ kind: 'date', rules: ANY_DATE })
export const FILE_NODE: Node = /* @__PURE__ */ createNode({
  kind: 'file',
  size: ANY_SIZE,
  mimeTypes: undefined,
})

/** A value of which only `check` says anything. `clue` is text to take hints from. */
export function customOf(check: (value: unknown) => unknown, clue: unknown = check): Node {
  return withRefinement(withTypeCheck(ANY_NODE, check), clue, check)
}

/** An instance of `type`. */
export function instanceOf(type: Class): Node {
  const isBuiltIn = (globalThis as Record<string, unknown>)[type.name] === type
  if (isBuiltIn && type.name === 'Date') return DATE_NODE
  if (isBuiltIn && (type.name === 'File' || type.name === 'Blob')) return FILE_NODE
  return customOf((value) => value instanceof type, `instanceof ${type.name}`)
}
