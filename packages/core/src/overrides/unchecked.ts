// `unchecked(value)`: that value, valid or not. It goes into the result after parsing.
import { copy } from '../base/copy'
import { isEqual } from '../base/equal'
import type { MarkerContents } from '../base/markers'
import { getAt, setAt } from '../base/path'
import { getOwn, isContainer, keysOf } from '../base/plain'
import type { Path } from '../base/types/options'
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
export function place(result: unknown, { path, replace, under }: Placement, input: unknown): unknown {
  // A preprocess may well tidy the stand-in, but what it returns has the shape that the path was written for.
  const isChanged = under === 'transform' && !isEqual(getAt(result, path), getAt(input, path))
  const hasMoved = under !== undefined && result !== input && (isChanged || isReordered(input, result, path))
  if (path.length > 0 && (hasMoved || !isContainer(getAt(result, path.slice(0, -1))))) {
    throw invalidOverride(
      path,
      'the value cannot be placed, since a transform has changed the result around it.',
      'Put unchecked() around the whole transformed value, or use mockInput.',
    )
  }
  return setAt(result, path, replace(getAt(result, path)))
}

/** Whether an item on the way to `path` is gone from the result, or is more like another item of the input. */
function isReordered(input: unknown, result: unknown, path: Path): boolean {
  return path.some((key, depth) => {
    const [before, after] = [input, result].map((root) => getAt(root, path.slice(0, depth)))
    if (typeof key !== 'number' || !Array.isArray(before)) return false
    if (!Array.isArray(after) || key >= after.length) return true
    const own = likeness(before[key], after[key])
    return before.some((other) => likeness(other, after[key]) > own)
  })
}

/** How many single values the two have in common, place by place. */
function likeness(a: unknown, b: unknown): number {
  if (!isContainer(a)) return Number(isEqual(a, b))
  return keysOf(a).reduce((count, key) => count + likeness(getOwn(a, key), getOwn(b, key)), 0)
}
