import type { Input, MockContext, Schema } from '@mocksmith/core'
import type { BoxedOverrides } from '@mocksmith/core/adapter'
import type { MaybeRefOrGetter, Ref } from 'vue'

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
