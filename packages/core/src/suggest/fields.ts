// What a suggester is told of a field: its name and type before any seed, and its place in one mock.
import type { Random } from '../base/random/random'
import type { Path } from '../base/types/options'
import type { TextPlan } from '../generate/text/text-plan'
import type { Node } from '../schema/node'
import type { BigIntRules, Bounds, NumberRules, TextRules } from '../schema/rules'

/** An object schema, under the key that holds it. */
export interface ObjectType {
  /** The key of the object, or of the collection that holds it. */
  readonly key: string | undefined
  /** Whether it is an item of a collection. */
  readonly isItem: boolean
  /** The title of its schema, or else the description. */
  readonly about: string | undefined
  readonly keys: readonly PropertyKey[]
  readonly fields: readonly FieldSchema[]
}

/** The schema of one field. */
export interface FieldSchema {
  /** Its wrappers, outermost first, and then the node that decides its type. */
  readonly layers: readonly { readonly node: Node }[]
  /** The object that it holds, alone or as the items of an array. */
  readonly heldObject: ObjectType | undefined
  /** The objects that the items of its array may be: one, or the branches of a union. */
  readonly itemObjects: readonly ObjectType[]
}

/** Stands in as the owner of what belongs to no object, such as the root. */
export const NO_OBJECT: ObjectType = { key: undefined, isItem: false, about: undefined, keys: [], fields: [] }

/** What a field is called, and the object that it belongs to. */
export interface FieldName {
  /** `undefined` at the root. The items of a collection carry the collection's key. */
  readonly key: string | undefined
  readonly owner: ObjectType
  /** Whether this is an item of a collection: one of `tags`, rather than `tags`. */
  readonly item: boolean
}

/** The type and checks of a field that holds a single value. */
export type ScalarType =
  | { readonly kind: 'string'; readonly rules: TextRules; readonly text: TextPlan }
  | { readonly kind: 'number'; readonly rules: NumberRules }
  | { readonly kind: 'date'; readonly rules: Bounds }
  | { readonly kind: 'bigint'; readonly rules: BigIntRules }
  | { readonly kind: 'choice'; readonly values: readonly unknown[] }

/** An object while its fields are being drawn. */
export interface OpenRecord {
  readonly type: ObjectType
  readonly path: Path
  /** The nearest object around it. */
  readonly outer: OpenRecord | undefined
  /** The field of that object which it is, or is an item of. */
  readonly nesting: Nesting | undefined
  /** Its index, if it is itself an item of a list or a row. */
  readonly index: number | undefined
  /** Whether the user wrote an override for any of its fields. */
  readonly hasOverrides: boolean
  /** The suggester's own notes on this record. */
  notes: unknown
  /** The same stream for every field of the object that asks with this salt. */
  random(salt: number): Random
  /** One stream for every field of the object, in which the items of the nearest list choose differently. */
  distinctRandom(): Random
  /** A field's input value, drawn now if need be. `undefined` if it is absent or waits on the caller. */
  value(key: string): unknown
  /** Whether an override, a generator, a default or an example decides a field. */
  isStated(key: string): boolean
  /** A field's override as the user wrote it, with nothing drawn. Callbacks in it have not run. */
  override(key: string): { readonly value: unknown } | undefined
}

/** The field of an object under which something lies, directly or as an item. */
export interface Nesting {
  readonly outer: OpenRecord
  readonly key: string
  /** How many items the list has, if it is an array. */
  readonly count: number | undefined
}

/** The place of one value in one mock. */
export interface FieldPlace {
  readonly path: Path
  /** A fresh stream that depends on the seed and the path alone. Each salt gives another. */
  random(salt?: number): Random
  /** As `random`, but the items of the nearest list (or the rows) choose differently from each other. */
  distinctRandom(): Random
  /** The index in the nearest list, or the row's; `undefined` in a lone mock outside any list. */
  readonly position: number | undefined
  /** The object that this is a field of. `undefined` for the root, for items, and for a field that is drawn again. */
  readonly siblings: OpenRecord | undefined
  /** The nearest object around it, however far up. */
  readonly outer: OpenRecord | undefined
  /** The field that this value is, or is an item of. */
  findNesting(): Nesting | undefined
}
