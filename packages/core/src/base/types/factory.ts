import type { FactoryOverride } from './markers'
import type { ListOptions } from './options'
import type { Overrides } from './overrides'
import type { Input, Output, Schema } from './schema'

export type { FactoryOverride } from './markers'

/** The layers of overrides that a factory adds: its defaults, then the chosen traits, then the call's own. */
export interface FactoryLayers<S extends Schema, Trait extends string = never> {
  /** Overrides for every build. */
  readonly defaults?: Overrides<Input<S>> | undefined
  /** Named overrides, chosen by `with`. */
  readonly traits?: { readonly [Name in Trait]: Overrides<Input<S>> } | undefined
}

/** What `defineFactory` takes. */
export interface FactoryConfig<S extends Schema, Trait extends string = never> extends FactoryLayers<
  S,
  Trait
> {
  /** Options for every build. With a `seed` here, builds still count up and so still differ. */
  readonly options?: ListOptions | undefined
}

/**
 * Builds mocks of one schema, and counts them: `context.index` is 0 for the first. A build with a `seed` of
 * its own is pure: its index is `start`, and it isn't counted. A factory is also an override.
 */
export interface Factory<S extends Schema, Trait extends string = never> extends FactoryOverride<Input<S>> {
  /** The schema that it builds. */
  readonly schema: S
  /** The next mock, as the schema's output. */
  build(overrides?: Overrides<Input<S>>, options?: ListOptions): Output<S>
  /** The next mock, as the schema's input. */
  buildInput(overrides?: Overrides<Input<S>>, options?: ListOptions): Input<S>
  /** As `build`, for a schema with async refinements or transforms. */
  buildAsync(overrides?: Overrides<Input<S>>, options?: ListOptions): Promise<Awaited<Output<S>>>
  /** One mock for each row of overrides. */
  buildMany(rows: readonly Overrides<Input<S>>[], options?: ListOptions): Output<S>[]
  /** The next `count` mocks. */
  buildMany(count: number, overrides?: Overrides<Input<S>>, options?: ListOptions): Output<S>[]
  /** A factory with these traits applied, a later one over an earlier one. It shares this one's index. */
  with(...traits: Trait[]): Factory<S, Trait>
  /** A factory with further defaults and traits. It shares this one's index. */
  extend<Added extends string = never>(layers: FactoryLayers<S, Added>): Factory<S, Trait | Added>
}
