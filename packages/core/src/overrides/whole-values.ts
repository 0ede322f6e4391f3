// `null`, a `Date`, `Map`, `Set`, class instance or other single value: that value, whole.
import { copy } from '../base/copy'
import { markerKind } from '../base/markers'
import { isContainer, isPlain } from '../base/plain'
import { invalidOverride, rejectedValue } from '../errors/refusals'
import { admits } from '../generate/admits'
import type { Plan } from '../plan/plan'
import { judge } from '../run/judge'
import type { Override } from '../run/override'
import type { Site } from '../run/site'
import { expectKind, isSingle, type IndirectKind } from '../schema/kinds'
import { objection } from '../schema/verdict'
import { isList } from './lists'

/** Whether an override leaves something to be completed. */
export function isPartial(value: unknown): boolean {
  return isContainer(value) || isList(value)
}

/** Whether `value` is all there is to say at this node: it has no parts to complete, and no inner node to go to. */
export function isWhole({ kind }: Plan, value: unknown): boolean {
  switch (kind) {
    case 'object':
      return !isPlain(value)
    case 'record':
      return !isPlain(value) && !isList(value)
    case 'array':
    case 'tuple':
      return !Array.isArray(value) && !isList(value)
    case 'set':
    case 'map':
      return !isList(value)
    case 'any':
      return !isPartial(value)
    case 'promise':
      return false
    default:
      if (isSingle(kind)) return true
      expectKind<IndirectKind>(kind)
      return false
  }
}

/** A copy of the override's value, provided that the schema accepts it. */
export function takeWhole(plan: Plan, site: Site, override: Override): unknown {
  if (markerKind(override.value) === 'list') {
    throw invalidOverride(
      site.path,
      'list() is for an array, set, map or record.',
      'Give a value of the right type.',
    )
  }
  if (override.value === undefined && !admits(plan.node, undefined)) {
    const reason = `the ${override.source} gives undefined, but a value is required.`
    const wayOut = 'Leave it out of the override, or write unchecked(undefined) if it is meant to be invalid.'
    throw invalidOverride(site.path, reason, wayOut)
  }
  const value = copy(override.value)
  // A node that stands for both sides of an intersection has no schema of its own to ask.
  if (
    plan.node.validators.length === 0 &&
    !(admits(plan.node, value) ?? (typeof value === 'object' && value !== null && !Array.isArray(value)))
  ) {
    const { issues } = objection('type', 'It does not fit both sides of the intersection.', 'invalid_type')
    throw rejectedValue(site.path, override.source, value, issues)
  }
  expectValid(plan, site, override, value)
  return value
}

/** Refuses `override` with Zod's own words if the schema rejects `value`, which was made from it. */
export function expectValid(plan: Plan, site: Site, override: Override, value: unknown): void {
  const verdict = judge(plan, site, value)
  if (!verdict.ok) throw rejectedValue(site.path, override.source, value, verdict.issues)
}
