import type { HookCall } from '@mocksmith/core/adapter'
// A namespace import and a late context: React's server build lacks both createContext and useContext,
// and this file must load there even when no bundler acts on 'use client'.
import * as React from 'react'
import type { Positions } from './position/positions'

/** What the providers above a component share with it. */
export interface Shared {
  /** Their options, outermost first. */
  readonly layers: HookCall['shared']
  /** The positions of the nearest one that has a seed. */
  readonly positions?: Positions | undefined
}

let context: React.Context<Shared> | undefined

export function sharedContext(): React.Context<Shared> {
  return (context ??= React.createContext<Shared>({ layers: [] }))
}

export function useShared(): Shared {
  return React.useContext(sharedContext())
}
