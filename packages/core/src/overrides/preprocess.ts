import type { Plan } from '../plan/plan'
import { judge } from '../run/judge'
import type { Override } from '../run/override'
import type { Preset } from '../run/preset'
import type { Site } from '../run/site'
import type { Draw } from '../run/stages'
import { firstLoss } from './arrival'
import { isPartial } from './whole-values'

/** An override for `preprocess` is a part of its far side, or else raw input that is taken whole. */
export function drawPreprocessed(
  draw: Draw,
  plan: Plan<'pipe'>,
  site: Site,
  override: Override,
  preset: Preset | undefined,
): unknown {
  const near = plan.children[1] as Plan
  if (override.value === undefined && plan.inner.layers.some((layer) => layer.is('default')))
    return draw(plan.inner, site, override)
  if (!isPartial(override.value)) return draw(near, site, override)
  const { record, budget } = site.run
  const mark = record.mark()
  try {
    return draw(plan.inner, site, override, preset)
  } catch (error) {
    budget.survive(error)
    record.rewind(mark)
    const raw = draw(near, site, override)
    if (judge(plan, site, raw).ok && !firstLoss(plan, site, override, raw, mark)) return raw
    throw error
  }
}
