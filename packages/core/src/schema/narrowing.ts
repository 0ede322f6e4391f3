// Checks that every library has. Each gives the narrowed node, or `undefined` if it is not about such a node.
import { changed, type Node } from './node'
import { bothBigInts, bothBounds, bothNumbers, bothTexts, type NumberRules, type TextRules } from './rules'

export function withTextRules(node: Node, rules: Partial<TextRules>): Node | undefined {
  return node.kind === 'string' ? changed(node, { rules: bothTexts(node.rules, rules) }) : undefined
}

export function withNumberRules(node: Node, rules: Partial<NumberRules>): Node | undefined {
  return node.kind === 'number' ? changed(node, { rules: bothNumbers(node.rules, rules) }) : undefined
}

/** A number, bigint or date with a bound on its value. */
export function bounded(node: Node, end: 'min' | 'max', value: unknown, inclusive = true): Node | undefined {
  const inward = inclusive ? 0 : end === 'min' ? 1 : -1
  if (node.kind === 'number')
    return withNumberRules(node, { [end]: Number(value), [`${end}Exclusive`]: !inclusive })
  if (node.kind === 'date')
    return changed(node, { rules: bothBounds(node.rules, { [end]: Number(value) + inward }) })
  if (node.kind !== 'bigint' || !(typeof value === 'bigint' || Number.isInteger(value))) return undefined
  return changed(node, {
    rules: bothBigInts(node.rules, { [end]: BigInt(value as bigint) + BigInt(inward) }),
  })
}

/** A number or bigint that is a multiple of `step`. */
export function stepped(node: Node, step: unknown): Node | undefined {
  if (node.kind !== 'bigint') return withNumberRules(node, { steps: [Number(step)] })
  if (typeof step !== 'bigint') return undefined
  return changed(node, { rules: bothBigInts(node.rules, { steps: [step] }) })
}
