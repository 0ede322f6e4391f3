import type { Random } from '../base/random/random'
import type { NumberRules } from '../schema/rules'

/** Where a number should fall if its rules allow, and with how many decimals. */
export interface NumberRange {
  readonly min: number
  readonly max: number
  readonly decimals: number
}

/** Multiples `first` to `last` of a step that is `units / scale`. */
interface Grid {
  readonly first: number
  readonly last: number
  readonly units: number
  readonly scale: number
}

const HUMAN_SPAN = 1000
const MAX_DECIMALS = 15

/** Whether `value` satisfies the rules. Zod has the last word on float steps. */
export function acceptsNumber(rules: NumberRules, value: number): boolean {
  return (
    withinBounds(rules, value) &&
    (!rules.integer || Number.isInteger(value)) &&
    rules.steps.every((step) => isMultiple(value, step))
  )
}

/**
 * Prepares to draw numbers that satisfy `rules`, as near to `usual` as they allow. Without a range
 * the numbers are of human size. Returns `undefined` when no number fits.
 */
export function planNumber(
  rules: NumberRules,
  usual?: NumberRange,
): ((random: Random) => number) | undefined {
  const min = Math.max(rules.min, rules.range[0])
  const max = Math.min(rules.max, rules.range[1])
  const step = commonStep(rules)
  const windows = [humanWindow(rules, min, max, step ? step.units / step.scale : 0), [min, max] as const]
  if (usual) windows.unshift([Math.max(min, usual.min), Math.min(max, usual.max)])
  for (const [low, high] of windows) {
    const grid = step ? steppedGrid(rules, low, high, step) : decimalGrid(rules, low, high, usual?.decimals)
    if (grid) return (random) => onGrid(grid, grid.first + random.below(grid.last - grid.first + 1))
  }
  const last = [min, max, min / 2 + max / 2].find((value) => acceptsNumber(rules, value))
  return last === undefined ? undefined : () => last
}

/** The least and the greatest number that the stated bounds allow, to the nearest step or cent. */
export function numberEdges(rules: NumberRules): { lowest?: number; highest?: number } {
  const step = commonStep(rules)
  const [min, max] = [Math.max(rules.min, rules.range[0]), Math.min(rules.max, rules.range[1])]
  const edge = (bound: number, low: number, high: number, end: 'first' | 'last'): number | undefined => {
    if (!Number.isFinite(bound)) return undefined
    if (acceptsNumber(rules, bound)) return bound
    const grid = step ? steppedGrid(rules, low, high, step) : decimalGrid(rules, low, high, 2)
    return grid && onGrid(grid, grid[end])
  }
  const span = Math.max(HUMAN_SPAN, step ? (2 * step.units) / step.scale : 0)
  return {
    lowest: edge(rules.min, min, Math.min(max, min + span), 'first'),
    highest: edge(rules.max, Math.max(min, max - span), max, 'last'),
  }
}

function withinBounds(rules: NumberRules, value: number): boolean {
  return (
    (rules.minExclusive ? value > rules.min : value >= rules.min) &&
    (rules.maxExclusive ? value < rules.max : value <= rules.max) &&
    value >= rules.range[0] &&
    value <= rules.range[1]
  )
}

function isMultiple(value: number, step: number): boolean {
  const ratio = value / step
  return Math.abs(ratio - Math.round(ratio)) <= 4 * Number.EPSILON * Math.max(1, Math.abs(ratio))
}

/** The stated range if it is of human size, else a part of it near zero or near its one bound. */
function humanWindow(rules: NumberRules, min: number, max: number, step: number): readonly [number, number] {
  if (rules.max - rules.min <= 1e7) return [min, max]
  const span = (bound: number): number => Math.max(HUMAN_SPAN, 20 * step, Math.abs(bound))
  if (max <= 0) return [Math.max(min, max - span(max)), max]
  const low = Math.max(min, max > 1 ? 1 : -span(0))
  return [low, Math.min(max, low + span(low) - 1)]
}

function decimalsOf(value: number): number {
  if (Number.isInteger(value)) return 0
  const [digits = '', exponent = '0'] = value.toExponential().split('e')
  return Math.max(0, (digits.split('.')[1]?.length ?? 0) - Number(exponent))
}

/** The least common multiple of the steps, as a fraction so that 3 × 0.1 comes out as 0.3. */
function commonStep(rules: NumberRules): Pick<Grid, 'units' | 'scale'> | undefined {
  const steps = rules.integer ? [1, ...rules.steps] : rules.steps
  if (steps.length === 0) return undefined
  const gcd = (a: number, b: number): number => (b > 0 ? gcd(b, a % b) : a)
  const scale = 10 ** Math.max(...steps.map(decimalsOf))
  const units = steps.map((step) => Math.abs(Math.round(step * scale))).reduce((a, b) => (a / gcd(a, b)) * b)
  return { units, scale }
}

function onGrid({ units, scale }: Pick<Grid, 'units' | 'scale'>, multiple: number): number {
  // Adding zero turns -0 into 0.
  return (multiple * units) / scale + 0
}

function steppedGrid(
  rules: NumberRules,
  low: number,
  high: number,
  step: Pick<Grid, 'units' | 'scale'>,
): Grid | undefined {
  const fits = (multiple: number): boolean => {
    const value = onGrid(step, multiple)
    return value >= low && value <= high && withinBounds(rules, value)
  }
  // Division may land a hair to either side, so the neighbours are tried too.
  const near = (value: number, inward: number): number | undefined => {
    const multiple = Math.round((value * step.scale) / step.units)
    const nudge = inward * Math.max(1, Math.abs(multiple) * 4 * Number.EPSILON)
    return [multiple, multiple + nudge, multiple + 2 * nudge].find(fits)
  }
  const [first, last] = [near(low, 1), near(high, -1)]
  if (first === undefined || last === undefined || first > last || !Number.isFinite(last - first))
    return undefined
  return { first, last, ...step }
}

/** The coarsest decimal grid that offers a fair choice. */
function decimalGrid(rules: NumberRules, low: number, high: number, preferred?: number): Grid | undefined {
  if (low > high) return undefined
  let found: Grid | undefined
  for (
    let decimals = high > 1e13 || low < -1e13 ? 0 : (preferred ?? 2);
    decimals <= MAX_DECIMALS;
    decimals++
  ) {
    const grid = steppedGrid(rules, low, high, { units: 1, scale: 10 ** decimals })
    if (grid && (preferred !== undefined || low === high || grid.last - grid.first >= 8)) return grid
    found ??= grid
  }
  return found
}
