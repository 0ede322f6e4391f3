import { isPlain } from '../../base/plain'
import { createNode, type Node } from '../../schema/node'
import { ANY_NUMBER, ANY_TEXT, bothNumbers, bothTexts, type NumberRules } from '../../schema/rules'
import { TEXT_FORMATS } from '../formats'
import type { Subschema } from '../subschema'

export function textNode({ rules: all }: Subschema): Node {
  let rules = ANY_TEXT
  for (const { text } of all)
    if (text)
      rules = bothTexts(rules, { min: text.min, max: text.max, patterns: text.pattern && [text.pattern] })
  // A mere hint yields to any stated rule that it might contradict.
  const takesHint = rules.patterns.length === 0 && rules.min <= 1 && rules.max >= 200
  for (const name of new Set(all.map(({ format }) => format))) {
    const format = TEXT_FORMATS.get(name)
    if (format && (format.test || takesHint || name === 'binary')) rules = bothTexts(rules, format.drawn)
  }
  return createNode({ kind: 'string', rules })
}

export function numberNode(schema: Subschema): Node {
  return createNode({ kind: 'number', rules: numberRulesOf(schema) })
}

export function bigIntNode(schema: Subschema): Node {
  const { min, max, minExclusive, maxExclusive, steps } = numberRulesOf(schema)
  const whole = (bound: number): bigint | undefined => (Number.isFinite(bound) ? BigInt(bound) : undefined)
  const rules = {
    min: whole(minExclusive ? Math.floor(min) + 1 : Math.ceil(min)),
    max: whole(maxExclusive ? Math.ceil(max) - 1 : Math.floor(max)),
    steps: steps.filter(Number.isInteger).map(BigInt),
    range: undefined,
  }
  return createNode({ kind: 'bigint', rules })
}

export function dateNode(schema: Subschema): Node {
  const { min, max } = numberRulesOf(schema)
  return createNode({ kind: 'date', rules: { min, max } })
}

/** The nodes of listed values. An object or array is spelt out, so that no mock shares it with the document. */
export function literalNodes(values: readonly unknown[]): Node[] {
  const singles = [...new Set(values.filter((value) => !isPlain(value) && !Array.isArray(value)))]
  const partsOf = (parts: unknown[]) => () => parts.flatMap((part) => literalNodes([part]))
  const containers = values.flatMap((value) => {
    if (Array.isArray(value)) return createNode({ kind: 'tuple', length: value.length }, partsOf(value))
    if (!isPlain(value)) return []
    return createNode(
      { kind: 'object', keys: Object.keys(value), unknownKeys: 'reject' },
      partsOf(Object.values(value)),
    )
  })
  return singles.length > 0 ? [createNode({ kind: 'choice', values: singles }), ...containers] : containers
}

function numberRulesOf({ rules }: Subschema): NumberRules {
  return rules.reduce((all, { number }) => (number ? bothNumbers(all, number) : all), ANY_NUMBER)
}
