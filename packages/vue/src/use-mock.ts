import type { Input, ListOptions, MockOptions, MockSource, Output, Overrides, Schema } from '@mocksmith/core'
import type { MaybeRefOrGetter, Ref } from 'vue'
import { useMockRef } from './mock-ref'
import { readOptions, readOverrides } from './read-arguments'
import type { ReactiveOverrides } from './types'

/**
 * A writable mock of a schema or factory for this component: other than its siblings', and equal on server
 * and client. Any argument may be a ref, a getter or a reactive object. When one changes, the mock is made
 * again and replaces any edits.
 *
 * @example
 * const order = useMock(Order, () => ({ status: props.status }))
 * @throws MockError at once, or when the ref is read after a change to wrong arguments.
 */
export function useMock<S extends Schema>(
  source: MaybeRefOrGetter<MockSource<S>>,
  overrides?: ReactiveOverrides<NoInfer<S>>,
  options?: MaybeRefOrGetter<MockOptions | undefined>,
): Ref<Output<S>> {
  const args = (): unknown[] => [readOverrides(overrides), readOptions(options)]
  return useMockRef(source, () => ({ many: false, args: args(), variation: 0 })) as Ref<Output<S>>
}

/** As `useMock`, with one mock for each row of overrides. */
export function useMockMany<S extends Schema>(
  source: MaybeRefOrGetter<MockSource<S>>,
  rows: MaybeRefOrGetter<readonly Overrides<Input<NoInfer<S>>>[]>,
  options?: MaybeRefOrGetter<ListOptions | undefined>,
): Ref<Output<S>[]>
/**
 * As `useMock`, with `count` mocks.
 *
 * @example
 * const orders = useMockMany(Order, pageSize, { status: 'shipped' })
 */
export function useMockMany<S extends Schema>(
  source: MaybeRefOrGetter<MockSource<S>>,
  count: MaybeRefOrGetter<number>,
  overrides?: ReactiveOverrides<NoInfer<S>>,
  options?: MaybeRefOrGetter<ListOptions | undefined>,
): Ref<Output<S>[]>
export function useMockMany(
  source: unknown,
  countOrRows: unknown,
  second?: unknown,
  third?: unknown,
): Ref<unknown> {
  return useMockRef(source, () => {
    const first = readOverrides(countOrRows)
    const readSecond = Array.isArray(first) ? readOptions : readOverrides
    return { many: true, args: [first, readSecond(second), readOptions(third)], variation: 0 }
  })
}
