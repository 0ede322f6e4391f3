import type { Reach } from '../base/copy'
import { childOf, type Node } from '../schema/node'
import { takesAnything, transforms } from './edges'

/** What a parse might do to an input, at a node or beneath it. */
export interface Hazards {
  /** Whether it may accept a stated value and yet lose it: by a `.catch()`, or by stripping its key. */
  readonly mayDrop: boolean
  /** Whether it hands on an object of the input itself, where it would otherwise build a new one. */
  readonly passesObjects: boolean
  /** Set if user code gets such an object, and might change it. Says how much must be copied first. */
  readonly exposes: Reach
}

/** The hazards of `nodes`, which lead to each other and to nodes with the hazards `beneath`. */
export function hazardsOf(nodes: readonly Node[], beneath: readonly Hazards[]): Hazards {
  const passesObjects = beneath.some((part) => part.passesObjects) || nodes.some(passesOwnObject)
  const isChanged =
    beneath.some((part) => part.exposes === 'all') || (passesObjects && nodes.some(changesValues))
  // A refinement is less likely to change a value, and a Map that it checks should stay the same Map.
  const isRead = beneath.some((part) => part.exposes) || (passesObjects && nodes.some((node) => node.opaque))
  return {
    mayDrop: beneath.some((part) => part.mayDrop) || nodes.some(mayDrop),
    passesObjects,
    exposes: isChanged ? 'all' : isRead && 'dates',
  }
}

function passesOwnObject(node: Node): boolean {
  return node.kind === 'any' || node.kind === 'date' || (node.kind === 'record' && node.loose)
}

function changesValues(node: Node): boolean {
  if (node.kind === 'intersection') return node.children().some(transforms)
  return node.kind === 'pipe' && node.transforms
}

function mayDrop(node: Node): boolean {
  // A document's schemas strip nothing, whichever branch takes the value.
  if (node.kind === 'union') return node.discriminator === undefined && !node.origin
  if (node.kind === 'pipe') return node.children().length > 1 && takesAnything(childOf(node))
  return node.kind === 'catch' || node.kind === 'intersection'
}
