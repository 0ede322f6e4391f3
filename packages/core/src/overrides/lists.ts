// `list(n, overrides?)`: `n` items in an array, set, map or record.
import { markerKind, type MarkerContents } from '../base/markers'
import { show } from '../base/show'
import { invalidOverride } from '../errors/refusals'
import { isCount } from '../options/expect'
import { partOfOverride, type Override } from '../run/override'
import type { Site } from '../run/site'

export function isList(value: unknown): boolean {
  return markerKind(value) === 'list'
}

/** The count, and the override of each item, if `override` is a `list`. */
export function listIn(
  override: Override | undefined,
  site: Site,
): { count: number; item: Override | undefined } | undefined {
  if (!override || !isList(override.value)) return undefined
  const { count, overrides } = override.value as MarkerContents
  if (!isCount(count) && count !== Infinity) {
    throw invalidOverride(
      site.path,
      `list() needs a count, but got ${show(count)}.`,
      'Give a whole number of 0 or more.',
    )
  }
  return { count, item: overrides === undefined ? undefined : partOfOverride(override, overrides) }
}
