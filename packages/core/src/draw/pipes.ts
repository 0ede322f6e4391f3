import { copy } from '../base/copy'
import { isContainer, isPlain } from '../base/plain'
import { generatorFor } from '../overrides/generators'
import { drawForOutput } from '../overrides/outputs'
import { drawPreprocessed } from '../overrides/preprocess'
import { takesAnything, transforms } from '../plan/edges'
import { planOf, type Plan } from '../plan/plan'
import { emptyValueAt } from '../run/absence'
import { judge } from '../run/judge'
import type { Override } from '../run/override'
import { farSideOf, preimageOf, yields } from '../run/preimages'
import { noteCompleted, type Preset } from '../run/preset'
import type { Site } from '../run/site'
import { ANY_NODE } from '../schema/node'
import { draw } from './draw'

type Pipe = Plan<'pipe'>

/** Draws a pipe's input. Whether the rest of the pipe accepts it is for the search to see. */
export function drawPipe(
  plan: Pipe,
  site: Site,
  override: Override | undefined,
  given: Preset | undefined,
): unknown {
  const preset =
    given?.side === 'output' && transforms(plan.node) ? asInputPreset(plan, site, given, override) : given
  if (override?.side === 'output' && transforms(plan.node))
    return drawForOutput(draw, plan, site, override, preset)
  if (preset && !override && (takesAnything(plan.node) || !isContainer(preset.value))) {
    const value = copy(preset.value, true)
    if (judge(plan, site, value).ok) return value
    if (!isContainer(value)) {
      noteCompleted(preset)
      return draw(plan.inner, site)
    }
  }
  if (!override && !preset && buildsInstance(plan, site)) {
    const empty = emptyValueAt(plan.inner, site)
    return empty ? empty.value : draw(planOf(ANY_NODE, plan.name), site)
  }
  const { record } = site.run
  const mark = record.mark()
  const isFed = plan.inner.is('pipe') && farSideOf(plan) !== undefined
  const isRaw = override && takesAnything(plan.node)
  const input = isRaw
    ? drawPreprocessed(draw, plan, site, override, preset)
    : draw(plan.inner, isFed ? site.within({ piped: plan.inner }) : site, override, preset)
  if (transforms(plan.node))
    record.noteCodeAbove(mark, isRaw || !plan.node.transforms ? 'preprocess' : 'transform')
  return input
}

/** Whether a `preprocess` feeds `instanceof` or `custom`. Its own code is then the best way to such a value. */
function buildsInstance({ node, inner }: Pipe, site: Site): boolean {
  if (!node.transforms || !takesAnything(node) || !inner.core.is('any') || !inner.core.isOpaque) return false
  return !inner.layers.some(
    (layer) => layer.hasExamples || layer.is('default') || generatorFor(layer, site, true),
  )
}

/** A Zod 4 default is an output. It can be spelt as input only if some input gives it. */
function asInputPreset(
  plan: Pipe,
  site: Site,
  preset: Preset,
  override: Override | undefined,
): Preset | undefined {
  const { value, report } = preset
  if (yields(plan, site, value, value)) return { value, side: 'input' }
  const far = farSideOf(plan)
  if (far && takesAnything(plan.node) && isContainer(value)) return preset
  if (far && !transforms(far.node) && !judge(far, site, value).ok) return void noteCompleted(preset)
  if (report) report.unspelt = true
  const preimage = preimageOf(plan, site, value)
  if (preimage) return { value: preimage.value, side: 'input' }
  if (report) report.hasNoInput = true
  return override && isPlain(value) ? { value, side: 'input' } : undefined
}
