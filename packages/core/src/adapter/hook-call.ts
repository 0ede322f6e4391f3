import { defineFactory, mock, mockInput, mockMany } from '../api/functions'
import { rowsOf } from '../api/rows'
import { markerKind } from '../base/markers'
import type { Factory } from '../base/types/factory'
import type { ListOptions, Seed } from '../base/types/options'
import type { Schema } from '../base/types/schema'
import { applyOptions } from '../options/settings'
import { sourceOf } from '../overrides/factories'
import { DEFAULT_SETTINGS } from '../preset'
import { keyOf, without, type HookOptions } from './hook-key'
import { mergeOptions } from './hook-options'
import type { MockQueryOptions } from './hook-query'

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
  /** Tells this call from every other in the app. It decides the seed, unless the call has a seed or a key. */
  readonly id: string
  /** How often the data has been refetched. */
  readonly variation: number
}

/** The arguments of a call, unchecked. */
export interface HookArguments {
  readonly count: unknown
  readonly overrides: unknown
  readonly options: (HookOptions & ListOptions) | undefined
}

type Builder = Pick<Factory<Schema>, 'build' | 'buildInput' | 'buildMany'>

/**
 * For adapter authors: the mock that a hook returns, or the input that it was parsed from. It depends on
 * `call` alone, and advances neither a factory's index nor the default sequence.
 */
export function mockForHook(call: HookCall, side: 'input' | 'output' = 'output'): unknown {
  const isFactory = markerKind(call.source) === 'factory'
  const builder = isFactory ? (call.source as Builder) : builderOf(call.source as Schema)
  const [first, second, third] = call.args
  if (!call.many) return builder[side === 'input' ? 'buildInput' : 'build'](first as never, optionsFor(call))

  const { count, each, shared } = rowsOf(first, second, third)
  const options = optionsFor(call)
  if (side === 'output')
    return each
      ? builder.buildMany(each as never[], options)
      : builder.buildMany(count, shared as never, options)
  const rows = isFactory ? builder : (defineFactory(call.source as Schema) as Builder)
  return Array.from({ length: count }, (_, i) =>
    rows.buildInput((each ? each[i] : shared) as never, { ...options, start: (options.start ?? 0) + i }),
  )
}

/** For adapter authors: how many mocks a call makes. */
export function rowCountOf({ many, args: [first, second, third] }: HookCall): number {
  return many ? rowsOf(first, second, third).count : 1
}

/** For adapter authors: the call that makes only the rows from `from` up to `to`. A single mock is left whole. */
export function sliceRows(call: HookCall, from: number, to: number): HookCall {
  if (!call.many) return call
  const { count, overrides, options } = argumentsOf(call)
  const rows = count === undefined ? [(overrides as unknown[]).slice(from, to)] : [to - from, overrides]
  return { ...call, args: [...rows, { ...options, start: (optionsFor(call).start ?? 0) + from }] }
}

/** For adapter authors: what a call states, however it is written. Rows of overrides come as one array. */
export function argumentsOf({ many, args }: Pick<HookCall, 'many' | 'args'>): HookArguments {
  const [count, overrides, options] = many && !Array.isArray(args[0]) ? args : [undefined, ...args]
  return { count, overrides, options: options as HookArguments['options'] }
}

/** For adapter authors: the schema itself, or that of a factory. Anything else is passed on, to be refused. */
export function schemaOf(source: unknown): Schema {
  return (markerKind(source) === 'factory' ? (source as { schema: unknown }).schema : source) as Schema
}

function builderOf(schema: Schema): Builder {
  return {
    build: mock.bind(undefined, schema),
    buildInput: mockInput.bind(undefined, schema),
    buildMany: mockMany.bind(undefined, schema) as Builder['buildMany'],
  }
}

function optionsFor(call: HookCall): ListOptions {
  const shared = call.shared.map((options) => without(options, 'delay', 'error'))
  // Unlike a factory or a list, a provider takes no `start`.
  for (const options of shared) applyOptions(DEFAULT_SETTINGS, options)
  const factory = markerKind(call.source) === 'factory' ? sourceOf(call.source).options : undefined
  const own = argumentsOf(call).options
  const merged = mergeOptions([...shared, factory, without(own, 'key')])
  const key = keyOf(own)
  const base = merged.seed ?? ''
  const seed: Seed = key === undefined ? (own?.seed ?? `${base}/${call.id}`) : `${base}/key ${key}`
  return { ...merged, seed: call.variation === 0 ? seed : `${seed}/refetch ${call.variation}` }
}
