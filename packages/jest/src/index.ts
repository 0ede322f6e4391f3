/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-namespace, @typescript-eslint/no-unused-vars
   -- An interface merges only with one of the same name and type parameters. */
import { registerWithJest } from './register-jest'
import type { NestedMatcher, SchemaMatchers } from './types'

export * from '@mocksmith/core'
export type { NestedMatcher, Expected, SchemaMatchers } from './types'

// The types of @types/jest.
declare global {
  namespace jest {
    interface Matchers<R, T = {}> extends SchemaMatchers<R> {}
    interface Expect extends SchemaMatchers<NestedMatcher> {}
    interface InverseAsymmetricMatchers extends SchemaMatchers<NestedMatcher> {}
  }
}

// The types of @jest/globals.
declare module 'expect' {
  interface Matchers<R extends void | Promise<void>, T = unknown> extends SchemaMatchers<R> {}
  interface AsymmetricMatchers extends SchemaMatchers<NestedMatcher> {}
}

registerWithJest()
