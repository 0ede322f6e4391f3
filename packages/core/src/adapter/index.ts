// The entry point `@mocksmith/core/adapter`, for packages that build on core.
export { formatPath } from '../base/path'
export { inputRows } from './input-rows'
export { describeFields, type FieldSummary } from './describe-fields'
export { findFaults, localCopy, type Fault } from './find-faults'
export { isSameHookCall, mockForHook, type HookCall, type MockSource } from './hook-call'
export { planQuery, type MockQueryOptions, type QueryPlan } from './hook-query'
export type { ValueSummary } from './value-summary'

// For packages that store and relate mocks.
export { isEqual } from '../base/equal'
export { getOwn, isDate, isMap, isPlain, isSet, setOwn } from '../base/plain'
export { hashText, mix } from '../base/random/hash'
export { show } from '../base/show'
export { suggest } from '../errors/nearest'
export { expectCount, expectKeys } from '../options/expect'
export type { InputType, WholeRange } from './input-forms'
export { outlineOf, type Outline, type Parsed } from './outline'
export {
  createRowMaker,
  schemaIn,
  type Made,
  type RowDrawing,
  type RowMaker,
  type RowOptions,
} from './row-maker'
