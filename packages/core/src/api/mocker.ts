import type { Mocker } from '../base/types/api'
import type { MockOptions } from '../base/types/options'
import type { Binding } from '../engine/request'
import { createSequence, defaultSequence } from '../engine/sequence'
import { applyOptions } from '../options/settings'
import { DEFAULT_SETTINGS } from '../preset'
import { invalid, many, manyAsync, one, oneAsync, reset, stream, valid } from './calls'
import { createFactory } from './factory'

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
  const firstSeed = options?.seed
  const sequence = createSequence(firstSeed)
  const binding: Binding = { settings, sequence: () => sequence }
  return {
    mock: bind(one, binding, 'output'),
    mockInput: bind(one, binding, 'input'),
    mockAsync: bind(oneAsync, binding, 'output'),
    mockInputAsync: bind(oneAsync, binding, 'input'),
    mockManyAsync: bind(manyAsync, binding),
    mockMany: bind(many, binding),
    mockStream: bind(stream, binding),
    mockCases: bind(valid, binding),
    mockInvalidCases: bind(invalid, binding),
    defineFactory: bind(createFactory, binding),
    resetSeed: (seed) => reset(binding, seed === undefined ? firstSeed : seed),
  }
}

/** `call` with its first arguments fixed, under the public type that it is assigned to. */
export function bind<Public, const First extends unknown[]>(
  call: (...args: [...First, ...never[]]) => unknown,
  ...first: First
): Public {
  return (call as (...args: unknown[]) => unknown).bind(undefined, ...first) as Public
}
