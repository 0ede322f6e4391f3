import type { AnyFunction, IsWhole } from './deep-partial'
import type { DerivedOverride, FactoryOverride, ListOverride, UncheckedOverride } from './markers'
import type { MockContext } from './options'

export type { DeepPartial } from './deep-partial'

/**
 * What may be written for a value whose input type is `T`: a deep partial of it, in which any value may
 * also be a `(context) => value` callback, a factory, `list(...)`, `derive(...)` or `unchecked(...)`.
 */
export type Overrides<T> = [T] extends [unknown] ? Override<T> : InferenceHints<T>

/**
 * For adapter authors: overrides in which any part may also be the `value` of a `Box`, such as a Vue ref.
 * What a callback returns is left as it is, since an adapter never sees that.
 */
export type BoxedOverrides<T, Box> = [T] extends [unknown] ? Override<T, Box> : InferenceHints<T>

type Override<T, Box = never> = Stated<T, Box> | Callback<T> | (Box & { readonly value: Override<T, Box> })

/** An override that is no callback, which is also what a callback returns. */
type Stated<T, Box = never> =
  Literal<T, Box> | ListOf<ItemOf<T>, Box> | FactoryOverride<T> | UncheckedOverride

/** Where the schema accepts a function, a function is the value. */
type Callback<T> = unknown extends T
  ? (context: MockContext) => unknown
  : [Extract<T, AnyFunction>] extends [never]
    ? (context: MockContext) => Stated<T>
    : never

/** `unknown` spelt as a union, which doesn't swallow the callback's type beside it. */
type Anything = NonNullable<unknown> | null | undefined

type Literal<T, Box, Union = T> = unknown extends T
  ? Anything
  : T extends unknown
    ? IsWhole<T> extends true
      ? T
      : T extends readonly (infer Item)[]
        ? Item[] extends T
          ? readonly Override<Item, Box>[]
          : TupleItems<T, Box>
        : Branch<T, Box, Exclude<FieldNames<Union>, keyof T>>
    : never

type TupleItems<T, Box> = { readonly [K in keyof T]?: Override<T[K], Box> }

/** Callbacks keep TypeScript from narrowing by a discriminator, so the other branches' keys are barred. */
type Branch<T, Box, ForeignKeys extends PropertyKey> = [ForeignKeys] extends [never]
  ? Fields<T, Box>
  : Fields<T, Box> & { readonly [K in ForeignKeys]?: never }

type FieldNames<T> = T extends readonly unknown[]
  ? never
  : IsWhole<T> extends true
    ? never
    : string extends keyof T
      ? never
      : keyof T

type Fields<T, Box> = {
  readonly [K in keyof T]?: Field<string extends K ? T[K] | NamedValues<T> : T[K], T, Box>
}

type Field<T, Parent, Box> = Override<T, Box> | DerivedOverride<Parent, Stated<T>>

/** TypeScript holds named keys to a catchall's index signature too, so that has to admit their values. */
type NamedValues<T> = ValuesOf<{ [K in keyof T as string extends K ? never : K]-?: T[K] }>

type ValuesOf<T> = T[keyof T]

/** What `list` repeats: the items of the open arrays and sets in `T`, and the values of its maps and records. */
type ItemOf<T> = T extends readonly (infer Item)[]
  ? number extends T['length']
    ? Item
    : never
  : T extends ReadonlyMap<unknown, infer Item>
    ? Item
    : T extends ReadonlySet<infer Item>
      ? Item
      : string extends keyof T
        ? [NamedValues<T>] extends [never]
          ? ValuesOf<T>
          : never
        : never

type ListOf<Item, Box> = [Item] extends [never] ? never : ListOverride<Item, Override<Item, Box>>

/**
 * Never the type of a value. TypeScript types a nested `derive(...)` or `list(...)` while the schema of the
 * call around it is still a type parameter. It can't see through conditional types then, but it can follow
 * this plain mapped type, and so finds the parent and the item at any depth.
 */
type InferenceHints<T> = ListOverride<ItemOf<T>, never> | KeyHints<T>

export type KeyHints<T, Keyed = T> = {
  [K in keyof Keyed]: DerivedOverride<WithKey<T, K>, Stated<ValueAt<T, K>>> | InferenceHints<ValueAt<T, K>>
}

type WithKey<T, K> = T extends unknown ? (K extends keyof T ? T : never) : never

type ValueAt<T, K> = T extends unknown ? (K extends keyof T ? T[K] : ItemOf<T>) : never
