import { createNode, type Node } from '../schema/node'
import { factsOf } from './facts'
import { intersect } from './intersect'
import { createName, Plan, rootPlanOf } from './plan'

const plans = new WeakMap<Plan, WeakMap<Node, Plan>>()

/** The plan of values that satisfy both `plan` and `node`. It is `plan` itself if that already stands for `node`. */
export function narrowed(plan: Plan, node: Node): Plan {
  if (standsFor(plan, node)) return plan
  const byNode = plans.get(plan) ?? new WeakMap<Node, Plan>()
  plans.set(plan, byNode)
  let both = byNode.get(node)
  if (!both) {
    const sides = createNode({ kind: 'intersection' }, () => [node, nearestTo(node, plan)])
    const validators = [...node.validators, ...plan.node.validators]
    // A name of its own keeps the field's plan from holding on to every factory ever used there.
    const { key, owner, item, unique } = plan.name
    const name = createName(key, owner, item, unique)
    byNode.set(node, (both = new Plan({ ...sides, validators, opaque: true }, name)))
  }
  return both
}

/** Whether both are objects, and `plan` would strip every key of `node`. */
export function stripsAllOf(plan: Plan, node: Node): boolean {
  const { core } = rootPlanOf(node)
  const strips = (branch: Plan): boolean =>
    branch.core.is('object') && !branch.core.catchall && sharedKeys(branch, node) === 0
  return (
    core.is('object') && core.node.keys.length > 0 && !standsFor(plan, node) && branchesOf(plan).every(strips)
  )
}

function standsFor(plan: Plan, node: Node): boolean {
  return plan.layers.some((layer) => layer.node.aliases.includes(node.aliases[0]))
}

/** Any object passes for another once it has that one's keys too, so a union is cut down to its likest branches. */
function nearestTo(node: Node, plan: Plan): Node {
  if (!plan.core.is('union')) return plan.node
  const branches = branchesOf(plan)
  const own = branches.find((branch) => standsFor(branch, node))
  if (own) return own.node
  const possible = branches.filter((branch) => factsOf(intersect(node, branch.node)).size < Infinity)
  const most = Math.max(0, ...possible.map((branch) => sharedKeys(branch, node)))
  const likest = possible.filter((branch) => sharedKeys(branch, node) === most).map((branch) => branch.node)
  return most === 0
    ? plan.node
    : createNode({ kind: 'union', discriminator: plan.core.node.discriminator }, () => likest)
}

function branchesOf(plan: Plan, seen: readonly Plan[] = []): Plan[] {
  const { core } = plan
  if (!core.is('union') || seen.includes(core)) return [plan]
  return core.children.flatMap((branch) => branchesOf(branch, [...seen, core]))
}

function sharedKeys({ core }: Plan, node: Node): number {
  const other = rootPlanOf(node).core
  return core.is('object') && other.is('object')
    ? other.node.keys.filter((key) => core.layout.indexes.has(key)).length
    : 0
}
