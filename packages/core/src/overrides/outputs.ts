import { copy } from '../base/copy'
import { isEqual } from '../base/equal'
import { isContainer, isPlain, keysOf, type Plain } from '../base/plain'
import { takesAnything, transforms } from '../plan/edges'
import type { Plan } from '../plan/plan'
import { judge } from '../run/judge'
import type { Override } from '../run/override'
import { farSideOf, preimageOf } from '../run/preimages'
import type { Preset } from '../run/preset'
import type { Site } from '../run/site'
import type { Draw } from '../run/stages'
import { mergerOf } from './layers'
import { expectValid } from './whole-values'

type Pipe = Plan<'pipe'>

/**
 * Draws for an override that states a transform's output. The parts that the transform passes on
 * steer its input, and so are completed and checked. The rest is put in after parsing.
 */
export function drawForOutput(
  draw: Draw,
  plan: Pipe,
  site: Site,
  override: Override,
  preset: Preset | undefined,
): unknown {
  const { value } = override
  const preimage = isPlain(value) ? undefined : preimageOf(plan, site, value)
  if (preimage) return preimage.value
  const far = farSideOf(plan)
  if (far && takesAnything(plan.node) && isContainer(value)) return draw(far, site, override, preset)
  if (far && !transforms(far.node) && !isContainer(value)) expectValid(far, site, override, value)

  const plain = draw(plan.inner, site, undefined, preset)
  const steering = isContainer(value) ? passedOn(plan, site, plain, value) : undefined
  const input = steering ? draw(plan.inner, site, { ...override, value: steering }, preset) : plain
  const met = steering && passedOn(plan, site, input, steering)
  if (met === value) return input
  const rest = isPlain(value) && met ? pick(value, (key) => !Object.hasOwn(met, key)) : value
  site.run.record.addPlacement(site.path, (output) => completed(output, copy(rest)))
  return input
}

/** The part of an override that lies where the transform, given `input`, changes nothing. */
function passedOn(plan: Pipe, site: Site, input: unknown, value: object): object | undefined {
  const [near, whole] = [judge(plan.children[1] as Plan, site, input), judge(plan, site, input)]
  if (!near.ok || !whole.ok || !isContainer(near.output)) return undefined
  const [before, after] = [near.output, whole.output]
  if (isEqual(before, after)) return value
  if (!isPlain(value) || !isPlain(before) || !isPlain(after)) return undefined
  const { core } = plan.inner
  // Where every key is kept, an optional one that is absent is taken to be kept too.
  const keepsAll = keysOf(before).every((key) => Object.hasOwn(after, key))
  const kept = pick(value, (key) =>
    Object.hasOwn(after, key)
      ? Object.hasOwn(before, key) && isEqual(before[key], after[key])
      : keepsAll && core.is('object') && core.layout.indexes.has(key),
  )
  return keysOf(kept).length > 0 ? kept : undefined
}

function pick(object: Plain, isKept: (key: string | symbol) => boolean): Plain {
  return Object.fromEntries(keysOf(object).flatMap((key) => (isKept(key) ? [[key, object[key]]] : [])))
}

/** `partial`, with what it leaves out taken from `whole`. An array sets the length, and further items follow the last. */
const completed: (whole: unknown, partial: unknown) => unknown = /* @__PURE__ */ mergerOf((whole, partial) =>
  Array.isArray(partial) && Array.isArray(whole)
    ? partial.map((item, i) => completed(i < whole.length ? whole[i] : copy(whole.at(-1)), item))
    : partial,
)
