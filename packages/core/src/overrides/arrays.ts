// An array: that length, with each item completed.
import { rejectedValue } from '../errors/refusals'
import type { Plan } from '../plan/plan'
import { partOfOverride, type Override } from '../run/override'
import type { Site } from '../run/site'
import { isWithin, type Bounds } from '../schema/rules'
import { objection } from '../schema/verdict'
import { listIn } from './lists'
import { expectValid } from './whole-values'

/** What an array or a `list` says about the items of an array or tuple. */
export interface StatedItems {
  readonly count: number
  /** The items of a written array differ, so one large item says nothing of the others. */
  readonly areAlike: boolean
  at(index: number): Override | undefined
}

export function statedItems(override: Override, site: Site): StatedItems {
  const list = listIn(override, site)
  if (list) return { count: list.count, areAlike: true, at: () => list.item }
  const written = override.value as readonly unknown[]
  return {
    count: written.length,
    areAlike: false,
    at: (i) => (i in written ? partOfOverride(override, written[i]) : undefined),
  }
}

/** Refuses a collection whose stated size the schema does not allow, in Zod's own words if it has any. */
export function expectSize(
  plan: Plan,
  site: Site,
  override: Override,
  value: unknown,
  count: number,
  bounds: Bounds,
): void {
  if (isWithin(count, bounds)) return
  expectValid(plan, site, override, value)
  const message = `Expected ${count < bounds.min ? `at least ${bounds.min}` : `at most ${bounds.max}`} items`
  throw rejectedValue(site.path, override.source, value, objection('rule', message, 'invalid_size').issues)
}
