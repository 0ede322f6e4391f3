import { LIMITS } from '../base/limits'
import { contradictory, overLimit } from '../errors/refusals'
import { DEFAULT_ARRAY } from '../options/settings'
import { contradictionIn } from '../plan/contradiction'
import type { Plan } from '../plan/plan'
import { isHeavy, isTooDeep, mustExit } from '../run/recursion'
import { SALT, type Site } from '../run/site'
import type { CollectionKind } from '../schema/kinds'

export type Collection = Plan<CollectionKind>

/** How many items a collection gets, and the site that they hang from. */
export interface Sizing {
  readonly count: number
  readonly site: Site
}

const WIDE_SIZES = [0, 1, 1, 2, 2, 3, 4, 5, 8]
/** Optional parts are not counted in advance, so a running total backs up the limit on values. */
const MAX_DRAWN = 3 * LIMITS.values

/** A size from the options, within the schema's bounds. */
export function chooseSize(plan: Collection, site: Site): Sizing {
  const { size } = plan.node
  const { settings, wide } = site.scope
  if (size.min > size.max) throw contradictory(site.path, contradictionIn(plan.node) as string)
  const clamp = (count: number): number => Math.max(size.min, Math.min(size.max, count))
  const low = wide ? size.min : clamp(settings.array.min)
  // A strict mock tries an item all the same, to say why there can be none.
  const hasNoItem = plan.children.some(
    ({ facts }) => facts.size === Infinity && (!settings.strict || facts.bulk === Infinity),
  )
  if (hasNoItem) return reserve(plan, site, size.min)
  if (mustExit(plan, site))
    return reserve(plan, site, plan.facts.lap === undefined && !isTooDeep(site) ? low : size.min)
  const random = site.random(SALT.size)
  if (wide) return reserve(plan, site, clamp(low + random.pick(WIDE_SIZES)), low)
  const drawn = Math.min(
    random.int(low, clamp(settings.array.max)),
    Math.max(low, membersOf(plan, site)?.length ?? Infinity),
  )
  const count = clamp(
    settings.suggester.length(plan.name, site, settings, drawn, settings.array === DEFAULT_ARRAY),
  )
  return reserve(plan, site, count, Math.min(low, count))
}

/** The values of an enum, for an array that is believable only if it has each at most once. */
export function membersOf(
  { kind, inner: { node } }: Collection,
  { scope: { settings } }: Site,
): readonly unknown[] | undefined {
  if (kind !== 'array' || !settings.realistic || settings.array !== DEFAULT_ARRAY) return undefined
  if (node.kind !== 'choice' && node.kind !== 'union') return undefined
  const forms = node.kind === 'union' ? node.children() : [node]
  const values = forms.flatMap((form) => (form.kind === 'choice' && !form.opaque ? form.values : [undefined]))
  return values.every((value) => typeof value === 'string') ? values : undefined
}

/** Checks the limits for `count` items, of which `required` were asked for. */
export function reserve(plan: Plan, site: Site, count: number, required = count, areAlike = true): Sizing {
  const { copies, forks, run } = site.scope
  if (count > LIMITS.items) throw overLimit(site.path, 'items')
  const each = plan.children.reduce(
    (sum, part) => sum + (part.facts.size <= LIMITS.values ? part.facts.size : 0),
    0,
  )
  run.budget.countValues(count)
  if (copies * required * each > LIMITS.values || run.budget.drawn > MAX_DRAWN)
    throw overLimit(site.path, 'values')
  if (count <= 1 || plan.children.every(hasNoParts)) return { count, site }
  const asked = Math.max(1, required)
  // Outside a recursion, only the items that chance adds are charged to the budget.
  const ways = plan.facts.lap !== undefined ? count : isHeavy(plan) ? count / asked : 1
  return { count, site: site.within({ copies: areAlike ? copies * asked : copies, forks: forks * ways }) }
}

const hasNoParts = (plan: Plan): boolean => plan.facts.edges.length === 0
