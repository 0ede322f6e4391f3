import { isContainer, isPlain } from '../base/plain'
import type { Plan } from '../plan/plan'
import { judge } from '../run/judge'
import { mustExit } from '../run/recursion'
import { SALT, type Site } from '../run/site'
import type { Base, Wish } from '../run/steering'
import { draw } from './draw'

/** Draws a defaulted node. The default is spelt out as input wherever that gives the same output. */
export function drawDefault(
  plan: Plan<'default'>,
  site: Site,
  given: Wish | undefined,
  outer: Base | undefined,
): unknown {
  const { run, scope } = site
  const asksForDefault = given !== undefined && given.value === undefined
  const wish = asksForDefault ? undefined : given
  const isReplaced = wish !== undefined && typeof wish.value !== 'object'
  const applies = asksForDefault || (scope.settings.defaults && !scope.wild && !isReplaced)

  if (outer?.value !== undefined && !asksForDefault) {
    const fallback = applies && isPlain(outer.value) ? defaultOf(plan, site) : undefined
    return draw(plan.inner, site, wish, { ...outer, fallback: outer.fallback ?? fallback })
  }
  const base = applies ? defaultOf(plan, site) : undefined
  if (!base?.report) return draw(plan.inner, site, wish)

  const pins = run.pins.length
  const { report } = base
  // Left out, it is filled in by Zod.
  const isLeftToZod = (): boolean =>
    !wish &&
    run.pins.length === pins &&
    (scope.isRead ? report.hasNoInput : report.unspelt) &&
    !report.completed
  try {
    const value = draw(plan.inner, site, wish, base)
    if (!isLeftToZod()) return value
  } catch (error) {
    if (!isLeftToZod()) throw error
    run.avoid(error)
  }
  run.leavesDefaults = true
  return undefined
}

/** One of the node's examples. A single value that the schema rejects is passed over. */
export function exampleFor(plan: Plan, site: Site): Base | undefined {
  if (site.scope.wild) return undefined
  const examples = site.random(SALT.example).shuffle(plan.node.examples ?? [])
  const at = examples.findIndex((example) => isContainer(example) || judge(plan, site, example).ok)
  return at < 0 ? undefined : { value: examples[at], side: 'input' }
}

function defaultOf(plan: Plan<'default'>, site: Site): Base | undefined {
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
