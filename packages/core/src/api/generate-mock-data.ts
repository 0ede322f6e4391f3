import type { MockOptions } from '../base/types/options'
import type { Output, Schema } from '../base/types/schema'
import { make } from '../engine/make'
import { requestOf } from '../engine/request'
import { applyOptions } from '../options/settings'
import { DEFAULT_SETTINGS } from '../preset'
import { DEFAULT_BINDING } from './mocker'

const HALF = 0.5
const VARIED = {
  ...DEFAULT_BINDING,
  settings: applyOptions(DEFAULT_SETTINGS, { array: { min: 1, max: 10 } }),
}

/**
 * `mock` with more variety: arrays of 1 to 10, and optional fields present half of the time.
 * `optional.probability` governs nullable fields too, unless `nullable` is given.
 */
export function generateMockDataFromSchema<S extends Schema>(schema: S, options?: MockOptions): Output<S> {
  const request = requestOf(VARIED, schema, options)
  const { realistic, optional = realistic ? undefined : HALF, nullable = optional } = request.settings
  return make(
    { ...request, settings: { ...request.settings, optional, nullable } },
    undefined,
    'output',
  ) as Output<S>
}
