/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars
   -- An interface merges only with one of the same name and type parameters. */
import { registerWithVitest } from './register-vitest'
import type { NestedMatcher, SchemaMatchers } from './types'

export * from '@mocksmith/core'
export type { NestedMatcher, Expected, SchemaMatchers } from './types'

declare module 'vitest' {
  interface Assertion<T> extends SchemaMatchers<void> {}
  interface AsymmetricMatchersContaining extends SchemaMatchers<NestedMatcher> {}
}

registerWithVitest()
