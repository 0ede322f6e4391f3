import { isContainer } from '../values/plain'

/** What each step of a search counts for, in the unit of `Run.effort`: one value drawn. */
export const COST = {
  proposal: 8,
  lead: 200,
  text: 100,
  /** The solver tries many ways before it gives up. */
  noText: 700,
  /** Text that must also keep a format takes this many times as much. */
  formatFactor: 4,
}

const COST_OF_A_PARSE = 40
const CHARACTERS_PER_UNIT = 400
const MAX_DEPTH = 6

/** What it costs to make a candidate like `value`, which holds `size` values, and have Zod judge it. */
export function attemptCost(value: unknown, size: number): number {
  return COST_OF_A_PARSE + size + Math.floor(charactersIn(value, MAX_DEPTH) / CHARACTERS_PER_UNIT)
}

function charactersIn(value: unknown, depth: number): number {
  if (typeof value === 'string') return value.length
  if (depth === 0 || !isContainer(value)) return 0
  return Object.values(value).reduce<number>((sum, part) => sum + charactersIn(part, depth - 1), 0)
}
