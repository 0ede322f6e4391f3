import { LIMITS } from '../base/limits'
import { markerKind, type MarkerContents } from '../base/markers'
import { show } from '../base/show'
import { contradictory, invalidOverride, overLimit, rejectedValue } from '../errors/refusals'
import { isCount } from '../options/expect'
import { contradictionIn } from '../plan/contradiction'
import type { Plan } from '../plan/plan'
import { expectValid } from '../run/judge'
import { isHeavy, isTooDeep, mustExit } from '../run/recursion'
import { SALT, type Site } from '../run/site'
import { partOfWish, type Wish } from '../run/steering'
import type { Bounds } from '../schema/rules'
import { objection } from '../schema/verdict'

export type Collection = Plan<'array' | 'set' | 'map' | 'record'>

/** How many items a collection gets, and the site that they hang from. */
export interface Sizing {
  readonly count: number
  readonly site: Site
}

const WILD_SIZES = [0, 1, 1, 2, 2, 3, 4, 5, 8]
/** Optional parts are not counted in advance, so a running total backs up the limit on values. */
const MAX_DRAWN = 3 * LIMITS.values

/** A size from the options, within the schema's bounds. */
export function chooseSize(plan: Collection, site: Site): Sizing {
  const { size } = plan.node
  const { settings, wild } = site.scope
  if (size.min > size.max) throw contradictory(site.path, contradictionIn(plan.node) as string)
  const clamp = (count: number): number => Math.max(size.min, Math.min(size.max, count))
  const low = wild ? size.min : clamp(settings.array.min)
  if (plan.children.some((part) => part.facts.size === Infinity)) return reserve(plan, site, size.min)
  if (mustExit(plan, site))
    return reserve(plan, site, plan.facts.lap === undefined && !isTooDeep(site) ? low : size.min)
  const random = site.random(SALT.size)
  const count = wild ? clamp(low + random.pick(WILD_SIZES)) : random.int(low, clamp(settings.array.max))
  return reserve(plan, site, count, low)
}

/** Checks the limits for `count` items, of which `required` were asked for. */
export function reserve(plan: Plan, site: Site, count: number, required = count, areAlike = true): Sizing {
  const { copies, forks, run } = site.scope
  if (count > LIMITS.items) throw overLimit(site.path, 'items')
  const each = plan.children.reduce(
    (sum, part) => sum + (part.facts.size <= LIMITS.values ? part.facts.size : 0),
    0,
  )
  run.drawn += count
  if (copies * required * each > LIMITS.values || run.drawn > MAX_DRAWN) throw overLimit(site.path, 'values')
  if (count <= 1 || plan.children.every(isSingle)) return { count, site }
  const asked = Math.max(1, required)
  // Outside a recursion, only the items that chance adds are charged to the budget.
  const ways = plan.facts.lap !== undefined ? count : isHeavy(plan) ? count / asked : 1
  return { count, site: site.within({ copies: areAlike ? copies * asked : copies, forks: forks * ways }) }
}

const isSingle = (plan: Plan): boolean => plan.facts.edges.length === 0

/** The count and the overrides of `list(count, overrides)`, if that is what is wished. */
export function listIn(
  wish: Wish | undefined,
  site: Site,
): { count: number; item: Wish | undefined } | undefined {
  if (!wish || markerKind(wish.value) !== 'list') return undefined
  const { count, overrides } = wish.value as MarkerContents
  if (!isCount(count) && count !== Infinity) {
    throw invalidOverride(
      site.path,
      `list() needs a count, but got ${show(count)}.`,
      'Give a whole number of 0 or more.',
    )
  }
  return { count, item: overrides === undefined ? undefined : partOfWish(wish, overrides) }
}

export const isWithin = (count: number, { min, max }: Bounds): boolean => count >= min && count <= max

/** Refuses a collection whose wished size the schema does not allow, in Zod's own words if it has any. */
export function expectSize(
  plan: Plan,
  site: Site,
  wish: Wish,
  value: unknown,
  count: number,
  bounds: Bounds,
): void {
  if (isWithin(count, bounds)) return
  expectValid(plan, site, wish, value)
  const message = `Expected ${count < bounds.min ? `at least ${bounds.min}` : `at most ${bounds.max}`} items`
  throw rejectedValue(site.path, wish.source, value, objection('invalid_size', message).issues)
}
