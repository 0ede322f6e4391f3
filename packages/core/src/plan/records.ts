import { memoized } from '../base/lazy'
import { namedLayoutOf, type Layout, type Plan } from './plan'

/** For a Zod 3 record of enum keys, the layout that the same record has on Zod 4. */
export const everyKeyOf = memoized((plan: Plan<'record'>): Layout | undefined => {
  const [keys, values] = plan.children as [Plan, Plan]
  if (!plan.node.full || !keys.is('choice') || keys.node.opaque || values.facts.size === Infinity)
    return undefined
  const names = keys.node.values.filter((key) => typeof key === 'string')
  return namedLayoutOf(names, () => values.node, plan)
})
