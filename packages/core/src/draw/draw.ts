import { copy } from '../base/copy'
import { markerKind, type MarkerContents } from '../base/markers'
import { invalidOverride, unreadable } from '../errors/refusals'
import { generatorFor, NO_WISH, resolveWish } from '../overrides/resolve'
import type { Plan } from '../plan/plan'
import { judge } from '../run/judge'
import { enterLap } from '../run/recursion'
import type { Site } from '../run/site'
import { wishOf, type Base, type Wish } from '../run/steering'
import { settle } from '../search/settle'
import { drawArray, drawTuple } from './arrays'
import { drawCatch } from './catches'
import { drawDefault, exampleFor } from './defaults'
import { drawPromise } from './deferred'
import { drawMap, drawRecord, drawSet } from './keyed'
import { drawObject } from './objects'
import { drawPipe } from './pipes'
import { drawScalar } from './scalars'
import { drawUnion } from './unions'
import { drawMaybe, drawPresent } from './wrappers'

/**
 * Draws the input for one node. A `wish` is obeyed or refused; a `base` is used where it fits;
 * the rest is generated.
 */
export function draw(plan: Plan, at: Site, wish?: Wish, base?: Base): unknown {
  const site =
    plan.facts.lap === undefined ? at : enterLap(plan, at, wish !== undefined || base !== undefined)
  if (wish === undefined && site.scope.settings.generators.length === 0)
    return drawChecked(plan, site, wish, base)

  const resolved = resolveWish(plan, site, wish)
  if (!resolved) return drawChecked(plan, site, undefined, base)
  site.run.pins.push(site)
  if (resolved.wish.value === NO_WISH) return drawPresent(resolved.plan, resolved.site, base)
  switch (markerKind(resolved.wish.value)) {
    case 'unchecked':
      return drawStandIn(plan, site, resolved.wish, base)
    case 'derive':
      throw invalidOverride(
        site.path,
        'derive() has no siblings here.',
        "Write it as the value of an object's key.",
      )
    default:
      return drawChecked(resolved.plan, resolved.site, resolved.wish, base)
  }
}

/** An unchecked value goes in after parsing, so the parse needs a valid one in its place. */
function drawStandIn(plan: Plan, site: Site, wish: Wish, base: Base | undefined): unknown {
  const { value } = wish.value as MarkerContents
  site.run.placements.push({ path: site.path, replace: () => copy(value), isMovable: false })
  try {
    const generate = generatorFor(plan, site, true)
    return generate
      ? draw(plan, site, wishOf(generate, 'generator'))
      : drawChecked(plan, site, undefined, base)
  } catch (error) {
    site.run.avoid(error)
    if (judge(plan, site, copy(value)).ok) return copy(value)
    const reason = 'unchecked() goes in after parsing, and no valid value was found to parse in its place.'
    throw invalidOverride(
      site.path,
      reason,
      'Give the field a generator as well, or replace it in the result.',
    )
  }
}

function drawChecked(plan: Plan, site: Site, wish: Wish | undefined, given: Base | undefined): unknown {
  const base = given === undefined && plan.hasExamples ? exampleFor(plan, site) : given
  if (!plan.isOpaque && !site.run.careful) return drawKind(plan, site, wish, base)
  const isSteered = wish !== undefined || base !== undefined || site.scope.settings.generators.length > 0
  if (isSteered || !site.run.journal) return settle(plan, site, wish, base, drawKind)
  return site.run.keep(site.run.journal, () => settle(plan, site, undefined, undefined, drawKind))
}

function drawKind(plan: Plan, site: Site, wish: Wish | undefined, base: Base | undefined): unknown {
  switch (plan.kind) {
    case 'object':
      return drawObject(plan as Plan<'object'>, site, wish, base)
    case 'array':
      return drawArray(plan as Plan<'array'>, site, wish, base)
    case 'optional':
    case 'nullable':
      return drawMaybe(plan, site, wish, base)
    case 'union':
      return drawUnion(plan as Plan<'union'>, site, wish, base)
    case 'default':
      return drawDefault(plan as Plan<'default'>, site, wish, base)
    case 'lazy':
    case 'intersection':
      return draw(plan.inner, site, wish, base)
    case 'pipe':
      return drawPipe(plan as Plan<'pipe'>, site, wish, base)
    case 'record':
      return drawRecord(plan as Plan<'record'>, site, wish, base)
    case 'tuple':
      return drawTuple(plan as Plan<'tuple'>, site, wish, base)
    case 'set':
      return drawSet(plan as Plan<'set'>, site, wish, base)
    case 'map':
      return drawMap(plan as Plan<'map'>, site, wish, base)
    case 'catch':
      return drawCatch(plan, site, wish, base)
    case 'promise':
      return drawPromise(plan, site, wish, base)
    case 'unreadable':
      throw unreadable(site.path, (plan as Plan<'unreadable'>).node.reason)
    default:
      return drawScalar(plan, site, wish, base)
  }
}
