'use client'

import type { Input, ListOptions, MockSource, Output, Overrides, Schema } from '@mocksmith/core'
import type { HookOptions } from '@mocksmith/core/adapter'
import { useStableMock } from './use-stable-mock'

/**
 * A mock of a schema or factory for this component: other than its siblings', equal on server and client,
 * and the same object on each render until its content changes. Any argument may be written inline.
 * With the option `key`, the data goes by that key rather than by the component.
 *
 * @example
 * const order = useMock(Order, { status: 'shipped' })
 * @throws MockError while rendering, so an error boundary catches it.
 */
export function useMock<S extends Schema>(
  source: MockSource<S>,
  overrides?: Overrides<Input<NoInfer<S>>>,
  options?: HookOptions,
): Output<S> {
  return useStableMock('useMock', {
    source,
    many: false,
    args: [overrides, options],
    variation: 0,
  }) as Output<S>
}

/** As `useMock`, with one mock for each row of overrides. A row that is unchanged keeps its identity. */
export function useMockMany<S extends Schema>(
  source: MockSource<S>,
  rows: readonly Overrides<Input<NoInfer<S>>>[],
  options?: HookOptions & ListOptions,
): Output<S>[]
/**
 * As `useMock`, with `count` mocks. A row that is unchanged keeps its identity.
 *
 * @example
 * const orders = useMockMany(Order, 20, { status: 'shipped' })
 */
export function useMockMany<S extends Schema>(
  source: MockSource<S>,
  count: number,
  overrides?: Overrides<Input<NoInfer<S>>>,
  options?: HookOptions & ListOptions,
): Output<S>[]
export function useMockMany(source: unknown, ...args: unknown[]): unknown {
  return useStableMock('useMockMany', { source, many: true, args, variation: 0 })
}
