import { lazy } from '../base/lazy'
import { isPlain } from '../base/plain'
import { show } from '../base/show'
import type { ListOptions, Seed } from '../base/types/options'
import { make, makeAsync } from '../engine/make'
import { expectSchema, overrideFor, planWith, requestOf, type Binding, type Request } from '../engine/request'
import { defaultSequence, nextSeed } from '../engine/sequence'
import { invalidOption } from '../errors/mock-error'
import { suggest } from '../errors/nearest'
import { expectKeys } from '../options/expect'
import { applyOptions } from '../options/settings'
import { FACTORY_SOURCE, type FactorySource } from '../overrides/factories'
import { layer } from '../overrides/layers'
import type { Override } from '../run/override'
import type { Side } from '../schema/node'
import { makeRows, rowsOf } from './rows'

/** The index that a factory shares with those made from it. Builds are rows of one seed, so their ids differ. */
class Counter {
  private restarts = -1
  private next = 0
  private drawnSeed: Seed | undefined

  constructor(
    private readonly binding: Binding,
    private readonly options: ListOptions | undefined,
  ) {}

  get seed(): Seed {
    this.catchUp()
    return (this.drawnSeed ??= this.options?.seed ?? nextSeed(this.binding.sequence()))
  }

  /** Counts `count` builds, and returns the index of the first. */
  take(count: number): number {
    this.catchUp()
    this.next += count
    return this.next - count
  }

  private catchUp(): void {
    const restarts = this.binding.sequence().restarts + defaultSequence().restarts
    if (restarts === this.restarts) return
    this.restarts = restarts
    this.next = this.options?.start ?? 0
    this.drawnSeed = undefined
  }
}

interface Recipe {
  readonly schema: object
  readonly binding: Binding
  readonly options: ListOptions | undefined
  readonly counter: Counter
  /** Earliest first. */
  readonly defaults: readonly unknown[]
  readonly traits: ReadonlyMap<string, unknown>
  readonly chosen: readonly string[]
}

/** A class, so that merging layers of overrides takes a factory whole. Its methods need no `this`. */
class MockFactory {
  readonly '~mocksmith' = 'factory'
  readonly schema: unknown
  readonly [FACTORY_SOURCE]: FactorySource
  readonly #recipe: Recipe

  constructor(recipe: Recipe) {
    const { schema, defaults, traits, chosen, options, binding, counter } = recipe
    // Not before the first build: in a circular import, a getter may lead to a module that is still loading.
    const merged = lazy(() =>
      [...defaults, ...chosen.map((name) => traits.get(name))].reduce<unknown>(
        (lower, upper) => layer(lower, overrideFor(upper)?.value),
        undefined,
      ),
    )
    this.#recipe = recipe
    this.schema = schema
    this[FACTORY_SOURCE] = {
      schema,
      get overrides() {
        return merged()
      },
      options,
      optionLayers: binding.settings.sources,
      counter,
    }
  }

  readonly build = (overrides?: unknown, options?: ListOptions): unknown =>
    this.#makeOne(overrides, options, 'output')

  readonly buildInput = (overrides?: unknown, options?: ListOptions): unknown =>
    this.#makeOne(overrides, options, 'input')

  readonly buildAsync = async (overrides?: unknown, options?: ListOptions): Promise<unknown> => {
    const override = this.#override(overrides)
    const request = this.#request(options, 1)
    return makeAsync(request, override, 'output', request.start)
  }

  readonly buildMany = (countOrRows: unknown, second?: unknown, third?: unknown): unknown[] => {
    const rows = rowsOf(countOrRows, second, third)
    return makeRows(this.#request(rows.options, rows.count), rows, (overrides) => this.#override(overrides))
  }

  readonly with = (...names: string[]): MockFactory => {
    const { traits, chosen } = this.#recipe
    for (const name of names.filter((each) => !traits.has(each))) {
      throw invalidOption(
        `The factory has no trait ${show(name)}. ${suggest(String(name), [...traits.keys()], 'traits')}`,
      )
    }
    return new MockFactory({ ...this.#recipe, chosen: [...chosen, ...names] })
  }

  readonly extend = (config: unknown): MockFactory =>
    new MockFactory(
      extended(this.#recipe, expectKeys('The argument of extend()', config, ['defaults', 'traits'])),
    )

  #makeOne(overrides: unknown, options: ListOptions | undefined, side: Side): unknown {
    const override = this.#override(overrides)
    const request = this.#request(options, 1)
    return make(request, override, side, request.start)
  }

  #override(overrides: unknown): Override | undefined {
    return overrideFor(layer(this[FACTORY_SOURCE].overrides, overrideFor(overrides)?.value))
  }

  #request(options: ListOptions | undefined, count: number): Request {
    const { binding, schema, counter } = this.#recipe
    if (options?.seed !== undefined) return requestOf(binding, schema, options, true)
    const settings = applyOptions(binding.settings, options, true)
    return {
      plan: planWith(settings.readers, schema),
      settings,
      seed: counter.seed,
      isPure: false,
      start: options?.start ?? counter.take(count),
    }
  }
}

/** Implements `defineFactory`. */
export function createFactory(bound: Binding, given: unknown, config: unknown = {}): unknown {
  const schema = expectSchema(bound.settings.readers, given)
  const layers = expectKeys("The factory's configuration", config, ['defaults', 'traits', 'options'])
  const options = layers.options as ListOptions | undefined
  const binding = { ...bound, settings: applyOptions(bound.settings, options, true) }
  const counter = new Counter(binding, options)
  return new MockFactory(
    extended({ schema, binding, options, counter, defaults: [], traits: new Map(), chosen: [] }, layers),
  )
}

/** A trait that is defined again replaces the earlier one. */
function extended(
  recipe: Recipe,
  { defaults, traits = {} }: { defaults?: unknown; traits?: unknown },
): Recipe {
  if (!isPlain(traits))
    throw invalidOption(`"traits" must be an object of named overrides, but is ${show(traits)}.`)
  return {
    ...recipe,
    defaults: [...recipe.defaults, defaults],
    traits: new Map([...recipe.traits, ...Object.entries(traits)]),
  }
}
