import { isEmptyValue } from '../base/empty'
import { isAsyncFunction } from '../base/plain'
import { validate } from '../schema/verdict'
import type { Plan } from './plan'

const MAX_NESTED_UNIONS = 4

/**
 * Whether a union's branch only turns a missing value into a fallback, as
 * `z.null().transform(() => '')` does. Lenient API clients put one beside each real branch.
 */
export function isFallback(branch: Plan): boolean {
  const maps = branch.layers.some((layer) => layer.is('pipe') || layer.is('default'))
  return maps && takesOnlyEmpty(branch, MAX_NESTED_UNIONS)
}

function takesOnlyEmpty(plan: Plan, depth: number): boolean {
  const { core } = plan
  if (core.is('choice')) return core.node.values.every((value) => isEmptyValue(value) || Number.isNaN(value))
  if (core.is('union')) return depth > 0 && core.children.every((part) => takesOnlyEmpty(part, depth - 1))
  if (!core.is('any') || plan.layers.some(({ node }) => node.clues.some(isAsyncFunction))) return false
  // Only its code knows what it takes, so it is shown one value of each type.
  const accepts = (value: unknown): boolean => validate(plan.node.validators, value).ok
  const samples = ['sample', '1', '2025-01-01', 1, true, { id: 1 }, ['sample'], new Date(0)]
  return [undefined, null].some(accepts) && !samples.some(accepts)
}
