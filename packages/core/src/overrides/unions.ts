import { markerKind } from '../base/markers'
import { getOwn, isContainer, isPlain, keysOf, setOwn, type Plain } from '../base/plain'
import { catchIn } from '../draw/catches'
import { draw } from '../draw/draw'
import type { Refusal } from '../errors/refusal'
import { invalidOverride, rejectedValue } from '../errors/refusals'
import { misfit, MISFIT } from '../plan/misfit'
import type { Plan } from '../plan/plan'
import { judge } from '../run/judge'
import type { Site } from '../run/site'
import type { Base, Wish } from '../run/steering'
import { layersOf } from './layers'

const SHADOW_ATTEMPTS = 24

/** Draws the branch that an override selects. `branches` are in the order that the seed prefers. */
export function drawWishedBranch(
  plan: Plan<'union'>,
  site: Site,
  branches: readonly Plan[],
  wish: Wish,
  base: Base | undefined,
): unknown {
  const { run } = site
  const layers = isPlain(wish.value) ? layersOf(wish.value) : [wish.value]
  const isPartial = isContainer(wish.value) || markerKind(wish.value) === 'list'
  const ranked = branches
    .map((branch) => {
      const baseMisfit = base ? misfit(branch, base.value) : 0
      const scores = [...layers.map((layer) => misfit(branch, layer)), baseMisfit]
      // A default for another branch must not leak into this one.
      return { branch, scores, base: baseMisfit < MISFIT.check ? base : undefined }
    })
    .sort((a, b) => a.scores.reduce((order, score, i) => order || score - (b.scores[i] as number), 0))

  const close = ranked.filter(
    ({ scores }, i) => i === 0 || !isPartial || (scores[0] as number) < MISFIT.literal,
  )
  // Each branch gets a short search before any gets a long one.
  const sites =
    close.length > 1 && isPartial && !site.scope.hurried ? [site.within({ hurried: true }), site] : [site]
  let first: Refusal | undefined
  for (const at of sites) {
    first = undefined
    for (const { branch, base: ownBase } of close) {
      const mark = run.mark()
      try {
        const own =
          layers.length > 1
            ? { ...wish, value: withoutOtherBranches(plan, branch, wish.value as Plain) }
            : wish
        return drawUnshadowed(plan, branch, at, own, ownBase)
      } catch (error) {
        const refusal = run.survive(error)
        if (refusal.code === 'callback-threw') throw refusal
        first ??= refusal
        run.rewind(mark)
      }
    }
  }
  throw noBranch(plan, site, wish, (ranked[0]?.scores[0] as number) >= MISFIT.literal) ?? first
}

/** When no branch comes close, the union's own objection says more than that of any branch. */
function noBranch(plan: Plan<'union'>, site: Site, wish: Wish, isFar: boolean): Refusal | undefined {
  const { discriminator } = plan.node
  if (!isFar || markerKind(wish.value)) return undefined
  const tag = discriminator === undefined ? undefined : getOwn(wish.value, discriminator)
  if (isContainer(wish.value) && tag === undefined) return undefined
  const verdict = judge(plan, site, tag === undefined ? wish.value : { [discriminator as string]: tag })
  const isAboutTag =
    !verdict.ok && (tag === undefined || verdict.issues.every((issue) => issue.path[0] === discriminator))
  return isAboutTag ? rejectedValue(site.path, wish.source, tag ?? wish.value, verdict.issues) : undefined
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
  union: Plan<'union'>,
  branch: Plan,
  site: Site,
  wish: Wish,
  base: Base | undefined,
): unknown {
  const mayBeShadowed = union.node.discriminator === undefined && isContainer(wish.value)
  const rivals = mayBeShadowed ? union.children.slice(0, union.children.indexOf(branch)) : []
  const strippers = rivals.filter(
    (rival) => misfit(rival, wish.value) >= MISFIT.unknownKey && rival.node.parsers.length > 0,
  )
  const catcher = union.children.slice(0, union.children.indexOf(branch)).find((rival) => catchIn(rival))
  if (catcher && union.node.discriminator === undefined) return draw(catcher, site, wish, base)
  for (let attempt = 0; attempt < SHADOW_ATTEMPTS; attempt++) {
    const mark = site.run.mark()
    const value = draw(branch, attempt === 0 ? site : site.again(attempt, true), wish, base)
    if (!strippers.some((rival) => judge(rival, site, value).ok)) return value
    site.run.rewind(mark)
  }
  const reason =
    "an earlier branch of the union also accepts this value, and Zod would strip the override's keys."
  throw invalidOverride(
    site.path,
    reason,
    'Put the larger branch first, or make the branches strict or discriminated.',
  )
}
