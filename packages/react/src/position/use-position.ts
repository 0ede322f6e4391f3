import { argumentsOf, callOutlineOf, type CallOutline, type HookCall } from '@mocksmith/core/adapter'
import * as React from 'react'
import { useRenderAgainOn } from '../render-phase'
import { Claim } from './claim'
import type { Positions } from './positions'
import { pagePositions } from './scopes'

/**
 * The id that tells this call from its siblings. `useId` gives that only on a server and in hydration: elsewhere
 * it counts every render of the whole page, discarded ones too. There the calls are numbered by `positions`.
 */
export function usePosition(
  hook: string,
  call: Pick<HookCall, 'source' | 'many' | 'args'>,
  positions: Positions | undefined,
): string {
  const reactId = React.useId()
  const [claim] = React.useState(() => new Claim())
  useRenderAgainOn(
    () => claim.countEvictions(),
    () => ((claim.serverId = reactId), 0),
  )
  const { options } = argumentsOf(call)
  const isNamed = options?.key !== undefined || options?.seed !== undefined
  const outlineOf = (): CallOutline => {
    const { shape, stated } = callOutlineOf(call)
    return { shape: `${hook} ${shape}`, stated }
  }
  const position = isNamed ? undefined : claim.take(positions ?? pagePositions(), outlineOf)

  React.useInsertionEffect(() => claim.mount(), [position])
  // Before 19.2, which brought Activity, React skips that cleanup for a component that Suspense has hidden.
  React.useEffect(() => ('Activity' in React ? undefined : claim.mount()), [])
  return position?.id ?? ''
}
