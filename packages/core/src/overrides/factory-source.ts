import type { ListOptions } from '../base/types/options'

/** What the engine needs from a factory that is used as an override. */
export interface FactorySource {
  readonly schema: unknown
  /** Its defaults and chosen traits, as one override. */
  readonly overrides: unknown
  readonly options: ListOptions | undefined
  /** Shared with the factories made from it. `take` counts builds, and returns the index of the first. */
  readonly counter: { take(count: number): number }
}

/** A registered symbol, so that a factory from the CommonJS build works in the ESM one. */
export const FACTORY_SOURCE: unique symbol = Symbol.for('mocksmith.factory')

export function sourceOf(factory: unknown): FactorySource {
  return (factory as { [FACTORY_SOURCE]: FactorySource })[FACTORY_SOURCE]
}
