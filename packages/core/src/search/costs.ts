import { isContainer } from '../base/plain'
import type { Task } from './problem'

/** What each step of a search counts for, in the unit of `Budget.effort`: one value drawn. */
export const COST = {
  proposal: 8,
  lead: 200,
  text: 100,
  /** The solver tries many ways before it gives up. */
  noText: 700,
  /** Text that must also keep a format takes this many times as much. */
  formatFactor: 4,
}

/** What a search may spend. `polish` is for a value that is valid, but of no use. */
const BUDGET = { single: 120_000, compound: 400_000, polish: 12_000, perValue: 100, redraws: 4 }
/** A large value gets more, up to this, but always enough for a few attempts. */
const LARGE = { budget: 200_000, attempts: 12 }

/** The budget is divided by these where another branch may do, and for each of many named cases. */
const HASTE = { hurried: 10, forCase: 30 }
const COST_OF_A_PARSE = 40
const CHARACTERS_PER_UNIT = 400
const MAX_DEPTH = 6

/** `inner` is the effort of the searches within the first draw, which each redraw has to repeat. */
export function budgetFor({ site, size }: Task, isValid: boolean, inner: number): number {
  const { run, hurried, keepsPreset } = site.scope
  const usual = isValid ? BUDGET.polish : size > 0 ? BUDGET.compound : BUDGET.single
  const forSize = Math.max(Math.min(size * BUDGET.perValue, LARGE.budget), size * LARGE.attempts)
  const haste = keepsPreset ? HASTE.forCase : hurried || run.budget.isRunningOut ? HASTE.hurried : 1
  // Where the parts were dear, there is room for one redraw.
  const forRedraws = Math.max(Math.min(inner * BUDGET.redraws, LARGE.budget), inner)
  return (usual + forSize + forRedraws) / haste
}

/** What it costs to make a candidate like `value`, which holds `size` values, and have Zod judge it. */
export function attemptCost(value: unknown, size: number): number {
  return COST_OF_A_PARSE + size + Math.floor(charactersIn(value, MAX_DEPTH) / CHARACTERS_PER_UNIT)
}

function charactersIn(value: unknown, depth: number): number {
  if (typeof value === 'string') return value.length
  if (depth === 0 || !isContainer(value)) return 0
  return Object.values(value).reduce<number>((sum, part) => sum + charactersIn(part, depth - 1), 0)
}
