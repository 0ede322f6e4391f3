// A discriminator, or a value that fits only some branches: that branch, with nothing from another.
import { markerKind } from '../base/markers'
import { getOwn, isContainer, isPlain, keysOf, setOwn, type Plain } from '../base/plain'
import { Gap, type Refusal } from '../errors/refusal'
import { invalidOverride, rejectedValue } from '../errors/refusals'
import { misfit, MISFIT } from '../plan/misfit'
import type { Plan } from '../plan/plan'
import { catchIn } from '../plan/wrappers'
import { judge } from '../run/judge'
import type { Override } from '../run/override'
import type { Preset } from '../run/preset'
import type { Site } from '../run/site'
import type { Draw } from '../run/stages'
import { layersOf } from './layers'
import { isPartial } from './whole-values'

const SHADOW_ATTEMPTS = 24

/** Draws the branch that an override selects. `branches` are in the order that the seed prefers. */
export function drawStatedBranch(
  draw: Draw,
  plan: Plan<'union'>,
  site: Site,
  branches: readonly Plan[],
  override: Override,
  preset: Preset | undefined,
): unknown {
  const { run } = site
  const layers = isPlain(override.value) ? layersOf(override.value) : [override.value]
  const hasGaps = isPartial(override.value)
  const ranked = branches
    .map((branch) => {
      const presetMisfit = preset ? misfit(branch, preset.value) : 0
      const scores = [...layers.map((layer) => misfit(branch, layer)), presetMisfit]
      // A default for another branch must not leak into this one.
      return { branch, scores, preset: presetMisfit < MISFIT.check ? preset : undefined }
    })
    .sort((a, b) => a.scores.reduce((order, score, i) => order || score - (b.scores[i] as number), 0))

  const close = ranked.filter(
    ({ scores }, i) => i === 0 || !hasGaps || (scores[0] as number) < MISFIT.literal,
  )
  // Each branch gets a short search before any gets a long one.
  const sites =
    close.length > 1 && hasGaps && !site.scope.hurried ? [site.within({ hurried: true }), site] : [site]
  let first: Refusal | undefined
  for (const at of sites) {
    first = undefined
    for (const { branch, preset: ownPreset } of close) {
      const mark = run.record.mark()
      try {
        const own =
          layers.length > 1
            ? { ...override, value: withoutOtherBranches(plan, branch, override.value as Plain) }
            : override
        return drawUnshadowed(draw, plan, branch, at, own, ownPreset)
      } catch (error) {
        const refusal = run.budget.survive(error)
        if (refusal.code === 'callback-threw' || refusal instanceof Gap) throw refusal
        first ??= refusal
        run.record.rewind(mark)
      }
    }
  }
  throw noBranch(plan, site, override, (ranked[0]?.scores[0] as number) >= MISFIT.literal) ?? first
}

/** When no branch comes close, the union's own objection says more than that of any branch. */
function noBranch(plan: Plan<'union'>, site: Site, override: Override, isFar: boolean): Refusal | undefined {
  const { discriminator } = plan.node
  if (!isFar || markerKind(override.value)) return undefined
  const tag = discriminator === undefined ? undefined : getOwn(override.value, discriminator)
  if (isContainer(override.value) && tag === undefined) return undefined
  const verdict = judge(plan, site, tag === undefined ? override.value : { [discriminator as string]: tag })
  const isAboutTag =
    !verdict.ok && (tag === undefined || verdict.issues.every((issue) => issue.path[0] === discriminator))
  return isAboutTag
    ? rejectedValue(site.path, override.source, tag ?? override.value, verdict.issues)
    : undefined
}

/** Drops what earlier layers (a factory's defaults, say) wrote for a branch that a later layer left. */
function withoutOtherBranches(union: Plan<'union'>, branch: Plan, merged: Plain): Plain {
  const latest = layersOf(merged)[0] as Plain
  const kept: Plain = {}
  for (const key of keysOf(merged)) {
    const alone = { [key]: merged[key] }
    const belongsElsewhere = misfit(branch, alone) >= MISFIT.check && misfit(union, alone) < MISFIT.check
    if (Object.hasOwn(latest, key) || !belongsElsewhere) setOwn(kept, key, merged[key])
  }
  return kept
}

/** Zod parses with the first branch that accepts a value, and that one may strip an overridden key. */
function drawUnshadowed(
  draw: Draw,
  union: Plan<'union'>,
  branch: Plan,
  site: Site,
  override: Override,
  preset: Preset | undefined,
): unknown {
  const mayBeShadowed = union.node.discriminator === undefined && isContainer(override.value)
  const rivals = mayBeShadowed ? union.children.slice(0, union.children.indexOf(branch)) : []
  const strippers = rivals.filter(
    (rival) => misfit(rival, override.value) >= MISFIT.unknownKey && rival.node.validators.length > 0,
  )
  const catcher = union.children.slice(0, union.children.indexOf(branch)).find((rival) => catchIn(rival))
  if (catcher && union.node.discriminator === undefined) return draw(catcher, site, override, preset)
  for (let attempt = 0; attempt < SHADOW_ATTEMPTS; attempt++) {
    const mark = site.run.record.mark()
    const value = draw(branch, attempt === 0 ? site : site.again(attempt, true), override, preset)
    if (!strippers.some((rival) => judge(rival, site, value).ok)) return value
    site.run.record.rewind(mark)
  }
  const reason =
    "an earlier branch of the union also accepts this value, and Zod would strip the override's keys."
  throw invalidOverride(
    site.path,
    reason,
    'Put the larger branch first, or make the branches strict or discriminated.',
  )
}
