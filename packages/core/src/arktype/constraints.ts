import { bounded, stepped, withNumberRules, withTextRules } from '../schema/narrowing'
import { refined, withRefinement, withTypeCheck, type Node } from '../schema/node'
import { sized } from '../schema/shapes'
import { keywordOf } from './keywords'
import type { Ark, Constraint } from './schema'

/** `number.safe` and `number.epoch` have bounds this wide, which no author chose. */
const WIDEST_DATE = 8.64e15

/** What a narrow is handed outside a parse. What it reports is left to the real one. */
const QUIET_CONTEXT = { path: [], reject: () => false, mustBe: () => false, error: () => false }

type Narrow = (node: Node, constraint: Constraint) => Node | undefined

const bound =
  (end: 'min' | 'max'): Narrow =>
  (node, { rule, exclusive }) =>
    typeof rule === 'number' && rule * (end === 'min' ? -1 : 1) >= WIDEST_DATE
      ? withNumberRules(node, { range: end === 'min' ? [rule, Infinity] : [-Infinity, rule] })
      : bounded(node, end, rule, !exclusive)

const CONSTRAINTS: Record<string, Narrow> = {
  min: bound('min'),
  max: bound('max'),
  after: bound('min'),
  before: bound('max'),
  divisor: (node, { rule }) => (rule === 1 ? withNumberRules(node, { integer: true }) : stepped(node, rule)),
  minLength: (node, { rule }) => sized(node, { min: rule as number }),
  maxLength: (node, { rule }) => sized(node, { max: rule as number }),
  exactLength: (node, { rule }) => sized(node, { min: rule as number, max: rule as number }),
  pattern(node, { rule, flags, meta }) {
    const pattern = new RegExp(rule as string, flags)
    const { format, usual } = keywordOf(meta)
    return withTextRules(
      node,
      format ? { formats: [{ ...format, pattern }] } : { patterns: [pattern], usual },
    )
  },
  predicate(node, { predicate, meta }) {
    const { format } = keywordOf(meta)
    const hasFormat = node.kind === 'string' && node.rules.formats.length > 0
    const hinted = (format && !hasFormat && withTextRules(node, { formats: [format] })) || node
    const run = (value: unknown): unknown => predicate(value, QUIET_CONTEXT)
    return withRefinement(withTypeCheck(hinted, run), predicate, run)
  },
}

/** `base`, with the constraints of an intersection. One that we cannot read is left to the search. */
export function withConstraints(base: Node, { inner, meta }: Ark): Node {
  let node = base
  for (const [kind, given] of Object.entries(inner)) {
    if (kind === 'domain' || kind === 'proto' || kind === 'structure') continue
    for (const constraint of [given].flat() as Constraint[])
      node = CONSTRAINTS[kind]?.(node, constraint) ?? refined(node)
  }
  const { usual } = keywordOf(meta)
  return (usual && withTextRules(node, { usual })) ?? node
}
