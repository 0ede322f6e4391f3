// A factory: one of its builds.
import type { ListOptions, Seed } from '../base/types/options'
import { invalidOverride } from '../errors/refusals'
import { applyOptions, defaultSettings } from '../options/settings'
import { narrowed, stripsAllOf } from '../plan/narrowed'
import type { Plan } from '../plan/plan'
import { rootNodeOf } from '../plan/root'
import type { Site } from '../run/site'

/** What the engine needs from a factory that is used as an override. */
export interface FactorySource {
  readonly schema: object
  /** Its defaults and chosen traits, as one override. */
  readonly overrides: unknown
  readonly options: ListOptions | undefined
  /** The options of the mocker that defined it, then its own. Their `seed` and `start` do not count. */
  readonly optionLayers: readonly ListOptions[]
  /** Shared with the factories made from it. `take` counts builds, and returns the index of the first. */
  readonly counter: { readonly seed: Seed; take(count: number): number }
}

/** A registered symbol, so that a factory from the CommonJS build works in the ESM one. */
export const FACTORY_SOURCE: unique symbol = Symbol.for('mocksmith.factory')

export function sourceOf(factory: unknown): FactorySource {
  return (factory as { [FACTORY_SOURCE]: FactorySource })[FACTORY_SOURCE]
}

/** The site of a factory's build, which has the factory's index and options. */
export function siteOfBuild({ options, counter }: FactorySource, at: Site): Site {
  const { run, scope } = at
  const settings = options
    ? [options, ...scope.settings.sources].reduce(
        (base, more) => applyOptions(base, more, true),
        defaultSettings(scope.settings),
      )
    : scope.settings
  const takeIndex = (): number =>
    run.isPure ? run.record.unusedIndex(counter, at.index) : run.once(() => counter.take(1))
  const site = at.within({ settings })
  site.index = run.record.remember(counter, at.path, takeIndex)
  return site
}

/** The plan of a factory's build. A factory of another schema than the field's adds its own rules. */
export function planOfBuild({ schema }: FactorySource, plan: Plan, site: Site): Plan {
  const node = rootNodeOf(site.scope.settings.readers, schema)
  if (stripsAllOf(plan, node)) {
    const reason = "the factory's schema has no key in common with this one."
    throw invalidOverride(site.path, reason, "Give a factory of this field's schema.")
  }
  return narrowed(plan, node)
}
