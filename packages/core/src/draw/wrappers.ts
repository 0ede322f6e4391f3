import { planOf, type Plan } from '../plan/plan'
import { isHeavy, mustExit } from '../run/recursion'
import { SALT, type Site } from '../run/site'
import type { Base, Wish } from '../run/steering'
import { draw } from './draw'

const WILD_PRESENCE = 0.6
const LEFT_OUT = { value: undefined }
const NULL = { value: null }

/** Draws an optional or a nullable. */
export function drawMaybe(plan: Plan, site: Site, wish: Wish | undefined, base: Base | undefined): unknown {
  const empty = plan.node.kind === 'optional' ? undefined : null
  if (wish) {
    if (wish.value === empty) return empty
    return draw(plan.inner, site, wish, base?.value === empty ? undefined : base)
  }
  if (base?.value === empty && base) return empty
  const left = base ? undefined : emptyValueAt(plan, site)
  if (left) return left.value
  try {
    return draw(plan.inner, site, undefined, base)
  } catch (error) {
    site.run.avoid(error)
    return empty
  }
}

/** The `undefined` or `null` that the options choose here, if they choose to leave the value out. */
export function emptyValueAt(plan: Plan, site: Site): { readonly value: unknown } | undefined {
  const { settings, wild } = site.scope
  const isDecided = settings.optional === 1 && settings.nullable === 1 && !wild
  if (isDecided && !isHeavy(plan)) return undefined
  const isEmpty = (layer: Plan, kind: 'optional' | 'nullable'): boolean =>
    layer.is(kind) &&
    (mustExit(layer, site) || !site.random(SALT[kind]).chance(wild ? WILD_PRESENCE : settings[kind]))
  const last = plan.layers.findIndex((layer) => !layer.is('optional') && !layer.is('nullable'))
  const layers = plan.layers.slice(0, last)
  // Absence is decided first, so the order of .optional() and .nullable() makes no difference.
  if (layers.some((layer) => isEmpty(layer, 'optional'))) return LEFT_OUT
  return layers.some((layer) => isEmpty(layer, 'nullable')) ? NULL : undefined
}

/** Draws a value, even where the options would leave it out. */
export function drawPresent(plan: Plan, site: Site, base?: Base): unknown {
  const held = plan.layers.find((layer) => !layer.is('optional') && !layer.is('nullable')) ?? plan
  // As a plan that is no field, so that a generator for the key is not asked a second time.
  return draw(planOf(held.node, held.name), site, undefined, base)
}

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
