// A record: exactly these keys, with their values completed.
import { keysOf, type Plain } from '../base/plain'
import { rejectedValue } from '../errors/refusals'
import { layoutOf, planOf, type Layout, type Plan } from '../plan/plan'
import { everyKeyOf } from '../plan/records'
import { judge } from '../run/judge'
import type { Override } from '../run/override'
import type { Preset } from '../run/preset'
import type { Site } from '../run/site'
import { ANY_NODE } from '../schema/node'
import { refuseKey } from './objects'

/** The fields of a record whose keys the override gives, or else the default. Only a default's bad key is dropped. */
export function recordLayout(
  plan: Plan<'record'>,
  site: Site,
  override: Override | undefined,
  preset: Preset | undefined,
): Layout {
  const written = (override ?? preset)?.value as Plain
  const keys = keysOf(written).filter((key) => !override || written[key] !== undefined)
  const [keyPlan, values] = plan.children as [Plan, Plan]
  const everyKey = everyKeyOf(plan)
  const planFor = (key: string | symbol): Plan | undefined => {
    const verdict = judge(keyPlan, site, key)
    const isNumeric = typeof key === 'string' && String(Number(key)) === key
    if (verdict.ok || (isNumeric && judge(keyPlan, site, Number(key)).ok)) {
      return everyKey?.plans[everyKey.indexes.get(key) ?? -1] ?? values
    }
    if (plan.node.loose) return planOf(ANY_NODE, values.name)
    if (!override) return undefined
    if (keyPlan.is('choice')) refuseKey(site, key, keyPlan.node.values as PropertyKey[])
    throw rejectedValue([...site.path, key], override.source, key, verdict.issues)
  }
  const plans = keys.map(planFor)
  return layoutOf(
    keys.filter((_, i) => plans[i]),
    plans.filter((field) => field !== undefined),
  )
}
