// An object: a merge at any depth. An unknown key: an error, unless the object keeps such keys.
import { markerKind, type MarkerContents } from '../base/markers'
import { keysOf, type Plain } from '../base/plain'
import { unknownKey } from '../errors/refusals'
import { isOptionName } from '../options/settings'
import { layoutOf, planOf, type Layout, type Plan } from '../plan/plan'
import { partOfOverride, type Override } from '../run/override'
import type { Preset } from '../run/preset'
import type { Site } from '../run/site'
import { ANY_NODE } from '../schema/node'

/** What `override`, which holds an object, says about one key. */
export function overrideAt(override: Override, key: string | symbol): Override | undefined {
  const object = override.value as Plain
  return Object.hasOwn(object, key) ? partOfOverride(override, object[key]) : undefined
}

/** An override as far as it can be read with nothing run: `list(3, item)` as `[item]`, and a `derive` not at all. */
export function writtenValue({ value }: Override): { readonly value: unknown } | undefined {
  const kind = markerKind(value)
  if (kind === 'list') return { value: [(value as MarkerContents).overrides] }
  return kind === 'derive' || kind === 'unchecked' ? undefined : { value }
}

/** The object's fields, with the further keys that an override or a default gives a loose object. */
export function objectLayout(
  plan: Plan<'object'>,
  site: Site,
  override: Override | undefined,
  preset: Preset | undefined,
): Layout {
  const { layout } = plan
  if (!preset && keysOf(override?.value as Plain).every((key) => layout.indexes.has(key))) return layout
  const { catchall } = plan
  const unknownIn = (part: Override | Preset | undefined): (string | symbol)[] =>
    part ? keysOf(part.value as Plain).filter((key) => !layout.indexes.has(key)) : []
  const stated = unknownIn(override)
  if (!catchall) {
    if (stated[0] !== undefined) refuseKey(site, stated[0], layout.keys)
    return layout
  }
  const isRemoved = (key: string | symbol): boolean =>
    stated.includes(key) && (override?.value as Plain)[key] === undefined
  const more = [...new Set([...unknownIn(preset), ...stated])].filter((key) => !isRemoved(key))
  return more.length === 0
    ? layout
    : layoutOf([...layout.keys, ...more], [...layout.plans, ...more.map(() => catchall)], layout.type)
}

/** Under `z.any()` an object has the keys that are written, and no others. */
export function schemalessLayout(plan: Plan, override: Override, preset: Preset | undefined): Layout {
  const keys = [...new Set([...keysOf(preset?.value ?? {}), ...keysOf(override.value as Plain)])]
  const anything = planOf(ANY_NODE, plan.name)
  return layoutOf(
    keys,
    keys.map(() => anything),
  )
}

export function refuseKey({ path }: Site, key: PropertyKey, known: readonly PropertyKey[]): never {
  throw unknownKey(path, key, known, path.length === 0 && isOptionName(key))
}
