// A factory's defaults, its traits and a call's own overrides are layers, merged into one override.
import { deepmergeCustom, type DeepMergeUtils } from 'deepmerge-ts'
import { derive, markerKind, Stack, type MarkerContents } from '../base/markers'
import { isPlain, type Plain } from '../base/plain'

const origins = new WeakMap<object, readonly Plain[]>()
const wholes = new WeakSet<object>()

/** A copy of an override that replaces the layers beneath it, where it would have merged with them. */
export function replacing(override: Plain): Plain {
  const copy = { ...override }
  wholes.add(copy)
  return copy
}

const mayBeObject = (value: unknown): boolean =>
  isPlain(value) || typeof value === 'function' || value instanceof Stack || markerKind(value) === 'factory'

type Merge = (lower: unknown, upper: unknown) => unknown

/**
 * A deep merge in which only plain objects merge, key by key. `mergeRest` decides between any other two values,
 * and `onMerged` is told of each new object.
 */
export function mergerOf(
  mergeRest: Merge,
  onMerged?: (merged: object, lower: Plain, upper: Plain) => void,
): Merge {
  // deepmerge-ts tells objects by their constructor, so `isPlain` has the last word on all that it hands over.
  const mergeValues = (values: readonly unknown[], utils: DeepMergeUtils<undefined>): unknown => {
    const [lower, upper] = values
    if (values.length === 1) return lower
    if (wholes.has(upper as object)) return upper
    if (!isPlain(lower) || !isPlain(upper)) return mergeRest(lower, upper)
    const merged = utils.defaultMergeFunctions.mergeRecords([lower, upper], utils, undefined) as object
    onMerged?.(merged, lower, upper)
    return merged
  }
  return deepmergeCustom({
    // `undefined` is an override too: it removes a key.
    filterValues: false,
    // With no trail of parents, an object that two layers share is not taken for a cycle.
    metaDataUpdater: () => undefined,
    mergeRecords: mergeValues,
    mergeOthers: mergeValues,
    mergeArrays: mergeValues,
    mergeMaps: mergeValues,
    mergeSets: mergeValues,
  })
}

const merge: Merge = /* @__PURE__ */ mergerOf(
  (lower, upper) =>
    derivedOver(lower, upper) ?? (mayBeObject(lower) && mayBeObject(upper) ? new Stack(lower, upper) : upper),
  (merged, lower, upper) => origins.set(merged, [upper, ...layersOf(lower)]),
)

type Compute = (parent: unknown) => unknown

function computeOf(value: unknown): Compute | undefined {
  const compute = markerKind(value) === 'derive' ? (value as MarkerContents).compute : undefined
  return typeof compute === 'function' ? (compute as Compute) : undefined
}

/** A `derive` may give an object, so it merges with the other layer once it has been worked out. */
function derivedOver(lower: unknown, upper: unknown): unknown {
  const [below, above] = [computeOf(lower), computeOf(upper)]
  const merges = (value: unknown): boolean => isPlain(value) || markerKind(value) === 'factory'
  if (!(above ? below || mayBeObject(lower) : below && merges(upper))) return undefined
  return derive((parent): unknown => {
    const top = above ? above(parent) : upper
    return merges(top) ? layer(below ? below(parent) : lower, top) : top
  })
}

/** Lays `upper` over `lower`. Objects merge, anything else replaces, and `undefined` is no layer. */
export function layer(lower: unknown, upper: unknown): unknown {
  if (lower === undefined || upper === undefined) return upper === undefined ? lower : upper
  return merge(lower, upper)
}

/** The objects that `override` was merged from, latest first. */
export function layersOf(override: Plain): readonly Plain[] {
  return origins.get(override) ?? [override]
}

/** Returns `copy`, which from now on counts as merged from the same layers as `original`. */
export function withLayersOf<T extends object>(original: object, copy: T): T {
  const layers = origins.get(original)
  if (layers) origins.set(copy, layers)
  return copy
}
