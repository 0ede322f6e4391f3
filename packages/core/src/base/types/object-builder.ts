import type { DeepPartial } from './deep-partial'
import type { Seed } from './options'
import type { Output, Schema } from './schema'

/** The `config` of `zodObjectBuilder`. */
export interface ObjectBuilderConfig {
  /** How many objects to build when there are no overrides. */
  readonly count?: number | undefined
  /**
   * Whether nested objects and array items merge over their defaults. Otherwise a top-level key is replaced
   * exactly as written. Default: `false`.
   */
  readonly preserveNestedDefaults?: boolean | undefined
  /** Decides the required fields that have no default. */
  readonly seed?: Seed | undefined
}

type Row<S extends Schema> = DeepPartial<Output<NoInfer<S>>>

/** Builds objects from a schema's defaults. Overrides are a deep partial of the schema's output. */
export interface ZodObjectBuilder {
  /** One object for each override. */
  <S extends Schema>(request: {
    schema: S
    overrides: readonly Row<S>[]
    config?: ObjectBuilderConfig | undefined
  }): Output<S>[]
  /** `config.count` objects. */
  <S extends Schema>(request: {
    schema: S
    overrides?: undefined
    config: ObjectBuilderConfig & { readonly count: number }
  }): Output<S>[]
  /** One object. */
  <S extends Schema>(
    request:
      | { schema: S; overrides: Row<S>; config?: ObjectBuilderConfig | undefined }
      | {
          schema: S
          overrides?: Row<S> | undefined
          config?: (ObjectBuilderConfig & { readonly count?: undefined }) | undefined
        },
  ): Output<S>
  /** One object or several, where the types of the arguments don't tell which. */
  <S extends Schema>(request: {
    schema: S
    overrides?: Row<S> | readonly Row<S>[] | undefined
    config?: ObjectBuilderConfig | undefined
  }): Output<S> | Output<S>[]
}
