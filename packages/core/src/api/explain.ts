import type { Explanation } from '../base/types/explanation'
import type { MockOptions } from '../base/types/options'
import type { Schema } from '../base/types/schema'
import { rootSite } from '../engine/make'
import { asMockError } from '../engine/request'
import { survey } from '../explain/survey'
import { applyOptions } from '../options/settings'
import { DEFAULT_SETTINGS, planFor } from '../preset'

/**
 * Says where the value of each field comes from, and what each object is taken for. It draws no value.
 *
 * @param options Those of the mocks to be explained: `generators`, `defaults`, `profile` and `realistic` matter.
 * @example
 * explain(z.object({ email: z.string() }))
 * // [{ path: [], source: 'subject', … }, { path: ['email'], source: 'name', reason: 'Its key reads as an email.' }]
 */
export function explain(schema: Schema, options?: MockOptions): Explanation[] {
  const [plan, settings] = [planFor(schema), applyOptions(DEFAULT_SETTINGS, options, false)]
  try {
    return survey(plan, rootSite({ plan, settings, seed: 0, isPure: true, start: 0 }))
  } catch (error) {
    throw asMockError(error)
  }
}
