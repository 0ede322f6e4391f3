import { copy } from '../base/copy'
import { markerKind } from '../base/markers'
import { invalidOverride, rejectedValue } from '../errors/refusals'
import { admits } from '../generate/admits'
import type { Plan } from '../plan/plan'
import { expectValid, judge } from '../run/judge'
import type { Site } from '../run/site'
import { noteCompleted, type Base, type Wish } from '../run/steering'
import { objection } from '../schema/verdict'

/** A wished value that is taken whole, provided that the schema accepts it. */
export function takeGiven(plan: Plan, site: Site, wish: Wish): unknown {
  if (markerKind(wish.value) === 'list') {
    throw invalidOverride(
      site.path,
      'list() is for an array, set, map or record.',
      'Give a value of the right type.',
    )
  }
  if (wish.value === undefined && !admits(plan.node, undefined)) {
    const wayOut = 'Leave it out of the override, or write unchecked(undefined) if it is meant to be invalid.'
    throw invalidOverride(site.path, `the ${wish.source} gives undefined, but a value is required.`, wayOut)
  }
  const value = copy(wish.value)
  // A node that stands for both sides of an intersection has no schema of its own to ask.
  if (
    plan.node.parsers.length === 0 &&
    !(admits(plan.node, value) ?? (typeof value === 'object' && value !== null && !Array.isArray(value)))
  ) {
    throw rejectedValue(
      site.path,
      wish.source,
      value,
      objection('invalid_type', 'It does not fit both sides of the intersection.').issues,
    )
  }
  expectValid(plan, site, wish, value)
  return value
}

/** A default or an example that is taken whole, or `undefined` if the schema rejects it. */
export function takeBase(plan: Plan, site: Site, base: Base): { readonly value: unknown } | undefined {
  const value = copy(base.value, true)
  const isValid =
    (plan.node.parsers.length > 0 || admits(plan.node, value) !== false) && judge(plan, site, value).ok
  return isValid ? { value } : void noteCompleted(base)
}
