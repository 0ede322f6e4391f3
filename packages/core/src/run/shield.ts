import { copy } from '../base/copy'
import { isPlain, keysOf, setOwn, type Plain } from '../base/plain'
import type { Plan } from '../plan/plan'
import { isWrapper } from '../schema/node'

/**
 * `value`, with a copy of each part that the schema's own code could change in place. So the caller's objects
 * stay as they are, and a value that is parsed twice is changed once. Other parts keep their identity.
 */
export function shielded(plan: Plan, value: unknown): unknown {
  const { exposes } = plan.facts
  if (!exposes || typeof value !== 'object' || value === null) return value
  if (plan.isOpaque) return copy(value, exposes)
  if (plan.is('array') && Array.isArray(value)) return value.map((item) => shielded(plan.inner, item))
  if (plan.is('object') && isPlain(value)) {
    const { plans, indexes } = plan.layout
    const object: Plain = {}
    for (const key of keysOf(value)) {
      const field = plans[indexes.get(key) ?? -1] ?? plan.catchall
      setOwn(object, key, field ? shielded(field, value[key]) : value[key])
    }
    return object
  }
  // A lazy schema may lead straight back to itself.
  return isWrapper(plan.node) && plan.kind !== 'lazy' ? shielded(plan.inner, value) : copy(value, exposes)
}
