export {
  defineFactory,
  mock,
  mockAsync,
  mockCases,
  mockInput,
  mockInvalidCases,
  mockMany,
  mockStream,
  resetSeed,
} from './api/functions'
export {
  generateMockDataFromSchema,
  generateMockDataFromSchema as generateTestDataFromSchema,
} from './api/generate-mock-data'
export { createMocker } from './api/mocker'
export { zodObjectBuilder } from './api/object-builder'
export { MockError, type MockErrorCode } from './errors/mock-error'
export { derive, list, unchecked } from './overrides/markers'

export * from './adapter/for-hooks'
export * from './adapter/for-tools'

export type { Issue } from './read/node'
export type { InvalidCase, MockCase, Mocker, ObjectBuilderConfig, ZodObjectBuilder } from './types/api'
export type { DeepPartial } from './types/deep-partial'
export type { Factory, FactoryConfig, FactoryLayers } from './types/factory'
export type { FieldGenerator, ListOptions, MockContext, MockOptions, Path, Seed } from './types/options'
export type { Unplaced } from './types/list'
export type { DerivedOverride, FactoryOverride, ListOverride, UncheckedOverride } from './types/markers'
export type { Overrides } from './types/overrides'
export type { Input, Output, Schema } from './types/schema'
