import { registerWithVitest } from './register-vitest'
import type { NestedMatcher, SchemaMatchers } from './types'

export * from '@mocksmith/core'
export type { NestedMatcher, Expected, SchemaMatchers } from './types'

declare module 'vitest' {
  // Vitest 5 changed the type parameters, and only a declaration with none merges with both kinds. So the
  // result, which is a promise after `.resolves`, is read from a built-in matcher.
  interface Assertion {
    toMatchSchema: SchemaMatchers<ReturnType<this['toBeNull']>>['toMatchSchema']
    toFailSchema: SchemaMatchers<ReturnType<this['toBeNull']>>['toFailSchema']
    toMatchMock: SchemaMatchers<ReturnType<this['toBeNull']>>['toMatchMock']
  }
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It adds the members by merging.
  interface AsymmetricMatchersContaining extends SchemaMatchers<NestedMatcher> {}
}

registerWithVitest()
