import { setOwn } from '../base/plain'
import { Fields } from '../draw/fields'
import { rootSite } from '../engine/make'
import type { Request } from '../engine/request'
import { overrideOf } from '../run/override'

/** A heavier schema, such as a recursive one, is drawn within budgets that only a whole draw sets up. */
const MAX_SKETCHED = 500

/** Some fields of a row's input, as a whole draw would give them. `undefined` if they cannot be drawn alone. */
export function sketchOf(
  request: Request,
  index: number,
  keys: readonly string[],
  supplied: unknown,
): object | undefined {
  const { plan, settings } = request
  const isPlainObject =
    plan.kind === 'object' && !plan.isOpaque && !plan.hasExamples && plan.facts.bulk < MAX_SKETCHED
  if (!isPlainObject || settings.generators.length > 0) return undefined
  const fields = new Fields(
    plan.layout,
    rootSite(request, index),
    supplied === undefined ? undefined : overrideOf(supplied),
    undefined,
  )
  const sketch = {}
  try {
    for (const key of keys) setOwn(sketch, key, fields.value(key))
  } catch {
    // The draw will meet the same fault, and report it.
    return undefined
  }
  return sketch
}
