'use client'

import { planQuery } from '@mocksmith/core/adapter'
import type { Input, MockQueryOptions, MockSource, Output, Overrides, Schema } from '@mocksmith/core'
import * as React from 'react'
import { useSharedOptions } from './shared-options'
import { useStableMock } from './use-stable-mock'

/** What {@link useMockQuery} returns. */
export interface MockQuery<Data> {
  /** The result of the last load, if it succeeded. It stays while the next one is under way. */
  readonly data: Data | undefined
  /** Why the last load failed. `undefined` while the next one is under way. */
  readonly error: Error | undefined
  readonly isLoading: boolean
  /** Loads the next variation of the data, in place of any load under way. */
  readonly refetch: () => void
}

interface Load {
  readonly variation: number
  readonly error: Error | undefined
}

/**
 * As `useMock`, in the shape of a request: it loads for `delay` milliseconds, then gives data or `error`.
 *
 * @example
 * const { data, error, isLoading, refetch } = useMockQuery(z.array(Order), list(10), { delay: 400 })
 * @throws MockError while rendering: a wrong override is a bug, not a failed request.
 */
export function useMockQuery<S extends Schema>(
  source: MockSource<S>,
  overrides?: Overrides<Input<NoInfer<S>>>,
  options?: MockQueryOptions,
): MockQuery<Output<S>> {
  const plan = planQuery(useSharedOptions(), options)
  const [variation, refetch] = React.useReducer((count: number) => count + 1, 0)
  const [finished, setFinished] = React.useState<Load>()
  // Keyed by what the error says, since one written inline is new on each render.
  const load = React.useMemo(() => ({ variation, error: plan.error }), [variation, plan.outcome])
  const isLoading = finished !== load

  React.useEffect(() => {
    if (!isLoading || plan.delay === Infinity) return
    const timer = setTimeout(() => setFinished(load), plan.delay)
    return () => clearTimeout(timer)
  }, [isLoading, load, plan.delay])

  const args = [overrides, plan.options]
  const mock = useStableMock({ source, many: false, args, variation: finished?.variation ?? 0 }) as Output<S>
  const data = finished && !finished.error ? mock : undefined
  const error = isLoading ? undefined : load.error
  return React.useMemo(() => ({ data, error, isLoading, refetch }), [data, error, isLoading])
}
