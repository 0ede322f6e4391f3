import type { HookCall } from '@mocksmith/core/adapter'
import * as React from 'react'
import { renderMock, type Rendered } from './identity/render-mock'
import { StandIns } from './identity/stand-ins'
import { usePosition } from './position/use-position'
import { useRenderAgainOn } from './render-phase'
import { useShared } from './shared-options'

/** The mock for this call of `hook` in this component. It keeps its identity while it is unchanged. */
export function useStableMock(hook: string, call: Omit<HookCall, 'id' | 'shared'>): unknown {
  const { layers, positions } = useShared()
  const id = usePosition(hook, call, positions)
  // React may discard a render, so identity follows the last one that it committed.
  const cache = React.useRef<{ committed?: Rendered; latest?: Rendered }>({}).current
  const [standIns] = React.useState(() => new StandIns())
  useRenderAgainOn(() => standIns.doubtfulCalls)

  const rendered = renderMock({ ...call, id, shared: layers }, cache.committed, cache.latest, standIns)
  cache.latest = rendered
  // Until the first commit there is no earlier closure to protect, and a server never commits.
  standIns[cache.committed ? 'render' : 'commit'](rendered.closures)
  // Unlike a layout effect, this draws no warning from React 18 on the server.
  React.useInsertionEffect(() => {
    cache.committed = rendered
    standIns.commit(rendered.closures)
  })
  return rendered.value
}
