import type { HookCall } from '@mocksmith/core/adapter'
import * as React from 'react'
import { renderMock, type Rendered } from './identity/render-mock'
import { useSharedOptions } from './shared-options'

/** The mock for this call in this component. It keeps its identity while it is unchanged. */
export function useStableMock(call: Omit<HookCall, 'id' | 'shared'>): unknown {
  const id = React.useId()
  const shared = useSharedOptions()
  // React may discard a render, so identity follows the last one that it committed.
  const cache = React.useRef<{ committed?: Rendered; latest?: Rendered }>({}).current
  const rendered = renderMock({ ...call, id, shared }, cache.committed, cache.latest)
  cache.latest = rendered
  // Unlike a layout effect, this draws no warning from React 18 on the server.
  React.useInsertionEffect(() => {
    cache.committed = rendered
  })
  return rendered.value
}
