import { isDate } from '../base/plain'
import { expectKind, type HolderKind, type IndirectKind } from '../schema/kinds'
import type { Node } from '../schema/node'
import { isWithin } from '../schema/rules'
import { acceptsBigInt } from './bigint'
import { isFile } from './files'
import { acceptsNumber } from './number'
import { textPlanOf } from './text/plan-cache'

/**
 * Whether a single value passes the node's type and readable checks, without running user code.
 * `undefined` for a node that holds other nodes.
 */
export function admits(node: Node, value: unknown): boolean | undefined {
  switch (node.kind) {
    case 'string':
      return typeof value === 'string' && textPlanOf(node.rules).accepts(value)
    case 'number':
      return typeof value === 'number' && acceptsNumber(node.rules, value)
    case 'bigint':
      return typeof value === 'bigint' && acceptsBigInt(node.rules, value)
    case 'date':
      return isDate(value) && value.getTime() >= node.rules.min && value.getTime() <= node.rules.max
    case 'choice':
      return node.values.includes(value)
    case 'symbol':
    case 'function':
      return typeof value === node.kind
    case 'file':
      return (
        isFile(value) && isWithin(value.size, node.size) && (node.mimeTypes?.includes(value.type) ?? true)
      )
    case 'any':
      return true
    default:
      expectKind<HolderKind | IndirectKind>(node.kind)
      return undefined
  }
}
