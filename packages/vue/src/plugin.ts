import type { MockQueryOptions } from '@mocksmith/core'
import { hasInjectionContext, inject, type App, type InjectionKey } from 'vue'
import { countCallsFor } from './position'
import { readOptions } from './read-arguments'
import type { ReactiveOptions } from './types'

/** Registered, so that the ESM and CommonJS builds find each other's options. */
const KEY: InjectionKey<ReactiveOptions<MockQueryOptions>> = Symbol.for('mocksmith.vue')

/**
 * Shares options with every composable in an app. They lie under a factory's options and a call's, and may
 * be reactive. A `seed` here varies every component's data, and siblings still differ.
 *
 * @example
 * app.use(mockPlugin, { seed: 'demo', locale: de, delay: 400 })
 */
export const mockPlugin = {
  install(app: App, options?: ReactiveOptions<MockQueryOptions>): void {
    app.provide(KEY, options)
    countCallsFor(app)
  },
}

/** A getter of the app's options. Must be called during setup. */
export function useSharedOptions(): () => (MockQueryOptions | undefined)[] {
  const options = hasInjectionContext() ? inject(KEY, undefined) : undefined
  return () => [readOptions(options)]
}
