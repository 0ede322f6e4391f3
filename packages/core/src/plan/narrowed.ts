import { createNode, type Node } from '../read/node'
import { createName, Plan } from './plan'

const plans = new WeakMap<Plan, WeakMap<Node, Plan>>()

/** The plan of values that satisfy both `plan` and `node`. It is `plan` itself if that already stands for `node`. */
export function narrowed(plan: Plan, node: Node): Plan {
  if (plan.layers.some((layer) => layer.node.aliases.includes(node.aliases[0]))) return plan
  const byNode = plans.get(plan) ?? new WeakMap<Node, Plan>()
  plans.set(plan, byNode)
  let both = byNode.get(node)
  if (!both) {
    const sides = createNode({ kind: 'intersection' }, () => [node, plan.node])
    const parsers = [...node.parsers, ...plan.node.parsers]
    // A name of its own keeps the field's plan from holding on to every factory ever used there.
    const { key, parentKey, siblings, item, unique } = plan.name
    const name = createName(key, parentKey, siblings, item, unique)
    byNode.set(node, (both = new Plan({ ...sides, parsers, opaque: true }, name)))
  }
  return both
}
