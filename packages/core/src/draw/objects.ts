import { isPlain } from '../base/plain'
import { objectLayout, schemalessLayout } from '../overrides/objects'
import { planOf, type Plan } from '../plan/plan'
import type { Override } from '../run/override'
import { plainPreset, type Preset } from '../run/preset'
import { forked, refuseOversize } from '../run/recursion'
import type { Site } from '../run/site'
import { ANY_NODE, createNode } from '../schema/node'
import { ANY_SIZE } from '../schema/rules'
import { draw } from './draw'
import { Fields } from './fields'

const LIST_NODE = createNode({ kind: 'array', size: ANY_SIZE }, () => [ANY_NODE])

export function drawObject(
  plan: Plan<'object'>,
  at: Site,
  override: Override | undefined,
  given: Preset | undefined,
): unknown {
  const preset = plainPreset(given)
  if (!override) refuseOversize(plan, at)
  const layout = override || preset ? objectLayout(plan, at, override, preset) : plan.layout
  return new Fields(layout, forked(plan, at, layout.plans), override, preset).build()
}

/** With no schema to complete it from, an object or array is taken as written, but its callbacks still run. */
export function drawSchemaless(
  plan: Plan,
  site: Site,
  override: Override,
  given: Preset | undefined,
): unknown {
  if (!isPlain(override.value)) return draw(planOf(LIST_NODE, plan.name), site, override)
  const preset = given && isPlain(given.value) ? given : undefined
  return new Fields(schemalessLayout(plan, override, preset), site, override, preset).build()
}
