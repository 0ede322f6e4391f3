import { markerKind } from '../base/markers'
import type { ListOptions } from '../base/types/options'
import { make, makeAsync } from '../engine/make'
import { overrideFor, type Request } from '../engine/request'
import { MockError } from '../errors/mock-error'
import { applyOptions } from '../options/settings'
import { sourceOf } from '../overrides/factories'
import { layer } from '../overrides/layers'
import { DEFAULT_SETTINGS, planFor } from '../preset'

/**
 * The rows of `mockStream` as input, for a schema or a factory, and for an async schema too. Each call of the
 * result gives the next `count`. `options` outrank a factory's own, which outrank `defaults`. For authors of
 * tools that write data out.
 *
 * @throws MockError if the schema or an option is wrong.
 */
export function inputRows(
  source: unknown,
  overrides: unknown,
  defaults: ListOptions,
  options: ListOptions,
): (count: number) => Promise<unknown[]> {
  const factory = markerKind(source) === 'factory' ? sourceOf(source) : undefined
  const layers = [defaults, ...(factory?.optionLayers ?? []), options]
  const request: Request = {
    plan: planFor(factory?.schema ?? source),
    settings: layers.reduce((base, more) => applyOptions(base, more, true), DEFAULT_SETTINGS),
    seed: options.seed ?? factory?.counter.seed ?? defaults.seed ?? 0,
    isPure: true,
    start: options.start ?? factory?.options?.start ?? 0,
  }
  const override = overrideFor(layer(factory?.overrides, overrideFor(overrides)?.value))
  let next = request.start
  let isAsync = false

  const awaited = (row: number): Promise<unknown> => {
    return makeAsync(request, override, 'input', row)
  }
  return async (count) => {
    const rows: unknown[] = []
    while (rows.length < count) {
      try {
        rows.push(isAsync ? await awaited(next) : make(request, override, 'input', next))
        next++
      } catch (error) {
        // A schema shows that it is async only when a parse meets a promise.
        if (isAsync || !(error instanceof MockError) || error.code !== 'async-schema') throw error
        isAsync = true
      }
    }
    return rows
  }
}
