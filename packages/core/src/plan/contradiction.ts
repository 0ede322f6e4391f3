import { planBigInt } from '../generate/bigint'
import { acceptsNumber, planNumber } from '../generate/number'
import { expectKind, type HolderKind, type IndirectKind } from '../schema/kinds'
import type { Node } from '../schema/node'
import type { Bounds, NumberRules } from '../schema/rules'

/** The contradiction in `z.never()`, which unlike the others is meant. */
export const ALLOWS_NO_VALUE = 'the schema allows no value.'

/** Why no value can satisfy the node's own checks, if that is plain to see. */
export function contradictionIn(node: Node): string | undefined {
  switch (node.kind) {
    case 'choice':
      return node.values.length === 0 ? ALLOWS_NO_VALUE : undefined
    case 'string':
      return crossed('length', node.rules)
    case 'date':
      return node.rules.min <= node.rules.max ? undefined : 'its earliest date is after its latest.'
    case 'number':
      return admitsAnEdge(node.rules) || planNumber(node.rules)
        ? undefined
        : noNumber(node.rules.integer ? 'integer' : 'number', node.rules)
    case 'bigint':
      return planBigInt(node.rules) ? undefined : noNumber('bigint', node.rules)
    case 'file':
      return node.mimeTypes?.length === 0 ? 'it allows no MIME type.' : crossed('size', node.size)
    default:
      expectKind<HolderKind | IndirectKind | 'symbol' | 'any' | 'function'>(node.kind)
      return 'size' in node ? crossed('size', node.size) : undefined
  }
}

/** A quick proof that most rules leave a number. */
function admitsAnEdge(rules: NumberRules): boolean {
  return rules.steps.length === 0 && acceptsNumber(rules, Math.max(rules.min, Math.min(rules.max, 1)))
}

function crossed(measure: string, { min, max }: Bounds): string | undefined {
  return min > max ? `its minimum ${measure} (${min}) is above its maximum (${max}).` : undefined
}

function noNumber(type: string, rules: Node<'number' | 'bigint'>['rules']): string {
  const multiple = rules.steps.length > 0 ? ` that is a multiple of ${rules.steps.join(' and ')}` : ''
  return `no ${type}${multiple} lies between its minimum (${rules.min ?? -Infinity}) and its maximum (${rules.max ?? Infinity}).`
}
