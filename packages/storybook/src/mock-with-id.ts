import type { MockOptions } from '@mocksmith/core'
import { mockForHook } from '@mocksmith/core/adapter'

/** A mock of a schema or factory that depends on its arguments alone. `id` seeds it, unless `options` do. */
export function mockWithId(id: string, source: unknown, overrides: unknown, options?: MockOptions): unknown {
  return mockForHook({ source, many: false, args: [overrides, options], shared: [], id, variation: 0 })
}
