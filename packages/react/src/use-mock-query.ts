'use client'

import { planQuery, type HookOptions } from '@mocksmith/core/adapter'
import type { Input, MockQueryOptions, MockSource, Output, Overrides, Schema } from '@mocksmith/core'
import * as React from 'react'
import { useShared } from './shared-options'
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

interface Request {
  readonly key: string | undefined
  readonly variation: number
}

interface Load extends Request {
  readonly error: Error | undefined
}

/**
 * As `useMock`, in the shape of a request: it loads for `delay` milliseconds, then gives data or `error`.
 * It loads again when the option `key` changes.
 *
 * @example
 * const { data, error, isLoading, refetch } = useMockQuery(z.array(Order), list(10), { delay: 400 })
 * @throws MockError while rendering: a wrong override is a bug, not a failed request.
 */
export function useMockQuery<S extends Schema>(
  source: MockSource<S>,
  overrides?: Overrides<Input<NoInfer<S>>>,
  options?: MockQueryOptions & HookOptions,
): MockQuery<Output<S>> {
  const plan = planQuery(useShared().layers, options)
  const [request, setRequest] = React.useState<Request>({ key: plan.key, variation: 0 })
  if (request.key !== plan.key) setRequest({ key: plan.key, variation: 0 })
  const refetch = React.useCallback(
    () => setRequest((last) => ({ ...last, variation: last.variation + 1 })),
    [],
  )
  const [finished, setFinished] = React.useState<Load>()
  // Keyed by what the error says, since one written inline is new on each render.
  const load = React.useMemo(() => ({ ...request, error: plan.error }), [request, plan.outcome])
  const isLoading = finished !== load

  React.useEffect(() => {
    if (!isLoading || plan.delay === Infinity) return
    const timer = setTimeout(() => setFinished(load), plan.delay)
    return () => clearTimeout(timer)
  }, [isLoading, load, plan.delay])

  // The data is that of the last load, which may have had another key.
  const { key, variation } = finished ?? { key: plan.key, variation: 0 }
  const args = [overrides, key === plan.key ? plan.options : { ...plan.options, key }]
  const mock = useStableMock('useMockQuery', { source, many: false, args, variation }) as Output<S>
  const data = finished && !finished.error ? mock : undefined
  const error = isLoading ? undefined : load.error
  return React.useMemo(() => ({ data, error, isLoading, refetch }), [data, error, isLoading])
}
