import { endlessRecursion, overLimit } from '../errors/refusals'
import { LIMITS } from '../plan/limits'
import type { Plan } from '../plan/plan'
import type { Site } from './site'

const MIN_FORKS = 256
const MAX_FORKS = 20_000
/** Leaves room under the nesting limit for the way out. */
const MAX_FREE_DEPTH = LIMITS.nesting - 20

/** Counts one more meeting with a recursive node. */
export function enterLap(plan: Plan, site: Site, isSteered: boolean): Site {
  const { lap, size, bottomless } = plan.facts
  const { trail, laps } = site.scope
  let earlier = trail
  while (earlier && earlier.lap !== lap) earlier = earlier.outer
  const count = (earlier?.count ?? 0) + 1
  if (!isSteered && count > 1 && size === Infinity) {
    throw bottomless ? overLimit(site.path, 'nesting') : endlessRecursion(site.path)
  }
  if (!isSteered && count > LIMITS.nesting + 1) throw endlessRecursion(site.path)
  return site.within({ trail: { lap, count, outer: trail }, laps: Math.max(laps, count) })
}

/** Whether a choice at this site must take the shortest way out of its recursion. */
export function mustExit(plan: Plan, site: Site): boolean {
  if (plan.facts.lap === undefined) return false
  const { laps, forks, settings, wild } = site.scope
  // The size budget is shared out on the way down, so a branch never depends on its siblings' luck.
  const budget = wild ? MIN_FORKS / 16 : Math.min(MAX_FORKS, Math.max(MIN_FORKS, 4 ** settings.maxDepth))
  return laps > settings.maxDepth || forks > budget || site.depth > MAX_FREE_DEPTH
}

/** The site for the parts of a recursive object or tuple, whose recursive parts share its budget. */
export function forked(site: Site, parts: readonly Plan[]): Site {
  const ways = parts.filter((part) => part.facts.lap !== undefined).length
  return ways > 1 ? site.within({ forks: site.scope.forks * ways }) : site
}

/** Refuses a container whose smallest value is already past a limit. */
export function refuseOversize(plan: Plan, site: Site): void {
  const { size, height } = plan.facts
  if (size === Infinity) return
  if (height > LIMITS.nesting) throw overLimit(site.path, 'nesting')
  if (size <= LIMITS.values) return
  // A part that is too large alone makes a more exact refusal.
  const parts = plan.is('object') ? plan.layout.plans : plan.children
  if (!parts.some((part) => part.facts.size > LIMITS.values)) throw overLimit(site.path, 'values')
}
