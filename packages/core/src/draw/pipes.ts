import { copy } from '../base/copy'
import { markerKind } from '../base/markers'
import { isContainer, isPlain } from '../base/plain'
import { drawForOutput } from '../overrides/outputs'
import { takesAnything, transforms } from '../plan/edges'
import type { Plan } from '../plan/plan'
import { judge } from '../run/judge'
import { farSideOf, preimageOf, yields } from '../run/preimages'
import type { Site } from '../run/site'
import { noteCompleted, type Base, type Wish } from '../run/steering'
import { draw } from './draw'

type Pipe = Plan<'pipe'>

/** Draws a pipe's input. Whether the rest of the pipe accepts it is for the search to see. */
export function drawPipe(plan: Pipe, site: Site, wish: Wish | undefined, given: Base | undefined): unknown {
  const base =
    given?.side === 'output' && transforms(plan.node) ? asInputBase(plan, site, given, wish) : given
  if (wish?.side === 'output' && transforms(plan.node)) return drawForOutput(plan, site, wish, base)
  if (wish && takesAnything(plan.node)) return drawPreprocessed(plan, site, wish, base)
  if (base && !wish && (takesAnything(plan.node) || !isContainer(base.value))) {
    const value = copy(base.value, true)
    if (judge(plan, site, value).ok) return value
    if (!isContainer(value)) {
      noteCompleted(base)
      return draw(plan.inner, site)
    }
  }
  const { placements } = site.run
  const placed = placements.length
  const input = draw(plan.inner, site, wish, base)
  if (plan.node.transforms) for (const placement of placements.slice(placed)) placement.isMovable = true
  return input
}

/** A Zod 4 default is an output. It can be spelt as input only if some input gives it. */
function asInputBase(plan: Pipe, site: Site, base: Base, wish: Wish | undefined): Base | undefined {
  const { value, report } = base
  if (yields(plan, site, value, value)) return { value, side: 'input' }
  const far = farSideOf(plan)
  if (far && takesAnything(plan.node) && isContainer(value)) return base
  if (far && !transforms(far.node) && !judge(far, site, value).ok) return void noteCompleted(base)
  if (report) report.unspelt = true
  const preimage = preimageOf(plan, site, value)
  if (preimage) return { value: preimage.value, side: 'input' }
  if (report) report.hasNoInput = true
  return wish && isPlain(value) ? { value, side: 'input' } : undefined
}

/** An override for `preprocess` is a part of its far side, or else raw input that is taken whole. */
function drawPreprocessed(plan: Pipe, site: Site, wish: Wish, base: Base | undefined): unknown {
  const near = plan.children[1] as Plan
  const isPartial = isContainer(wish.value) || markerKind(wish.value) === 'list'
  if (wish.value === undefined && plan.inner.layers.some((layer) => layer.is('default')))
    return draw(plan.inner, site, wish)
  if (!isPartial) return draw(near, site, wish)
  const mark = site.run.mark()
  try {
    return draw(plan.inner, site, wish, base)
  } catch (error) {
    site.run.survive(error)
    site.run.rewind(mark)
    const raw = draw(near, site, wish)
    if (judge(plan, site, raw).ok) return raw
    throw error
  }
}
