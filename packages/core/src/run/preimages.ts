import { copy } from '../base/copy'
import { isEqual } from '../base/equal'
import { formsOf } from '../base/forms'
import type { Plan } from '../plan/plan'
import { judge, outputOf } from './judge'
import type { Site } from './site'

type Pipe = Plan<'pipe'>

/** The far side of a pipe, where a schema states it. */
export function farSideOf(plan: Pipe): Plan | undefined {
  return plan.children[2]
}

/** Inputs that a pipe might turn into `output`, likeliest first. */
export function inputsFor(plan: Pipe, output: unknown): unknown[] {
  const encoded: unknown[] = []
  try {
    const input = plan.node.encode?.(output)
    if (input instanceof Promise) input.catch(() => undefined)
    else if (input !== undefined) encoded.push(input)
  } catch {
    // An encoder that throws only means one form fewer to try.
  }
  const { core } = plan.children[1] as Plan
  return [...encoded, output, ...formsOf(output), ...(core.is('choice') ? core.node.values : [])]
}

/** An input that the pipe turns into `output`, if one is found. */
export function preimageOf(plan: Pipe, site: Site, output: unknown): { readonly value: unknown } | undefined {
  const inputs = inputsFor(plan, output)
  const at = inputs.findIndex((input) => yields(plan, site, input, output))
  return at < 0 ? undefined : { value: copy(inputs[at], true) }
}

/** Whether the pipe turns `input` into `output`. */
export function yields(plan: Pipe, site: Site, input: unknown, output: unknown): boolean {
  return judge(plan, site, copy(input), (actual) => (isEqual(actual, output) ? undefined : 'Another output'))
    .ok
}

/** What the far side of a pipe gets for `input`. `undefined` if it gets nothing, or only after a wait. */
export function farSideInput(plan: Pipe, site: Site, input: unknown): unknown {
  const near = outputOf(plan.children[1] as Plan, site, input)
  const { convert } = plan.node
  if (!near || !convert) return near?.output
  try {
    const converted = convert(copy(near.output, 'all'))
    return converted instanceof Promise ? void converted.catch(() => undefined) : converted
  } catch {
    return undefined
  }
}
