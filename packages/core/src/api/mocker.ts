import type { Mocker } from '../base/types/api'
import type { ListOptions, MockOptions, Seed } from '../base/types/options'
import { invalidCases } from '../cases/invalid-cases'
import { validCases } from '../cases/valid-cases'
import { make, makeAsync } from '../engine/make'
import { overrideFor, requestOf, type Binding } from '../engine/request'
import { createSequence, defaultSequence, restart } from '../engine/sequence'
import { applyOptions, DEFAULT_SETTINGS } from '../options/settings'
import type { Side } from '../schema/node'
import { createFactory } from './factory'
import { makeRows, makeRowsAsync, rowsOf, streamRows } from './rows'

export const DEFAULT_BINDING: Binding = { settings: DEFAULT_SETTINGS, sequence: defaultSequence }

/**
 * The mocking functions with `options` bound, and a sequence of seeds of their own. A `seed` here
 * starts that sequence: two calls still differ, and two mockers with one seed agree.
 *
 * @example
 * const { mock, mockMany } = createMocker({ locale: de, array: { min: 2, max: 5 } })
 */
export function createMocker(options?: MockOptions): Mocker {
  const settings = applyOptions(DEFAULT_SETTINGS, options)
  const sequence = createSequence(options?.seed)
  return bind({ settings, sequence: () => sequence }, options?.seed)
}

/** The mocking functions over one binding. `firstSeed` is where `resetSeed()` returns to. */
export function bind(binding: Binding, firstSeed?: Seed): Mocker {
  const single =
    (side: Side) =>
    (schema: unknown, overrides?: unknown, options?: MockOptions): unknown => {
      const request = requestOf(binding, schema, options)
      return make(request, overrideFor(overrides, request.seed), side)
    }
  const singleAsync =
    (side: Side) =>
    async (schema: unknown, overrides?: unknown, options?: MockOptions): Promise<unknown> => {
      const request = requestOf(binding, schema, options)
      return makeAsync(request, overrideFor(overrides, request.seed), side)
    }
  const mocker: Record<keyof Mocker, unknown> = {
    mock: single('output'),
    mockInput: single('input'),
    mockAsync: singleAsync('output'),
    mockInputAsync: singleAsync('input'),
    mockManyAsync: async (schema: unknown, countOrRows: unknown, second?: unknown, third?: unknown) => {
      const rows = rowsOf(countOrRows, second, third)
      return makeRowsAsync(requestOf(binding, schema, rows.options, true), rows)
    },
    mockMany: (schema: unknown, countOrRows: unknown, second?: unknown, third?: unknown) => {
      const rows = rowsOf(countOrRows, second, third)
      const request = requestOf(binding, schema, rows.options, true)
      return makeRows(request, rows, (overrides) => overrideFor(overrides, request.seed))
    },
    mockStream: (schema: unknown, overrides?: unknown, options?: ListOptions) =>
      streamRows(requestOf(binding, schema, options, true), overrideFor(overrides)),
    mockCases: (schema: unknown, overrides?: unknown, options?: MockOptions) =>
      validCases(requestOf(binding, schema, options), overrideFor(overrides)),
    mockInvalidCases: (schema: unknown, overrides?: unknown, options?: MockOptions) =>
      invalidCases(requestOf(binding, schema, options), overrideFor(overrides)),
    defineFactory: (schema: unknown, config?: unknown) => createFactory(binding, schema, config),
    resetSeed: (seed?: Seed) => restart(binding.sequence(), seed === undefined ? firstSeed : seed),
  }
  return mocker as Mocker
}
