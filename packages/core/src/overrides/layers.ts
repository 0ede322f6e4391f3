import { deepmergeCustom } from 'deepmerge-ts'
import { derive, markerKind, type MarkerContents } from '../base/markers'
import { isPlain, type Plain } from '../base/plain'

/** Two layers that cannot be merged yet, because one is a callback or a factory. */
export class Stack {
  constructor(
    readonly lower: unknown,
    readonly upper: unknown,
  ) {}
}

const origins = new WeakMap<object, readonly Plain[]>()

const mayBeObject = (value: unknown): boolean =>
  isPlain(value) || typeof value === 'function' || value instanceof Stack || markerKind(value) === 'factory'

function remember(merged: unknown, [lower, upper]: readonly unknown[]): unknown {
  origins.set(merged as object, [upper as Plain, ...layersOf(lower as Plain)])
  return merged
}

const merge = deepmergeCustom({
  // `undefined` is an override too: it removes a key.
  filterValues: false,
  mergeArrays: false,
  mergeMaps: false,
  mergeSets: false,
  mergeRecords: (values, utils, meta) =>
    remember(utils.defaultMergeFunctions.mergeRecords(values, utils, meta), values),
  mergeOthers: (values, utils, meta) => {
    const [lower, upper] = values
    if (values.length === 1) return lower
    // An object with a key named `constructor` arrives here rather than as a record.
    if (isPlain(lower) && isPlain(upper)) {
      return remember(utils.defaultMergeFunctions.mergeRecords([lower, upper], utils, meta), values)
    }
    return (
      derivedOver(lower, upper) ??
      (mayBeObject(lower) && mayBeObject(upper) ? new Stack(lower, upper) : upper)
    )
  },
})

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
