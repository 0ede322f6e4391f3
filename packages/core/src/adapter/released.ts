// The part of this entry point that the main one offers too. It stands apart so that the main one loads no more.
export { formatPath } from '../base/path'
export { describeFields, type FieldSummary } from './describe-fields'
export { findFaults, localCopy, type Fault } from './find-faults'
export { mockForHook, type HookCall } from './hook-call'
export { isSameHookCall } from './hook-changes'
export { planQuery, type QueryPlan } from './hook-query'
export type { ValueSummary } from './value-summary'
