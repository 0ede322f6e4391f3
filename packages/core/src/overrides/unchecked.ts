// `unchecked(value)`: that value, valid or not. It goes into the result after parsing.
import { copy } from '../base/copy'
import { isEqual } from '../base/equal'
import type { MarkerContents } from '../base/markers'
import { getAt, setAt } from '../base/path'
import { isContainer } from '../base/plain'
import { invalidOverride } from '../errors/refusals'
import type { Plan } from '../plan/plan'
import { judge } from '../run/judge'
import { overrideOf, type Override } from '../run/override'
import type { Placement } from '../run/record'
import type { Site } from '../run/site'
import { generatorFor } from './generators'

/** The parse needs a valid value in the place of an unchecked one. `drawValid` makes it, from a generator or none. */
export function drawStandIn(
  plan: Plan,
  site: Site,
  override: Override,
  drawValid: (generator: Override | undefined) => unknown,
): unknown {
  const { value } = override.value as MarkerContents
  site.run.record.addPlacement(site.path, () => copy(value))
  try {
    const generate = generatorFor(plan, site, true)
    return drawValid(generate && overrideOf(generate, 'generator'))
  } catch (error) {
    site.run.budget.avoid(error)
    if (judge(plan, site, copy(value)).ok) return copy(value)
    throw invalidOverride(
      site.path,
      'unchecked() goes in after parsing, and no valid value was found to parse in its place.',
      'Give the field a generator as well, or replace it in the result.',
    )
  }
}

/** `result`, which was parsed from `input`, with one placement made. */
export function place(result: unknown, { path, replace, isMovable }: Placement, input: unknown): unknown {
  const hasMoved = isMovable && result !== input && !isEqual(getAt(result, path), getAt(input, path))
  if (path.length > 0 && (hasMoved || !isContainer(getAt(result, path.slice(0, -1))))) {
    throw invalidOverride(
      path,
      'the value cannot be placed, since a transform has changed the result around it.',
      'Put unchecked() around the whole transformed value, or use mockInput.',
    )
  }
  return setAt(result, path, replace(getAt(result, path)))
}
