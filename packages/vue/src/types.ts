import type { Input, MockContext, MockSource, Schema } from '@mocksmith/core'
import type { BoxedOverrides } from '@mocksmith/core/adapter'
import type { ComputedRef, MaybeRef, MaybeRefOrGetter, Ref } from 'vue'

/** A schema or a factory: as it is, in a ref or returned by a getter. */
export type ReactiveSource<S extends Schema> =
  MaybeRef<MockSource<S>> | ComputedRef<MockSource<S>> | Getter<S>

/**
 * An ArkType schema is a function too, and the compiler would take what it parses for the schema. It has a method
 * that returns itself, and that inference wins by coming first.
 */
type Getter<S extends Schema> = { readonly onUndeclaredKey?: (behavior: never) => S } & (() => MockSource<S>)

/** What tells a ref from any other object with a `value`. */
export type RefMark = Omit<Ref<unknown>, 'value'>

/** A schema's overrides: as they are, in a reactive object or returned by a getter, with a ref for any part. */
export type ReactiveOverrides<S extends Schema> =
  | BoxedOverrides<Input<S>, RefMark>
  | Readonly<Ref<BoxedOverrides<Input<S>, RefMark> | undefined>>
  // A getter. With other parameters than a callback override's, neither would type what it returns.
  | ((context: MockContext) => BoxedOverrides<Input<S>, RefMark>)

/** Options: as they are, in a reactive object or returned by a getter, with a ref for all or any of them. */
export type ReactiveOptions<Options> = MaybeRefOrGetter<WithRefs<Options> | undefined>

type WithRefs<T> = {
  readonly [K in keyof T]:
    | T[K]
    | Readonly<Ref<T[K]>>
    | (K extends 'array' | 'optional' | 'nullable' ? WithRefs<NonNullable<T[K]>> : never)
}
