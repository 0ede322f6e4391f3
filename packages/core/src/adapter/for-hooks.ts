export { isSameHookCall, mockForHook, type HookCall, type MockSource } from './hook-call'
export { planQuery, type MockQueryOptions, type QueryPlan } from './hook-query'
