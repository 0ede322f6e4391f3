import type { Plan } from '../plan/plan'
import { followsRealData } from '../suggest/suggester'
import { isHeavy, mustExit } from './recursion'
import { SALT, type Site } from './site'

const WIDE_PRESENCE = 0.6
const LEFT_OUT = { value: undefined }
const NULL = { value: null }

/** The chance that an optional or a nullable holds a value: as the options say, or else as the suggester does. */
export function chanceOfValue(plan: Plan, site: Site, kind: 'optional' | 'nullable'): number {
  const { settings } = site.scope
  return (
    settings[kind] ??
    Number(!followsRealData(settings) || settings.suggester.isPresent(plan.name, site, settings))
  )
}

/** The `undefined` or `null` that the options choose here, if they choose to leave the value out. */
export function emptyValueAt(plan: Plan, site: Site): { readonly value: unknown } | undefined {
  if (plan.is('optional') && plan.node.isUnmade) return LEFT_OUT
  const { settings, wide } = site.scope
  const isDecided =
    (settings.optional ?? 1) === 1 && (settings.nullable ?? 1) === 1 && !followsRealData(settings)
  if (isDecided && !wide && !isHeavy(plan)) return undefined
  const isEmpty = (layer: Plan, kind: 'optional' | 'nullable'): boolean =>
    layer.is(kind) &&
    (mustExit(layer, site) ||
      !site.random(SALT[kind]).chance(wide ? WIDE_PRESENCE : chanceOfValue(layer, site, kind)))
  const last = plan.layers.findIndex((layer) => !layer.is('optional') && !layer.is('nullable'))
  const layers = plan.layers.slice(0, last)
  // Absence is decided first, so the order of .optional() and .nullable() makes no difference.
  if (layers.some((layer) => isEmpty(layer, 'optional'))) {
    const isFree = settings.optional === undefined && settings.nullable === undefined
    return isFree && settings.ahead?.prefersNull(site) && layers.some((layer) => layer.is('nullable'))
      ? NULL
      : LEFT_OUT
  }
  return layers.some((layer) => isEmpty(layer, 'nullable')) ? NULL : undefined
}
