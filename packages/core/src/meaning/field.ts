import type { Random } from '../base/random/random'
import type { TextPlan } from '../generate/text/text-plan'
import type { BigIntRules, Bounds, NumberRules, TextRules } from '../schema/rules'
import type { Locale } from '../suggest/locale'
import type { Outline } from './outline'

/** What a field is called, and the object that it belongs to. */
export interface FieldName {
  /** `undefined` at the root. The items of a collection carry the collection's key. */
  readonly key: string | undefined
  readonly outline: Outline
  /** Whether this is an item of a collection: one of `tags`, rather than `tags`. */
  readonly item: boolean
}

/** The type and checks of a field that a name can suggest a value for. */
export type FieldType =
  | { readonly kind: 'string'; readonly rules: TextRules; readonly text: TextPlan }
  | { readonly kind: 'number'; readonly rules: NumberRules }
  | { readonly kind: 'date'; readonly rules: Bounds }

/** The type of any field that holds a single value. */
export type ScalarType =
  | FieldType
  | { readonly kind: 'bigint'; readonly rules: BigIntRules }
  | { readonly kind: 'choice'; readonly values: readonly unknown[] }

/** An object while its fields are being drawn. */
export interface OpenRecord {
  readonly outline: Outline
  /** Where it lies in the object above it. `undefined` at the root. */
  readonly nesting: Nesting | undefined
  /** Its index, if it is itself an item of a list or a row. */
  readonly index: number | undefined
  /** Whether the user wrote an override for any of its fields. */
  readonly hasOverrides: boolean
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
  /** A fresh stream that depends on the seed and the path alone. */
  random(): Random
  /** As `random`, but the items of the nearest list (or the rows) choose differently from each other. */
  distinctRandom(): Random
  /** The index in the nearest list, or the row's; `undefined` in a lone mock outside any list. */
  readonly position: number | undefined
  /** The object that this is a field of. `undefined` for the root and for the items of a collection. */
  readonly siblings: OpenRecord | undefined
  /** The field that this value is, or is an item of. */
  findNesting(): Nesting | undefined
}

/** The options that shape a guess. */
export interface GuessOptions {
  /** Epoch milliseconds. */
  readonly refDate: number
  readonly locale: Locale
  readonly realistic: boolean
}

/** Makes a believable value that satisfies the field's checks, or `undefined` to yield to them. */
export type Guess = (place: FieldPlace, options: GuessOptions) => unknown

/** What a field's name says about its value. */
export interface Meaning {
  readonly guess?: Guess
  /** Whether the items of a list must differ here, also when the checks decide the value. */
  readonly distinct: boolean
  /** Whether the name says so little that the value is a mere placeholder. */
  readonly isVague?: boolean
}
