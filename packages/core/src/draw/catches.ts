import type { Plan } from '../plan/plan'
import { judge } from '../run/judge'
import type { Override } from '../run/override'
import type { Preset } from '../run/preset'
import type { Site } from '../run/site'
import { draw } from './draw'

/** A `.catch()` would hide a bad value behind its fallback, so what it wraps is judged alone. */
export function drawCatch(
  plan: Plan,
  site: Site,
  override: Override | undefined,
  preset: Preset | undefined,
): unknown {
  const { record } = site.run
  const mark = record.mark()
  const value = draw(plan.inner, site, override, preset)
  if (site.scope.careful || value === undefined || judge(plan.inner, site, value).ok) return value
  record.rewind(mark)
  return draw(plan.inner, site.within({ careful: true }), override, preset)
}
