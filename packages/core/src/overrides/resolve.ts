import { markerKind, Stack } from '../base/markers'
import { isContainer, isPlain, type Plain } from '../base/plain'
import { misfit, MISFIT } from '../plan/misfit'
import type { Plan } from '../plan/plan'
import type { Override } from '../run/override'
import type { Site } from '../run/site'
import { acceptsFunction, call, type Callback } from './callbacks'
import { planOfBuild, siteOfBuild, sourceOf } from './factories'
import { generatorFor } from './generators'
import { layer } from './layers'
import { BranchLayers } from './left-branches'

/** What a factory with no defaults or traits asks for: a value, any value. */
export const ANY_VALUE = Symbol('any value')

/** Where an override is drawn. A factory gives its build a site of its own, and may add rules to the plan. */
interface Target {
  readonly site: Site
  readonly plan: Plan
}

interface Resolved extends Target {
  readonly value: unknown
}

export interface ResolvedOverride extends Target {
  readonly override: Override
}

/** What is stated at a site once callbacks, factories and generators have been run, if anything. */
export function resolveOverride(
  plan: Plan,
  site: Site,
  given: Override | undefined,
): ResolvedOverride | undefined {
  if (given && site.scope.settings.generators.length === 0 && isLiteral(given.value))
    return { override: given, site, plan }
  const own =
    given && (given.resolved ? { value: given.value, site, plan } : resolve(plan, site, given.value))
  const isSettled = given && (given.generated || !isPlain(own?.value))
  const generate = isSettled ? undefined : generatorFor(plan, own?.site ?? site, given !== undefined)
  const generated = generate && resolveResult(plan, site, call(generate, own?.site ?? site))
  const where = own ?? generated
  if (!where) return undefined
  const override: Override = {
    value: generated && own ? layer(generated.value, own.value) : where.value,
    source: given?.source ?? 'generator',
    side: given?.side ?? 'input',
    generated: generated !== undefined || given?.generated === true,
    resolved: true,
  }
  return { override, site: where.site, plan: where.plan }
}

/** Whether a value is certainly no callback, factory or stack of layers. */
function isLiteral(value: unknown): boolean {
  return typeof value === 'object' ? value === null || isContainer(value) : typeof value !== 'function'
}

function resolve(plan: Plan, site: Site, value: unknown): Resolved {
  if (typeof value === 'function') {
    if (acceptsFunction(plan, site, value)) return { value, site, plan }
    const result = site.run.record.remember(value, site.path, () => call(value as Callback, site))
    return resolveResult(plan, site, result)
  }
  if (value instanceof Stack) {
    const upper = resolve(plan, site, value.upper)
    if (!isPlain(upper.value) && upper.value !== ANY_VALUE) return upper
    return stacked(plan, site, resolve(plan, site, value.lower), upper)
  }
  if (markerKind(value) !== 'factory') return { value, site, plan }
  const source = sourceOf(value)
  const own = siteOfBuild(source, site)
  return resolve(planOfBuild(source, plan, site), own, source.overrides ?? ANY_VALUE)
}

function stacked(plan: Plan, site: Site, lower: Resolved, upper: Resolved): Resolved {
  const value = upper.value === ANY_VALUE ? lower.value : layer(lower.value, upper.value)
  const both = {
    value,
    site: upper.site === site ? lower.site : upper.site,
    plan: upper.plan === plan ? lower.plan : upper.plan,
  }
  if (!plan.core.is('union') || both.plan === plan || !isPlain(value)) return both
  // A factory has picked one branch. That stands if it is the upper layer, or else if the upper one fits it.
  if (upper.plan !== plan)
    return { ...both, value: new BranchLayers(plan, upper.plan, layer(value, {}) as Plain).value }
  const leavesBranch = misfit(lower.plan, upper.value) - misfit(plan, upper.value) >= MISFIT.check
  return leavesBranch ? { ...both, plan } : both
}

/** A callback may return a factory, but a function that it returns is a value. */
function resolveResult(plan: Plan, site: Site, result: unknown): Resolved {
  return typeof result === 'function' ? { value: result, site, plan } : resolve(plan, site, result)
}
