import type { Plan } from './plan'

/** Whether an object may leave this field's key out, rather than hold `undefined` under it. */
export function isOmissible(plan: Plan, seen: readonly Plan[] = []): boolean {
  for (const layer of plan.layers) {
    if (layer.is('optional') || layer.is('default')) return true
    if (layer.node.kind === 'intersection') return false
  }
  const { core } = plan
  return (
    core.is('union') &&
    !seen.includes(core) &&
    core.children.some((branch) => isOmissible(branch, [...seen, core]))
  )
}

/** What the plan's `.catch()` wraps, if it has one that any input reaches. */
export function catchIn(plan: Plan): Plan | undefined {
  const layer = plan.layers.find(
    ({ node }) => node.kind === 'catch' || node.kind === 'pipe' || node.kind === 'intersection',
  )
  return layer?.node.kind === 'catch' ? layer.inner : undefined
}
