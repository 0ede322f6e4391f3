// Every run-time export is a matcher, so that the module can be given to expect.extend as it is.
export { toFailSchema, toMatchMock, toMatchSchema } from './schema-matchers'
export type { NestedMatcher, Expected, SchemaMatchers } from './types'
