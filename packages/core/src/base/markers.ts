import type { ListItemOverrides, ListResult, Unplaced } from './types/list'
import type { DerivedOverride, UncheckedOverride } from './types/markers'

export type MarkerKind = 'list' | 'derive' | 'unchecked' | 'factory'

/** What the markers hold at run time. It is as the user wrote it: the engine checks it, knowing the path. */
export interface MarkerContents {
  readonly count?: unknown
  readonly overrides?: unknown
  readonly compute?: unknown
  readonly value?: unknown
}

/** A class, so that merging layers of overrides takes a marker whole. */
class Marker<Kind extends MarkerKind> {
  readonly '~mocksmith': Kind

  constructor(kind: Kind, contents: MarkerContents) {
    this['~mocksmith'] = kind
    Object.assign(this, contents)
  }
}

/** Two layers of overrides that cannot be merged yet, because one is a callback or a factory. */
export class Stack {
  constructor(
    readonly lower: unknown,
    readonly upper: unknown,
  ) {}
}

/** Goes by the tag, not by `instanceof`: the ESM and CommonJS builds may both be loaded. */
export function markerKind(value: unknown): MarkerKind | undefined {
  if (typeof value !== 'object' || value === null || !('~mocksmith' in value)) return undefined
  const tag = value['~mocksmith']
  return tag === 'list' || tag === 'derive' || tag === 'unchecked' || tag === 'factory' ? tag : undefined
}

/**
 * Gives an array, set, map or record `count` items, each with the same `overrides`.
 *
 * @example
 * mock(Order, { items: list(20, { quantity: ({ index }) => index + 1 }) })
 */
export function list<Item = Unplaced, const Given = never>(
  count: number,
  overrides?: ListItemOverrides<Item, Given>,
): ListResult<Item, Given> {
  return new Marker('list', { count, overrides })
}

/**
 * Computes a field from its siblings' input values, once they are settled and before the refinements of
 * the object that holds them.
 *
 * @example
 * mock(Line, { total: derive((line) => line.price * line.quantity) })
 */
export function derive<Parent, const Value>(
  compute: (parent: Parent) => Value,
): DerivedOverride<Parent, Value> {
  return new Marker('derive', { compute })
}

/**
 * Places `value` in the result as it is, after parsing: the way to ask for one invalid field.
 *
 * @example
 * mock(User, { email: unchecked('not an email') })
 */
export function unchecked(value: unknown): UncheckedOverride {
  return new Marker('unchecked', { value })
}
