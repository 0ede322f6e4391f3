import { expectKind, type SingleKind } from '../schema/kinds'
import type { Node } from '../schema/node'
import { contradictionIn } from './contradiction'

/** The smallest value that a node allows. Both figures are `Infinity` where it allows none. */
export interface Least {
  /** How many values it holds. A long string counts as several. */
  readonly size: number
  /** How deeply they nest. */
  readonly height: number
}

export const IMPOSSIBLE: Least = { size: Infinity, height: Infinity }
const SINGLE: Least = { size: 1, height: 0 }

const CHARACTERS_PER_VALUE = 20
/** Keeps a huge size apart from an impossible one. */
const HUGE = 1e18

/** The smallest value of `node`, given those of its edges. */
export function leastOf(node: Node, edges: readonly Least[]): Least {
  if (contradictionIn(node) !== undefined) return IMPOSSIBLE
  switch (node.kind) {
    case 'string':
      return { size: 1 + Math.min(HUGE, Math.floor(node.rules.min / CHARACTERS_PER_VALUE)), height: 0 }
    case 'object':
      return holding(edges.slice(0, node.keys.length), 1)
    case 'tuple':
      return holding(edges.slice(0, node.length), 1)
    case 'array':
    case 'set':
    case 'map':
    case 'record':
      return holding(node.size.min > 0 ? edges : [], Math.min(HUGE, node.size.min))
    case 'union':
      return edges.reduce(
        (a, b) => ({ size: Math.min(a.size, b.size), height: Math.min(a.height, b.height) }),
        IMPOSSIBLE,
      )
    case 'default':
    case 'catch':
    case 'lazy':
    case 'intersection':
    case 'pipe':
    case 'promise':
      return edges[0] ?? SINGLE
    default:
      expectKind<SingleKind | 'optional' | 'nullable' | 'unreadable'>(node.kind)
      return SINGLE
  }
}

function holding(parts: readonly Least[], copies: number): Least {
  let size = 0
  let height = 0
  for (const part of parts) {
    size += part.size
    height = Math.max(height, part.height)
  }
  return size === Infinity ? IMPOSSIBLE : { size: Math.min(HUGE, 1 + copies * size), height: height + 1 }
}
