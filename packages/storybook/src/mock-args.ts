import type { Input, MockOptions, MockSource, Output, Overrides, Schema } from '@mocksmith/core'
import { mockWithId } from './mock-with-id'

/**
 * Static args for a story, editable in Controls. The seed is fixed unless you give one, so the data never
 * depends on which stories loaded first, and two stories differ only in their overrides.
 *
 * @example
 * export const Shipped: Story = { args: mockArgs(Order, { status: 'shipped' }) }
 */
export function mockArgs<S extends Schema>(
  schema: MockSource<S>,
  overrides?: Overrides<Input<NoInfer<S>>>,
  options?: MockOptions,
): Output<S> {
  return mockWithId('args', schema, overrides, options) as Output<S>
}
