import type { Explanation } from '../base/types/explanation'
import type { Path } from '../base/types/options'
import type { Kind } from '../schema/node'
import type { FieldName, FieldPlace, ObjectType, ScalarType } from './fields'
import type { Locale } from './locale'

/** The options that shape a suggestion. */
export interface SuggestOptions {
  /** Epoch milliseconds. */
  readonly refDate: number
  readonly locale: Locale
  readonly realistic: boolean
  readonly ahead: SuggesterAhead | undefined
}

/** What a suggester has prepared for one field that holds a single value. */
export interface Suggestion {
  /** A believable value that satisfies the field's checks, or `undefined` to yield to them. */
  value(place: FieldPlace, options: SuggestOptions): unknown
  /** Whether the items of a list must differ here, also when the checks decide the value. */
  isDistinct(place: FieldPlace): boolean
}

/** Gives a believable value, presence or length to each place that the user and the schema leave free. */
export interface Suggester {
  prepare(name: FieldName, type: ScalarType, description?: string): Suggestion
  /** Whether an optional or a nullable holds a value. Asked only where `followsRealData`. */
  isPresent(name: FieldName, place: FieldPlace, options: SuggestOptions): boolean
  /** How many items a collection has, where the seed gave `drawn`. `isOpen` if no option bounds that. */
  length(name: FieldName, place: FieldPlace, options: SuggestOptions, drawn: number, isOpen: boolean): number
  /** Why it gives a field the values that it does. `owners` are the objects around the field, the outermost first. */
  explain(
    owners: readonly ObjectType[],
    name: FieldName,
    type: ScalarType,
    options: SuggestOptions,
    description?: string,
  ): Reason
  /** What it takes the last of `owners` for. */
  explainObject(owners: readonly ObjectType[]): Reason
}

export type Reason = Omit<Explanation, 'path'>

/**
 * A suggester that knows better, such as a learnt profile. The one behind it asks it first about whatever no
 * relation between fields decides, and solves the relations after it. `undefined` leaves a question to that one,
 * and so does a value that the field's checks reject.
 */
export interface SuggesterAhead {
  /** A free value. `guess` gives the one that it would replace, which may be `undefined`. */
  value(type: ScalarType, place: FieldPlace, options: SuggestOptions, guess: () => unknown): unknown
  /** Any value, free or solved, in another form that says the same: a date in another layout. */
  rewrite(type: ScalarType, place: FieldPlace, value: unknown): unknown
  isPresent(place: FieldPlace): boolean | undefined
  length(place: FieldPlace): number | undefined
  /** Whether a field that may be either is `null` when it has no value, rather than left out. */
  prefersNull(place: KnownPlace): boolean
  /** Whether real values are of this kind, in a union of several. */
  prefersKind(place: KnownPlace, kind: Kind): boolean
  /** How long the text is, where it is a short code for something that has a name too, as a country does. */
  letters(place: KnownPlace): number | undefined
  /** Whether it knows more of a value than the schema's example does. */
  decides(place: KnownPlace): boolean
  /** What it knows of the values at a place, in words for `explain`. An item of a list has the index 0. */
  explain(place: KnownPlace): string | undefined
}

/** As much of a place as is known with no value drawn. */
export interface KnownPlace {
  readonly path: Path
  /** The nearest object around it. */
  readonly outer: KnownRecord | undefined
}

export interface KnownRecord extends KnownPlace {
  readonly type: ObjectType
}

/** Whether fields are filled and branches taken as often as in real data, rather than always and evenly. */
export function followsRealData({ realistic, ahead }: SuggestOptions): boolean {
  return realistic || ahead !== undefined
}
