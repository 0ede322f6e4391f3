import { LIMITS } from '../base/limits'
import { endlessRecursion, overLimit } from '../errors/refusals'
import { pervasiveIn, recursionHeldBy } from '../plan/pervasive'
import type { Plan } from '../plan/plan'
import type { Site } from './site'

/** Parts above this bulk share the size budget. Smaller ones are always made in full. */
const HEAVY = 64
/** The size at which a mock with no recursion in it stops growing by chance. */
const MAX_BULK = 100_000
const MANY_FIELDS = 24
/** How often a mock may fork into heavy parts. Entering a recursion spends the first few at once. */
const FORKS = { usual: 256, most: 100_000, recursion: 4, wide: 16 }
/** Leaves room under the nesting limit for the way out. */
const MAX_FREE_DEPTH = LIMITS.nesting - 20

/** Counts one more meeting with a recursive node. */
export function enterLap(plan: Plan, site: Site, isSteered: boolean): Site {
  const { lap, size, bottomless } = plan.facts
  const { trail, laps, forks, pervasive } = site.scope
  let earlier = trail
  while (earlier && earlier.lap !== lap) earlier = earlier.outer
  const count = (earlier?.count ?? 0) + 1
  if (!isSteered && count > 1 && size === Infinity) {
    throw bottomless ? overLimit(site.path, 'nesting') : endlessRecursion(site.path)
  }
  if (!isSteered && count > LIMITS.nesting + 1) throw endlessRecursion(site.path)
  return site.within({
    trail: { lap, count, outer: trail },
    laps: Math.max(laps, count),
    forks: Math.max(forks, pervasive?.laps.has(lap) ? FORKS.most + 1 : FORKS.recursion),
  })
}

export function isTooDeep(site: Site): boolean {
  return site.depth > MAX_FREE_DEPTH
}

export function isHeavy(plan: Plan): boolean {
  return plan.facts.bulk > HEAVY
}

/**
 * Whether a choice at this site must take the shortest way out: of a recursion, or of a mock that
 * has grown too large. The budget is shared out on the way down, so no branch depends on another's luck.
 */
export function mustExit(plan: Plan, site: Site): boolean {
  if (!isHeavy(plan)) return false
  if (isTooDeep(site) || isRepeatOfPervasive(plan, site)) return true
  const { laps, forks, settings, wide } = site.scope
  if (plan.facts.bulk < Infinity && !wide) return forks > FORKS.usual && forks * plan.facts.bulk > MAX_BULK
  const budget = wide
    ? FORKS.wide
    : Math.min(FORKS.most, FORKS.usual * 3 ** Math.max(0, settings.maxDepth - 3))
  return forks > budget || (plan.facts.lap !== undefined && laps > settings.maxDepth)
}

/** A field that recurs throughout the schema is shown once: in the outermost object, and there as a short list. */
function isRepeatOfPervasive({ node, kind, facts }: Plan, { scope: { pervasive }, depth }: Site): boolean {
  if (!pervasive?.laps.size || !pervasive.laps.has(recursionHeldBy(node))) return false
  if (kind === 'optional' || kind === 'nullable') return depth > pervasive.depth + 1
  return kind === 'array' && facts.lap === undefined
}

/** The site for the parts of an object or tuple, whose heavy parts share its budget. */
export function forked(plan: Plan, at: Site, parts: readonly Plan[]): Site {
  const hasRoomForHeavyPart = plan.facts.bulk > HEAVY + plan.facts.edges.length
  if (!hasRoomForHeavyPart) return at
  const isOutermost = plan.facts.bulk === Infinity && !at.scope.pervasive
  const site = isOutermost ? at.within({ pervasive: { laps: pervasiveIn(plan.node), depth: at.depth } }) : at
  // Each further level of a wide recursive object costs more, so it gets fewer.
  const width = plan.facts.lap === undefined ? 1 : Math.ceil(parts.length / MANY_FIELDS)
  const ways = parts.filter(isHeavy).length * width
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
