import type { ListOptions } from '../base/types/options'
import { applyOptions } from '../options/settings'
import { DEFAULT_SETTINGS } from '../preset'

/** One set of options that means what `layers` do in turn, earliest first. Each layer is checked. */
export function mergeOptions(layers: readonly (ListOptions | undefined)[]): ListOptions {
  const settings = layers.reduce((base, options) => applyOptions(base, options, true), DEFAULT_SETTINGS)
  const stated = layers.flatMap((options) => Object.entries(options ?? {}))
  const merged: ListOptions = Object.fromEntries(stated.filter(([, value]) => value !== undefined))
  return {
    ...merged,
    array: merged.array && settings.array,
    optional: merged.optional && { probability: settings.optional },
    nullable: merged.nullable && { probability: settings.nullable },
    generators: merged.generators && layers.toReversed().flatMap((options) => options?.generators ?? []),
  }
}
