import { deepmergeCustom } from 'deepmerge-ts'
import { isPlain, type Plain } from '../values/plain'
import { markerKind } from './markers'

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
    return mayBeObject(lower) && mayBeObject(upper) ? new Stack(lower, upper) : upper
  },
})

/** Lays `upper` over `lower`. Objects merge, anything else replaces, and `undefined` is no layer. */
export function layer(lower: unknown, upper: unknown): unknown {
  if (lower === undefined || upper === undefined) return upper === undefined ? lower : upper
  return merge(lower, upper)
}

/** The objects that `override` was merged from, latest first. */
export function layersOf(override: Plain): readonly Plain[] {
  return origins.get(override) ?? [override]
}
