import { copy, type Reach } from '../base/copy'
import { isPlain, keysOf, setOwn, type Plain } from '../base/plain'
import type { Plan } from '../plan/plan'

/**
 * `value`, with a copy of each part that the schema's own code could change in place. So the caller's objects
 * stay as they are, and a value that is parsed twice is changed once. Other parts keep their identity.
 * `above` is what the code around this part calls for.
 */
export function shielded(plan: Plan, value: unknown, above: Reach = false): unknown {
  const { exposes, passesObjects } = plan.facts
  if (typeof value !== 'object' || value === null || !(exposes || (above && passesObjects))) return value
  const reach = above || (plan.isOpaque && 'dates')
  if (plan.is('array') && Array.isArray(value)) return value.map((item) => shielded(plan.inner, item, reach))
  if (plan.is('object') && isPlain(value)) {
    const { plans, indexes } = plan.layout
    const object: Plain = {}
    for (const key of keysOf(value)) {
      const field = plans[indexes.get(key) ?? -1] ?? plan.catchall
      setOwn(object, key, field ? shielded(field, value[key], reach) : value[key])
    }
    return object
  }
  const widest = above === 'all' ? above : exposes || above
  if (plan.is('pipe')) return shielded(plan.children[1] as Plan, value, widest)
  const isWrapper = plan.kind === 'optional' || plan.kind === 'nullable' || plan.kind === 'default'
  return isWrapper ? shielded(plan.inner, value, reach) : copy(value, widest)
}
