export type AnyFunction = (...args: never[]) => unknown

type Primitive = string | number | bigint | boolean | symbol | null | undefined

/**
 * Whether a value is taken whole. Types don't record what is a class instance, so the sign is a method on
 * a named type: Zod's own object types are anonymous, and those alone fit an index signature.
 */
export type IsWhole<T> = T extends Primitive | AnyFunction
  ? true
  : T extends readonly unknown[] | Record<string, unknown>
    ? false
    : [Extract<T[keyof T], AnyFunction>] extends [never]
      ? false
      : true extends { [K in keyof T]-?: IsMethod<T[K]> }[keyof T]
        ? true
        : false

type IsMethod<T> = unknown extends T ? false : [T] extends [AnyFunction] ? true : false

/** `T` with every key optional, at any depth. A `Date`, `Map`, `Set`, function or class instance stays whole. */
export type DeepPartial<T> = unknown extends T
  ? T
  : T extends unknown
    ? IsWhole<T> extends true
      ? T
      : T extends readonly (infer Item)[]
        ? Item[] extends T
          ? readonly DeepPartial<Item>[]
          : PartialKeys<T>
        : PartialKeys<T>
    : never

type PartialKeys<T> = { readonly [K in keyof T]?: DeepPartial<T[K]> }
