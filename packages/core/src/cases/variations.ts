import { isEqual } from '../base/equal'
import type { Plan } from '../plan/plan'
import { isOmissible } from '../plan/wrappers'
import { judge } from '../run/judge'
import { farSideOf, inputsFor } from '../run/preimages'
import { Slot } from '../search/slot'
import { boundsOf } from './bounds'
import { describeBranch, labelOf } from './names'
import type { Place } from './places'

/** One respect in which a place can differ. */
export interface Variation {
  readonly label: string
  /** The values that would show it, best first. */
  readonly values: Iterable<unknown>
  /** Whether the mock that came of `wanted` still shows it. By default: whether it holds that very value. */
  readonly holds?: (actual: unknown, wanted: unknown) => boolean
}

/** The valid variations of a place. Where two have one label, the later is a second try. */
export function* variationsAt({ slot, branchOf }: Place): Iterable<Variation> {
  const { core, layers } = slot.plan
  const isShownByValue = branchOf?.node.discriminator !== undefined || core.is('choice') || core.is('union')
  if (branchOf && !isShownByValue) {
    const holds = (actual: unknown, wanted: unknown): boolean => typeof actual === typeof wanted
    yield { label: describeBranch(core), values: [slot.value], holds }
  }
  const selectsBranch =
    branchOf !== undefined || (slot.key !== undefined && slot.parent?.discriminator === slot.key)
  yield* choicesOf(core, selectsBranch)
  yield* boundsOf(slot)
  for (const layer of layers)
    if (layer.is('pipe') && !core.is('choice')) yield* farSideVariations(layer, slot)
  if (canBeAbsent(slot)) yield { label: 'absent', values: [undefined] }
  if (slot.isNullable) yield { label: 'null', values: [null] }
}

function canBeAbsent({ plan, site }: Slot): boolean {
  const [outermost, ...inner] = plan.layers.filter((layer) => layer.is('optional') || layer.is('default'))
  if (!outermost?.is('optional') || !isOmissible(plan)) return false
  // Zod 4 applies a default even under `optional`, as `partial()` puts it.
  const verdict = inner.some((layer) => layer.is('default')) ? judge(plan, site, undefined) : undefined
  return !verdict?.ok || verdict.output === undefined
}

/** A lone literal is no variation, unless it selects a branch. */
function choicesOf(core: Plan, selectsBranch: boolean): Variation[] {
  if (!core.is('choice') || (core.node.values.length < 2 && !selectsBranch)) return []
  return core.node.values.map((value) => ({ label: labelOf(value), values: [value] }))
}

/** The values and bounds that a pipe states for its output, each written as an input that gives it. */
function* farSideVariations(pipe: Plan<'pipe'>, { site }: Slot): Iterable<Variation> {
  const far = farSideOf(pipe)
  if (!far) return
  function* inputsOf(outputs: Iterable<unknown>): Iterable<unknown> {
    for (const output of outputs) {
      yield* inputsFor(pipe, output).filter((input) => {
        const verdict = judge(pipe, site, input)
        return verdict.ok && isEqual(verdict.output, output)
      })
    }
  }
  for (const { label, values } of [
    ...choicesOf(far.core, false),
    ...boundsOf(new Slot(far, site, undefined)),
  ])
    yield { label, values: inputsOf(values) }
}
