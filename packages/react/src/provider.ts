'use client'

import type { MockQueryOptions } from '@mocksmith/core'
import * as React from 'react'
import { optionsFingerprint } from './identity/call-fingerprint'
import { isSamePrint } from './identity/fingerprint'
import { providerPositions } from './position/scopes'
import { sharedContext, useShared } from './shared-options'

/** The props of {@link MockProvider}: any option, and the children that share it. */
export interface MockProviderProps extends MockQueryOptions {
  readonly children?: React.ReactNode
}

/**
 * Shares options with the hooks below it. They lie under a factory's options and a call's, and over those of
 * an outer provider. With a `seed`, it gives the same data each time that it mounts, and siblings still differ.
 *
 * @example
 * <MockProvider seed="demo" locale={de} delay={400}><App /></MockProvider>
 */
export function MockProvider({ children, ...options }: MockProviderProps): React.ReactElement {
  const outer = useShared()
  const [own] = React.useState(() => providerPositions(options.seed))
  const positions = options.seed === undefined ? outer.positions : own
  const layers = [...outer.layers, options]
  const print = [positions, ...layers.flatMap(optionsFingerprint)]
  // Equal options keep the context's value, so that memoised children stay as they are.
  const kept = React.useRef({ layers, positions, print })
  if (!isSamePrint(kept.current.print, print)) kept.current = { layers, positions, print }
  return React.createElement(sharedContext().Provider, { value: kept.current }, children)
}
