import { defineFactory, mock, mockInput, mockMany } from '../api/functions'
import { rowsOf } from '../api/rows'
import { isEqual } from '../base/equal'
import { markerKind } from '../base/markers'
import type { Factory } from '../base/types/factory'
import type { ListOptions, Seed } from '../base/types/options'
import type { Schema } from '../base/types/schema'
import { applyOptions, DEFAULT_SETTINGS } from '../options/settings'
import { sourceOf } from '../overrides/factories'
import { mergeOptions } from './hook-options'
import { withoutQueryOptions, type MockQueryOptions } from './hook-query'

/** What a hook mocks: a schema, or a factory of that schema. */
export type MockSource<S extends Schema> = S | { readonly '~mocksmith': 'factory'; readonly schema: S }

/** One call of a hook or composable, in plain values. */
export interface HookCall {
  readonly source: unknown
  /** Whether `args` are those of `mockMany` rather than of `mock`. */
  readonly many: boolean
  /** What follows the schema. */
  readonly args: readonly unknown[]
  /** The options of the providers around the call, outermost first. */
  readonly shared: readonly (MockQueryOptions | undefined)[]
  /** Tells this call from every other in the app. It decides the seed, unless the call states one. */
  readonly id: string
  /** How often the data has been refetched. */
  readonly variation: number
}

type Builder = Pick<Factory<Schema>, 'build' | 'buildInput' | 'buildMany'>

/**
 * For adapter authors: the mock that a hook returns, or the input that it was parsed from. It depends on
 * `call` alone, and advances neither a factory's index nor the default sequence.
 */
export function mockForHook(call: HookCall, side: 'input' | 'output' = 'output'): unknown {
  const isFactory = markerKind(call.source) === 'factory'
  const builder = isFactory ? (call.source as Builder) : builderOf(call.source as Schema)
  const optionsOver = (own: unknown): ListOptions =>
    optionsFor(call, isFactory ? sourceOf(call.source).options : undefined, own as ListOptions | undefined)
  const [first, second, third] = call.args
  if (!call.many)
    return builder[side === 'input' ? 'buildInput' : 'build'](first as never, optionsOver(second))

  const { count, each, shared, options: own } = rowsOf(first, second, third)
  const options = optionsOver(own)
  if (side === 'output')
    return each
      ? builder.buildMany(each as never[], options)
      : builder.buildMany(count, shared as never, options)
  const rows = isFactory ? builder : (defineFactory(call.source as Schema) as Builder)
  return Array.from({ length: count }, (_, i) =>
    rows.buildInput((each ? each[i] : shared) as never, { ...options, start: (options.start ?? 0) + i }),
  )
}

/** For adapter authors: whether two calls hold equal data, and the very same schemas, markers and functions. */
export function isSameHookCall(a: HookCall, b: HookCall): boolean {
  try {
    return isEqual(a, b)
  } catch {
    // Circular overrides, which `mockForHook` refuses by name.
    return false
  }
}

function builderOf(schema: Schema): Builder {
  return {
    build: mock.bind(undefined, schema),
    buildInput: mockInput.bind(undefined, schema),
    buildMany: mockMany.bind(undefined, schema) as Builder['buildMany'],
  }
}

function optionsFor(
  call: HookCall,
  factory: ListOptions | undefined,
  own: ListOptions | undefined,
): ListOptions {
  const shared = call.shared.map(withoutQueryOptions)
  // Unlike a factory or a list, a provider takes no `start`.
  for (const options of shared) applyOptions(DEFAULT_SETTINGS, options)
  const merged = mergeOptions([...shared, factory, own])
  const seed: Seed = own?.seed ?? `${merged.seed ?? ''}/${call.id}`
  return { ...merged, seed: call.variation === 0 ? seed : `${seed}/refetch ${call.variation}` }
}
