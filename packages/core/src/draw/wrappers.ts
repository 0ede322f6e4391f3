import { emptyValueOf, statesEmpty } from '../overrides/empty-values'
import { planOf, type Plan } from '../plan/plan'
import { emptyValueAt } from '../run/absence'
import { allowGap } from '../run/gaps'
import type { Override } from '../run/override'
import type { Preset } from '../run/preset'
import type { Site } from '../run/site'
import { draw } from './draw'

/** Draws an optional or a nullable. */
export function drawMaybe(
  plan: Plan,
  site: Site,
  override: Override | undefined,
  preset: Preset | undefined,
): unknown {
  const empty = emptyValueOf(plan)
  const isPresetEmpty = preset !== undefined && preset.value === empty
  if (statesEmpty(plan, override)) return empty
  if (override) return draw(plan.inner, site, override, isPresetEmpty ? undefined : preset)
  if (isPresetEmpty) return empty
  const left = preset ? undefined : emptyValueAt(plan, site)
  if (left) return left.value
  try {
    return draw(plan.inner, site, undefined, preset)
  } catch (error) {
    allowGap(site, error)
    return empty
  }
}

/** Draws a value, even where the options would leave it out. */
export function drawPresent(plan: Plan, site: Site, preset?: Preset): unknown {
  const held = plan.layers.find((layer) => !layer.is('optional') && !layer.is('nullable')) ?? plan
  // As a plan that is no field, so that a generator for the key is not asked a second time.
  return draw(planOf(held.node, held.name), site, undefined, preset)
}
