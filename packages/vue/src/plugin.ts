import type { MockQueryOptions } from '@mocksmith/core'
import { hasInjectionContext, inject, type App, type InjectionKey, type MaybeRefOrGetter } from 'vue'
import { readOptions } from './read-arguments'

type SharedOptions = MaybeRefOrGetter<MockQueryOptions | undefined>

/** Registered, so that the ESM and CommonJS builds find each other's options. */
const KEY: InjectionKey<SharedOptions> = Symbol.for('mocksmith.vue')

/**
 * Shares options with every composable in an app. They lie under a factory's options and a call's, and may
 * be reactive. A `seed` here varies every component's data, and siblings still differ.
 *
 * @example
 * app.use(mockPlugin, { seed: 'demo', locale: de, delay: 400 })
 */
export const mockPlugin = {
  install(app: App, options?: MaybeRefOrGetter<MockQueryOptions | undefined>): void {
    app.provide(KEY, options)
  },
}

/** A getter of the app's options. Must be called during setup. */
export function useSharedOptions(): () => (MockQueryOptions | undefined)[] {
  const options = hasInjectionContext() ? inject(KEY, undefined) : undefined
  return () => [readOptions(options)]
}
