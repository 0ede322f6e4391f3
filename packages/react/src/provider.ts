'use client'

import type { MockQueryOptions } from '@mocksmith/core'
import * as React from 'react'
import { optionsFingerprint } from './identity/call-fingerprint'
import { isSamePrint } from './identity/fingerprint'
import { sharedOptionsContext, useSharedOptions } from './shared-options'

/** The props of {@link MockProvider}: any option, and the children that share it. */
export interface MockProviderProps extends MockQueryOptions {
  readonly children?: React.ReactNode
}

/**
 * Shares options with the hooks below it. They lie under a factory's options and a call's, and over those of
 * an outer provider. A `seed` here varies every component's data, and siblings still differ.
 *
 * @example
 * <MockProvider seed="demo" locale={de} delay={400}><App /></MockProvider>
 */
export function MockProvider({ children, ...options }: MockProviderProps): React.ReactElement {
  const layers = [...useSharedOptions(), options]
  const print = layers.flatMap(optionsFingerprint)
  // Equal options keep the context's value, so that memoised children stay as they are.
  const kept = React.useRef({ layers, print })
  if (!isSamePrint(kept.current.print, print)) kept.current = { layers, print }
  return React.createElement(sharedOptionsContext().Provider, { value: kept.current.layers }, children)
}
