// The main entry point offers these too, for code that imports them from there.
import * as adapter from './released'

/** @deprecated Import it from `@mocksmith/core/adapter`. */
export const describeFields: typeof adapter.describeFields = adapter.describeFields
/** @deprecated Import it from `@mocksmith/core/adapter`. */
export const findFaults: typeof adapter.findFaults = adapter.findFaults
/** @deprecated Import it from `@mocksmith/core/adapter`. */
export const formatPath: typeof adapter.formatPath = adapter.formatPath
/** @deprecated Import it from `@mocksmith/core/adapter`. */
export const isSameHookCall: typeof adapter.isSameHookCall = adapter.isSameHookCall
/** @deprecated Import it from `@mocksmith/core/adapter`. */
export const localCopy: typeof adapter.localCopy = adapter.localCopy
/** @deprecated Import it from `@mocksmith/core/adapter`. */
export const mockForHook: typeof adapter.mockForHook = adapter.mockForHook
/** @deprecated Import it from `@mocksmith/core/adapter`. */
export const planQuery: typeof adapter.planQuery = adapter.planQuery

/** @deprecated Import it from `@mocksmith/core/adapter`. */
export type Fault = adapter.Fault
/** @deprecated Import it from `@mocksmith/core/adapter`. */
export type FieldSummary = adapter.FieldSummary
/** @deprecated Import it from `@mocksmith/core/adapter`. */
export type HookCall = adapter.HookCall
/** @deprecated Import it from `@mocksmith/core/adapter`. */
export type QueryPlan = adapter.QueryPlan
/** @deprecated Import it from `@mocksmith/core/adapter`. */
export type ValueSummary = adapter.ValueSummary
