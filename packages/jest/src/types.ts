import type { Input, MockSource, Path, Schema } from '@mocksmith/core'

/** An asymmetric matcher, such as `expect.any(String)`. Each runner has its own type by that name. */
export interface NestedMatcher {
  asymmetricMatch(other: unknown): boolean
}

type Whole = Date | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> | ((...args: never[]) => unknown)

/** A deep partial of `T`, in which any value may be an asymmetric matcher. */
export type Expected<T> =
  | NestedMatcher
  | (T extends Whole
      ? T
      : T extends readonly (infer Item)[]
        ? Item[] extends T
          ? readonly Expected<Item>[]
          : ExpectedKeys<T>
        : T extends object
          ? ExpectedKeys<T>
          : T)

type ExpectedKeys<T> = { readonly [K in keyof T]?: Expected<T[K]> | undefined }

/** The matchers, as they are called on `expect(value)` or on `expect` itself. A factory stands for its schema. */
export interface SchemaMatchers<Result> {
  /**
   * Passes when the schema accepts the value.
   *
   * @example
   * expect(await response.json()).toMatchSchema(Order)
   */
  toMatchSchema(schema: MockSource<Schema>): Result
  /**
   * Passes when the schema rejects the value, at exactly `path` if that is given.
   *
   * @example
   * expect(draft).toFailSchema(Order, 'items[0].sku')
   */
  toFailSchema(schema: MockSource<Schema>, path?: Path | string): Result
  /**
   * Passes when the schema accepts the value and the value contains `partial`. An array in `partial`
   * states the length, and `undefined` states that a key is absent.
   *
   * @example
   * expect(order).toMatchMock(Order, { status: 'shipped', items: [{ quantity: 3 }, {}] })
   */
  toMatchMock<S extends Schema>(schema: MockSource<S>, partial: Expected<Input<NoInfer<S>>>): Result
}

/** The part of a matcher's `this` that Jest and Vitest share. */
export interface MatcherContext {
  readonly isNot?: boolean
  readonly promise?: string
  readonly customTesters?: readonly unknown[]
  equals(a: unknown, b: unknown, testers?: unknown[]): boolean
  readonly utils: {
    matcherHint(name: string, received?: string, expected?: string, options?: object): string
    printExpected(value: unknown): string
    printReceived(value: unknown): string
    readonly iterableEquality?: unknown
  }
}

/** What a matcher tells its runner. */
export interface MatcherResult {
  pass: boolean
  message: () => string
  /** The message on one line, without the received value. */
  summary: () => string
}
