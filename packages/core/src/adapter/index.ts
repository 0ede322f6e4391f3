// The entry point `@mocksmith/core/adapter`, for packages that build on core.
export { formatPath } from '../base/path'
export { inputRows } from './input-rows'
export { describeFields, type FieldSummary } from './describe-fields'
export { findFaults, localCopy, type Fault } from './find-faults'
export { isSameHookCall, mockForHook, type HookCall, type MockSource } from './hook-call'
export { planQuery, type MockQueryOptions, type QueryPlan } from './hook-query'
export type { ValueSummary } from './value-summary'
