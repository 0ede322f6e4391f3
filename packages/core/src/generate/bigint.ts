import type { Random } from '../base/random/random'
import type { BigIntRules } from '../schema/rules'

const HUMAN_STEPS = 100_000n

interface Multiples {
  readonly step: bigint
  readonly first: bigint | undefined
  readonly last: bigint | undefined
}

/** Whether `value` satisfies the rules. */
export function acceptsBigInt(rules: BigIntRules, value: bigint): boolean {
  const { step, first, last } = multiplesOf(rules)
  return (
    step > 0n &&
    value % step === 0n &&
    value / step >= (first ?? value / step) &&
    value / step <= (last ?? value / step)
  )
}

/** Prepares to draw bigints of human size that satisfy `rules`. `undefined` when none fits. */
export function planBigInt(rules: BigIntRules): ((random: Random) => bigint) | undefined {
  const { step, first, last } = multiplesOf(rules)
  if (step === 0n || (first !== undefined && last !== undefined && first > last)) return undefined
  const start = last !== undefined && last <= HUMAN_STEPS && (first ?? -1n) < 0n ? last - HUMAN_STEPS : 1n
  const isNarrow = first !== undefined && last !== undefined && last - first <= HUMAN_STEPS
  const low = first !== undefined && (isNarrow || first > start) ? first : start
  const high = last !== undefined && last < low + HUMAN_STEPS ? last : low + HUMAN_STEPS
  return (random) => (low + BigInt(random.below(Number(high - low) + 1))) * step
}

/** The least and the greatest bigint that the stated bounds allow. */
export function bigIntEdges(rules: BigIntRules): { lowest?: bigint; highest?: bigint } {
  const { step, first, last } = multiplesOf(rules)
  return {
    lowest: rules.min === undefined || first === undefined ? undefined : first * step,
    highest: rules.max === undefined || last === undefined ? undefined : last * step,
  }
}

function multiplesOf({ min, max, steps, range }: BigIntRules): Multiples {
  const gcd = (a: bigint, b: bigint): bigint => (b === 0n ? a : gcd(b, a % b))
  const step = steps.includes(0n)
    ? 0n
    : steps.map((s) => (s < 0n ? -s : s)).reduce((a, b) => (a * b) / gcd(a, b), 1n)
  const floor = (value: bigint): bigint => (step === 0n ? 0n : value / step - (value % step < 0n ? 1n : 0n))
  const low = range && (min === undefined || range[0] > min) ? range[0] : min
  const high = range && (max === undefined || range[1] < max) ? range[1] : max
  return {
    step,
    first: low === undefined ? low : -floor(-low),
    last: high === undefined ? high : floor(high),
  }
}
