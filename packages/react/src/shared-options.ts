import type { HookCall } from '@mocksmith/core/adapter'
// A namespace import and a late context: React's server build lacks both createContext and useContext,
// and this file must load there even when no bundler acts on 'use client'.
import * as React from 'react'

type SharedOptions = HookCall['shared']

let context: React.Context<SharedOptions> | undefined

export function sharedOptionsContext(): React.Context<SharedOptions> {
  return (context ??= React.createContext<SharedOptions>([]))
}

/** The options of the providers above, outermost first. */
export function useSharedOptions(): SharedOptions {
  return React.useContext(sharedOptionsContext())
}
