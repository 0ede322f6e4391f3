import type { Random } from '../base/random/random'
import { expectKind, type HolderKind, type IndirectKind } from '../schema/kinds'
import type { Node } from '../schema/node'
import { admits } from './admits'
import { bigIntEdges } from './bigint'
import { DAY, drawInstant, YEAR } from './date'
import { numberEdges, planNumber } from './number'
import { textPlanOf } from './text/plan-cache'

const ROUND_NUMBERS = [
  0, 1, 2, 3, 4, 5, 10, 100, -1, 6, 7, 8, 12, 16, 20, 24, 25, 30, 50, 60, 64, 0.5, 0.25, 360, 1000, 1024,
]
const LARGE_NUMBERS = [-10, -100, 1e4, 1e5, 1e6, 1e9, 1e12]
/** The far future comes first, so that what passes "after today" now passes in years to come too. */
const DAYS_FROM_NOW = [
  20 * 365,
  -30 * 365,
  30,
  -30,
  1,
  -1,
  0,
  365,
  2 * 365,
  5 * 365,
  -5 * 365,
  -70 * 365,
  100 * 365,
]

/** Values that a check is likely to single out: bounds, zero, round numbers, past and future. */
export function notableValues(node: Node, refDate: number): unknown[] {
  return candidates(node, refDate).filter((value) => value !== undefined && admits(node, value))
}

/** A value from a wider spread than a field's name would give, or `undefined` to draw as usual. */
export function wideValue(node: Node, random: Random, refDate: number): unknown {
  if (node.kind === 'choice') return undefined
  if (node.kind !== 'string' && random.chance(0.35)) {
    const notable = notableValues(node, refDate)
    if (notable.length > 0)
      return notable[Math.min(random.below(notable.length), random.below(notable.length))]
  }
  const now = refDate + random.pick([0, 0, 0, 1, -1, 5, -5, 20, -30]) * YEAR
  switch (node.kind) {
    case 'number': {
      const max = random.pick([1, 5, 10, 10, 100, 100, 1000, 1e4, 1e6])
      const range = { min: random.chance(0.15) ? -max : 0, max, decimals: random.pick([0, 0, 0, 1, 2]) }
      return planNumber(node.rules, range)?.(random)
    }
    case 'date': {
      const span = random.pick([DAY, 7 * DAY, 30 * DAY, YEAR])
      return new Date(drawInstant(random, node.rules, now - span, now + span))
    }
    case 'string':
      return random.chance(0.5) ? textPlanOf(node.rules).draw(random, now) : undefined
    default:
      expectKind<HolderKind | IndirectKind | 'bigint' | 'symbol' | 'file' | 'any' | 'function'>(node.kind)
      return undefined
  }
}

function candidates(node: Node, refDate: number): readonly unknown[] {
  switch (node.kind) {
    case 'choice':
      return node.values
    case 'number': {
      const { lowest, highest } = numberEdges(node.rules)
      return [lowest, highest, ...ROUND_NUMBERS, ...LARGE_NUMBERS]
    }
    case 'bigint': {
      const { lowest, highest } = bigIntEdges(node.rules)
      return [lowest, highest, ...[...ROUND_NUMBERS, ...LARGE_NUMBERS].filter(Number.isInteger).map(BigInt)]
    }
    case 'date':
      return [...DAYS_FROM_NOW.map((days) => refDate + days * DAY), node.rules.min, node.rules.max].map(
        (time) => new Date(time),
      )
    case 'any':
      return [1, true, 0, false, null, [], {}, -1, 0.5, 1n]
    default:
      expectKind<HolderKind | IndirectKind | 'string' | 'symbol' | 'file' | 'function'>(node.kind)
      return []
  }
}
