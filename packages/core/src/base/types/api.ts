import type { Factory, FactoryConfig } from './factory'
import type { ListOptions, MockOptions, Path, Seed } from './options'
import type { Overrides } from './overrides'
import type { Input, Output, Schema } from './schema'

export type { ObjectBuilderConfig, ZodObjectBuilder } from './object-builder'

/** A valid mock that differs from the base mock in one respect. */
export interface MockCase<Value> {
  /** That respect, such as `status: shipped` or `note: absent`. */
  readonly name: string
  readonly value: Value
}

/** An input that breaks one rule of the schema. */
export interface InvalidCase {
  /** The field and the rule that it breaks. */
  readonly name: string
  /** Where Zod rejects it. */
  readonly path: Path
  readonly value: unknown
}

/** The schema alone decides `S`, so a wrong override is an error at the override. */
type OverridesOf<S extends Schema> = Overrides<Input<NoInfer<S>>>

/** The mocking functions, with shared options and one sequence of seeds. They need no `this`. */
export interface Mocker {
  /**
   * A valid mock of the schema's output. State the fields that matter; the schema supplies the rest.
   *
   * @example
   * mock(Order, { status: 'shipped', items: [{ quantity: 3 }, {}] })
   * @throws MockError if the arguments are wrong or no valid value is found.
   */
  readonly mock: <S extends Schema>(schema: S, overrides?: OverridesOf<S>, options?: MockOptions) => Output<S>

  /** As `mock`, but the schema's input, before any transform: a request body or an API response. */
  readonly mockInput: <S extends Schema>(
    schema: S,
    overrides?: OverridesOf<S>,
    options?: MockOptions,
  ) => Input<S>

  /** As `mock`, for a schema with async refinements or transforms. */
  readonly mockAsync: <S extends Schema>(
    schema: S,
    overrides?: OverridesOf<S>,
    options?: MockOptions,
  ) => Promise<Awaited<Output<S>>>

  /** As `mockInput`, for a schema with async refinements or transforms. */
  readonly mockInputAsync: <S extends Schema>(
    schema: S,
    overrides?: OverridesOf<S>,
    options?: MockOptions,
  ) => Promise<Awaited<Input<S>>>

  /** As `mockMany`, for a schema with async refinements or transforms. */
  readonly mockManyAsync: {
    /** One mock for each row of overrides. */
    <S extends Schema>(
      schema: S,
      rows: readonly OverridesOf<S>[],
      options?: ListOptions,
    ): Promise<Awaited<Output<S>>[]>
    /** `count` mocks with the same overrides. */
    <S extends Schema>(
      schema: S,
      count: number,
      overrides?: OverridesOf<S>,
      options?: ListOptions,
    ): Promise<Awaited<Output<S>>[]>
  }

  /** A list of mocks. Row `i` depends only on the seed, `i` and its overrides. */
  readonly mockMany: {
    // Rows come first: an overload that is tried and fails would leave a `derive` in them untyped.
    /** One mock for each row of overrides. */
    <S extends Schema>(schema: S, rows: readonly OverridesOf<S>[], options?: ListOptions): Output<S>[]
    /** `count` mocks with the same overrides. */
    <S extends Schema>(
      schema: S,
      count: number,
      overrides?: OverridesOf<S>,
      options?: ListOptions,
    ): Output<S>[]
  }

  /** The rows of `mockMany` without end, made one at a time. `options.start` skips ahead at no cost. */
  readonly mockStream: <S extends Schema>(
    schema: S,
    overrides?: OverridesOf<S>,
    options?: ListOptions,
  ) => IterableIterator<Output<S>, never>

  /**
   * Named valid mocks that together show every enum value, union branch and boolean, each optional absent,
   * each nullable null and each stated bound. Fits `test.each`.
   */
  readonly mockCases: <S extends Schema>(
    schema: S,
    overrides?: OverridesOf<S>,
    options?: MockOptions,
  ) => MockCase<Output<S>>[]

  /** Named inputs that each break one rule, which Zod rejects at `path`. Fits `test.each`. */
  readonly mockInvalidCases: <S extends Schema>(
    schema: S,
    overrides?: OverridesOf<S>,
    options?: MockOptions,
  ) => InvalidCase[]

  /**
   * A reusable builder with defaults, named traits and a running index.
   *
   * @example
   * const users = defineFactory(User, {
   *   defaults: { id: ({ index }) => index + 1 },
   *   traits: { admin: { role: 'admin' } },
   * })
   * users.with('admin').build()
   */
  readonly defineFactory: <S extends Schema, Trait extends string = never>(
    schema: S,
    config?: FactoryConfig<NoInfer<S>, Trait>,
  ) => Factory<S, Trait>

  /** Restarts the sequence of seeds, from `seed` if given, and every factory's index. */
  readonly resetSeed: (seed?: Seed) => void
}
