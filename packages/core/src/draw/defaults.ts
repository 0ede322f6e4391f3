import { copy } from '../base/copy'
import { isContainer, isPlain } from '../base/plain'
import { admits } from '../generate/admits'
import { statesEmpty } from '../overrides/empty-values'
import type { Plan } from '../plan/plan'
import { judge } from '../run/judge'
import type { Override } from '../run/override'
import { noteCompleted, type Preset } from '../run/preset'
import { mustExit } from '../run/recursion'
import type { Site } from '../run/site'
import { draw } from './draw'

/** Draws a defaulted node. The default is spelt out as input wherever that gives the same output. */
export function drawDefault(
  plan: Plan<'default'>,
  site: Site,
  given: Override | undefined,
  outer: Preset | undefined,
): unknown {
  const { run, scope } = site
  const asksForDefault = statesEmpty(plan, given)
  const override = asksForDefault ? undefined : given
  const isReplaced = override !== undefined && typeof override.value !== 'object'
  const applies = asksForDefault || (scope.settings.defaults && !scope.wide && !isReplaced)

  if (outer?.value !== undefined && !asksForDefault) {
    const fallback = applies && isPlain(outer.value) ? defaultOf(plan, site) : undefined
    return draw(plan.inner, site, override, { ...outer, fallback: outer.fallback ?? fallback })
  }
  const preset = applies ? defaultOf(plan, site) : undefined
  if (!preset?.report) return draw(plan.inner, site, override)

  const { statedCount } = run.record
  const { report } = preset
  // Left out, it is filled in by Zod.
  const isLeftToZod = (): boolean =>
    !override &&
    run.record.statedCount === statedCount &&
    (scope.isRead ? report.hasNoInput : report.unspelt) &&
    !report.completed
  try {
    const value = draw(plan.inner, site, override, preset)
    if (!isLeftToZod()) return value
  } catch (error) {
    if (!isLeftToZod()) throw error
    run.budget.avoid(error)
  }
  run.record.noteDefaultLeftToZod()
  return undefined
}

/** A default or an example that is taken whole, or `undefined` if the schema rejects it. */
export function takePreset(plan: Plan, site: Site, preset: Preset): { readonly value: unknown } | undefined {
  const value = copy(preset.value, true)
  const isValid =
    (plan.node.validators.length > 0 || admits(plan.node, value) !== false) && judge(plan, site, value).ok
  return isValid ? { value } : void noteCompleted(preset)
}

function defaultOf(plan: Plan<'default'>, site: Site): Preset | undefined {
  let value: unknown
  try {
    value = site.run.once(plan.node.value)
  } catch {
    return undefined
  }
  // A default that holds another level would never let the recursion end.
  const goesDeeper = isContainer(value) && (isPlain(value) || value.length > 0)
  if (goesDeeper && plan.facts.lap !== undefined && mustExit(plan, site)) return undefined
  return { value, side: plan.node.side, report: { unspelt: false, hasNoInput: false, completed: false } }
}
