import { markerKind } from '../base/markers'
import { unreadable } from '../errors/refusals'
import { drawArriving, noteWritten } from '../overrides/arrival'
import { refuseLoneDerive } from '../overrides/derive'
import { ANY_VALUE, resolveOverride, type ResolvedOverride } from '../overrides/resolve'
import { drawStandIn } from '../overrides/unchecked'
import { isWhole, takeWhole } from '../overrides/whole-values'
import type { Plan } from '../plan/plan'
import { allowingGaps } from '../run/gaps'
import type { Override } from '../run/override'
import type { Preset } from '../run/preset'
import { enterLap } from '../run/recursion'
import type { Site } from '../run/site'
import { expectKind, type SingleKind } from '../schema/kinds'
import { drawArray, drawTuple } from './arrays'
import { drawCatch } from './catches'
import { drawDefault } from './defaults'
import { drawPromise } from './deferred'
import { exampleFor } from './examples'
import { drawJudged } from './judged'
import { drawMap, drawRecord, drawSet } from './keyed'
import { drawObject, drawSchemaless } from './objects'
import { drawPipe } from './pipes'
import { drawScalar } from './scalars'
import { drawUnion } from './unions'
import { drawMaybe, drawPresent } from './wrappers'

/**
 * Draws the input for one node. An `override` is obeyed or refused; a `preset` is used where it fits;
 * the rest is generated.
 */
export function draw(plan: Plan, at: Site, override?: Override, preset?: Preset): unknown {
  const site =
    plan.facts.lap === undefined ? at : enterLap(plan, at, override !== undefined || preset !== undefined)
  if (override === undefined && site.scope.settings.generators.length === 0)
    return drawValid(plan, site, override, preset)

  const resolved = resolveOverride(plan, site, override)
  if (!resolved) return drawValid(plan, site, undefined, preset)
  site.run.record.noteStated(site)
  switch (markerKind(resolved.override.value)) {
    case 'unchecked':
      return drawStandIn(plan, site, resolved.override, (generator) =>
        generator ? draw(plan, site, generator) : drawValid(plan, allowingGaps(site), undefined, preset),
      )
    case 'derive':
      return refuseLoneDerive(site)
    default:
      return drawStated(plan, site, resolved, preset)
  }
}

function drawStated(plan: Plan, at: Site, resolved: ResolvedOverride, preset: Preset | undefined): unknown {
  const { override, site, plan: own } = resolved
  const drawAt = (again: Site): unknown => {
    if (site.run.record.isWatchingWritten) noteWritten(site, override, site === at ? undefined : own)
    return override.value === ANY_VALUE
      ? drawPresent(own, again, preset)
      : drawValid(own, again, override, preset)
  }
  // Elsewhere a value goes unchanged to the nodes beneath, which check it for themselves.
  const needsCheck =
    plan.facts.mayDrop && (own.isOpaque || site.scope.careful || isWhole(plan, override.value))
  return needsCheck ? drawArriving(plan, site, override, drawAt) : drawAt(site)
}

/** A node whose rules can all be read is valid as it is drawn. Any other is judged by Zod at once. */
function drawValid(
  plan: Plan,
  site: Site,
  override: Override | undefined,
  given: Preset | undefined,
): unknown {
  const preset = given === undefined && plan.hasExamples ? exampleFor(plan, site) : given
  const { run, settings, careful } = site.scope
  if (!plan.isOpaque && !careful) return drawKind(plan, site, override, preset)
  const isSteered = override !== undefined || preset !== undefined || settings.generators.length > 0
  if (isSteered || !run.journal) return drawJudged(drawKind, plan, site, override, preset)
  return run.keep(run.journal, () => drawJudged(drawKind, plan, site, undefined, undefined))
}

function drawKind(plan: Plan, site: Site, override?: Override, preset?: Preset): unknown {
  if (override && isWhole(plan, override.value)) return takeWhole(plan, site, override)
  switch (plan.kind) {
    case 'object':
      return drawObject(plan as Plan<'object'>, site, override, preset)
    case 'array':
      return drawArray(plan as Plan<'array'>, site, override, preset)
    case 'optional':
    case 'nullable':
      return drawMaybe(plan, site, override, preset)
    case 'union':
      return drawUnion(plan as Plan<'union'>, site, override, preset)
    case 'default':
      return drawDefault(plan as Plan<'default'>, site, override, preset)
    case 'lazy':
    case 'intersection':
      return draw(plan.inner, site, override, preset)
    case 'pipe':
      return drawPipe(plan as Plan<'pipe'>, site, override, preset)
    case 'record':
      return drawRecord(plan as Plan<'record'>, site, override, preset)
    case 'tuple':
      return drawTuple(plan as Plan<'tuple'>, site, override, preset)
    case 'set':
      return drawSet(plan as Plan<'set'>, site, override, preset)
    case 'map':
      return drawMap(plan as Plan<'map'>, site, override, preset)
    case 'catch':
      return drawCatch(plan, site, override, preset)
    case 'promise':
      return drawPromise(plan, site, override, preset)
    case 'unreadable':
      throw unreadable(site.path, (plan as Plan<'unreadable'>).node.reason, plan.node.origin !== undefined)
    default:
      expectKind<SingleKind>(plan.kind)
      // Of these kinds only `any` takes an override that is not whole.
      return override
        ? drawSchemaless(plan, site, override, preset)
        : drawScalar(plan as Plan<SingleKind>, site, preset)
  }
}
