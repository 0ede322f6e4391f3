import { list } from '../base/markers'
import { isMap, isSet } from '../base/plain'
import { draw } from '../draw/draw'
import { Refusal } from '../errors/refusal'
import { drawFile } from '../generate/files'
import { textPlanOf } from '../generate/text/plan-cache'
import type { Plan } from '../plan/plan'
import { overrideOf } from '../run/override'
import type { Site } from '../run/site'
import type { TextRules } from '../schema/rules'
import { NOTHING } from '../search/problem'
import type { Slot } from '../search/slot'

/** A bound past these is not worth a case: the mock would be too large to use. */
export const MAX_CASE = { characters: 1_000_000, bytes: 10_000_000, items: 10_000 }

/** What `drawValue` gives, or `NOTHING` if the schema has no such value. */
export function drawn(drawValue: () => unknown): unknown {
  try {
    return drawValue()
  } catch (error) {
    if (error instanceof Refusal) return NOTHING
    throw error
  }
}

/** The number of characters, items or entries in a value. */
export function sizeOf(value: unknown): number | undefined {
  if (typeof value === 'string' || Array.isArray(value)) return value.length
  if (typeof value !== 'object' || value === null) return undefined
  return isSet(value) || isMap(value) ? value.size : Reflect.ownKeys(value).length
}

/** A collection with `count` members, keeping those of `current` if it is an array. Or `NOTHING`. */
export function withCount(plan: Plan, site: Site, count: number, current?: unknown): unknown {
  const base = Array.isArray(current) ? { value: current, side: 'input' as const } : undefined
  // A run of its own keeps this override from fixing the place for the cases that follow.
  return drawn(() => draw(plan, site.apart(), overrideOf(list(count)), base))
}

/** Text of this length that meets the other rules, or `NOTHING`. The slot's own is cut or repeated if it can be. */
export function textOfLength({ site, value }: Slot, rules: TextRules, length: number): unknown {
  const plan = textPlanOf({ ...rules, min: length, max: length })
  const own = typeof value === 'string' ? value : ''
  const fitted = own
    .padEnd(length, own.includes(' ') ? ` ${own}` : own)
    .slice(0, length)
    .replace(/ $/, '.')
  if (plan.accepts(fitted)) return fitted
  return plan.draw(site.random(), site.scope.settings.refDate) ?? NOTHING
}

/** A file of this size, or `NOTHING`. */
export function fileOf({ site }: Slot, size: number, type = 'text/plain'): unknown {
  return drawFile(site.random(), { min: size, max: size }, type, site.scope.settings.refDate) ?? NOTHING
}
