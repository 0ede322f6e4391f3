export {
  defineFactory,
  mock,
  mockAsync,
  mockCases,
  mockInput,
  mockInputAsync,
  mockInvalidCases,
  mockMany,
  mockManyAsync,
  mockStream,
  resetSeed,
} from './api/functions'
export {
  generateMockDataFromSchema,
  generateMockDataFromSchema as generateTestDataFromSchema,
} from './api/generate-mock-data'
export { explain } from './api/explain'
export { findDrift } from './api/find-drift'
export { learn } from './api/learn'
export { createMocker } from './api/mocker'
export { zodObjectBuilder } from './api/object-builder'
export { jsonSchema } from './preset/json-schema'
export { MockError, type MockErrorCode } from './errors/mock-error'
export { derive, list, unchecked } from './base/markers'

export * from './adapter/deprecated'

export type { MockSource } from './adapter/hook-call'
export type { MockQueryOptions } from './adapter/hook-query'
export type { ReportedIssue as Issue } from './base/types/issue'
export type { InvalidCase, MockCase, Mocker, ObjectBuilderConfig, ZodObjectBuilder } from './base/types/api'
export type { DeepPartial } from './base/types/deep-partial'
export type { Drift } from './base/types/drift'
export type { Explanation } from './base/types/explanation'
export type { Factory, FactoryConfig, FactoryLayers } from './base/types/factory'
export type {
  FieldGenerator,
  ListOptions,
  LocaleData,
  MockContext,
  MockOptions,
  Path,
  Seed,
} from './base/types/options'
export type { JsonSchema } from './base/types/json-schema'
export type { FieldProfile, LearnOptions, Profile } from './base/types/profile'
export type { Unplaced } from './base/types/list'
export type { DerivedOverride, FactoryOverride, ListOverride, UncheckedOverride } from './base/types/markers'
export type { Overrides } from './base/types/overrides'
export type { Input, Output, Schema } from './base/types/schema'
