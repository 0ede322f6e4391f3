// A discriminator, or a value that fits only some branches: that branch, with nothing from another.
import { markerKind } from '../base/markers'
import { startsWith } from '../base/path'
import { getOwn, isContainer, isPlain } from '../base/plain'
import { Gap, Refusal } from '../errors/refusal'
import { rejectedValue } from '../errors/refusals'
import { misfit, MISFIT } from '../plan/misfit'
import type { Plan } from '../plan/plan'
import { judge } from '../run/judge'
import type { Override } from '../run/override'
import type { Preset } from '../run/preset'
import type { Site } from '../run/site'
import type { Draw } from '../run/stages'
import { drawArriving } from './arrival'
import { layersOf } from './layers'
import { BranchLayers } from './left-branches'
import { isPartial } from './whole-values'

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
        return drawBranch(draw, plan, branch, at, override, ownPreset)
      } catch (error) {
        const refusal = run.budget.survive(error)
        if (refusal.code === 'callback-threw' || refusal instanceof Gap) throw refusal
        // A branch that has the key knows more about it than one that lacks it.
        const knowsMore =
          first?.code === 'unknown-key' && refusal.code !== first.code && startsWith(refusal.path, first.path)
        if (!first || knowsMore) first = refusal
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

/** Draws one branch, without what earlier layers (a factory's defaults, say) wrote for another. */
function drawBranch(
  draw: Draw,
  union: Plan<'union'>,
  branch: Plan,
  site: Site,
  override: Override,
  preset: Preset | undefined,
): unknown {
  const { budget, record } = site.run
  const layers = isPlain(override.value) ? new BranchLayers(union, branch, override.value) : undefined
  const mark = record.mark()
  for (;;) {
    const own = layers ? { ...override, value: layers.value } : override
    const drawAt = (at: Site): unknown => draw(branch, at, own, preset)
    try {
      return union.node.discriminator === undefined ? drawArriving(union, site, own, drawAt) : drawAt(site)
    } catch (error) {
      const isRefused =
        error instanceof Refusal && (error.code === 'invalid-override' || error.code === 'unknown-key')
      if (!isRefused || !layers?.dropAt(error.path.slice(site.path.length))) throw error
      budget.survive(error)
      record.rewind(mark)
    }
  }
}
