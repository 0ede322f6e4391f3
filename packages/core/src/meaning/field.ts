import type { Random } from '../base/random/random'
import type { Node } from '../schema/node'
import type { Bounds, NumberRules, TextRules } from '../schema/rules'
import type { TextPlan } from '../generate/text/text-plan'
import type { Locale } from './locale'

/** What a field is called, and the names around it. */
export interface FieldName {
  /** `undefined` at the root. The items of a collection carry the collection's key. */
  readonly key: string | undefined
  /** The key of the object that holds the field, or of the collection that holds that object. */
  readonly parentKey: string | undefined
  /** Every key of that object. One array for all its fields, so it can key a `WeakMap`. */
  readonly siblings: readonly string[]
  /** Whether this is an item of a collection: one of `tags`, rather than `tags`. */
  readonly item: boolean
}

/** The type and checks of a field that holds a single value. */
export type FieldType =
  | { readonly kind: 'string'; readonly rules: TextRules; readonly text: TextPlan }
  | { readonly kind: 'number'; readonly rules: NumberRules }
  | { readonly kind: 'date'; readonly rules: Bounds }

/** The object that a field belongs to, while it is being drawn. */
export interface Siblings {
  /** Each field's schema, without its wrappers. */
  readonly layout: {
    readonly indexes: ReadonlyMap<PropertyKey, number>
    readonly plans: readonly { readonly core: { readonly node: Node } }[]
  }
  /** The same stream for every field of the object that asks with this salt. */
  random(salt: number): Random
  /** One stream for every field of the object, in which the items of the nearest list choose differently. */
  distinctRandom(): Random
  /** A sibling's input value, drawn now if need be. `undefined` if it is absent or waits on the caller. */
  value(key: string): unknown
  /** As `value`, but only where an override, a generator, a default or an example decides it. */
  given(key: string): unknown
}

/** The place of one value in one mock. */
export interface Place {
  /** A fresh stream that depends on the seed and the path alone. */
  random(): Random
  /** As `random`, but the items of the nearest list (or the rows) choose differently from each other. */
  distinctRandom(): Random
  /** The index in the nearest list, or the row's; `undefined` in a lone mock outside any list. */
  readonly position: number | undefined
  /** `undefined` for the root and for the items of a collection. */
  readonly siblings: Siblings | undefined
}

/** The options that shape a guess. */
export interface GuessOptions {
  /** Epoch milliseconds. */
  readonly refDate: number
  readonly locale: Locale
  readonly realistic: boolean
}

/** What a field's name says about its value. */
export interface Meaning {
  /** A believable value that satisfies the field's checks, or `undefined` to yield to them. */
  readonly guess?: (place: Place, options: GuessOptions) => string | number | Date | undefined
  /** Whether the items of a list must differ here, also when the checks decide the value. */
  readonly distinct: boolean
}
