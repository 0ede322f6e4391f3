import type { ListOptions, Output, Schema } from '@mocksmith/core'
import type { HookOptions } from '@mocksmith/core/adapter'
import type { MaybeRefOrGetter, Ref } from 'vue'
import { useMockRef } from './mock-ref'
import { readOptions, readOverrides } from './read-arguments'
import type { ReactiveOptions, ReactiveOverrides, ReactiveSource } from './types'

/**
 * A writable mock of a schema or factory for this component: other than its siblings', and equal on server
 * and client. Any argument may be a ref, a getter or a reactive object. When a change to one gives other
 * data, that replaces any edits.
 *
 * @example
 * // An override of undefined asks for no value, so an optional prop is passed on only if it is set.
 * const order = useMock(Order, () => (props.status ? { status: props.status } : {}))
 * @throws MockError at once, or when the ref is read after a change to wrong arguments.
 */
export function useMock<S extends Schema>(
  source: ReactiveSource<S>,
  overrides?: ReactiveOverrides<NoInfer<S>>,
  options?: ReactiveOptions<HookOptions>,
): Ref<Output<S>> {
  const args = (): unknown[] => [readOverrides(overrides), readOptions(options)]
  return useMockRef(source, () => ({ many: false, args: args(), variation: 0 })) as Ref<Output<S>>
}

/** As `useMock`, with one mock for each row of overrides. */
export function useMockMany<S extends Schema>(
  source: ReactiveSource<S>,
  rows: MaybeRefOrGetter<readonly ReactiveOverrides<NoInfer<S>>[]>,
  options?: ReactiveOptions<HookOptions & ListOptions>,
): Ref<Output<S>[]>
/**
 * As `useMock`, with `count` mocks.
 *
 * @example
 * const orders = useMockMany(Order, pageSize, { status: 'shipped' })
 */
export function useMockMany<S extends Schema>(
  source: ReactiveSource<S>,
  count: MaybeRefOrGetter<number>,
  overrides?: ReactiveOverrides<NoInfer<S>>,
  options?: ReactiveOptions<HookOptions & ListOptions>,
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
