// The entry point `@mocksmith/core/adapter`, for packages that build on core.
export { formatPath } from '../base/path'
export { inputRows } from './input-rows'
export { describeFields, type FieldSummary } from './describe-fields'
export { findFaults, localCopy, type Fault } from './find-faults'
export type { ValueSummary } from './value-summary'

// For hooks and composables.
export { markerKind } from '../base/markers'
export { keysOf } from '../base/plain'
export type { ListItemOverrides, ListResult } from '../base/types/list'
export type { BoxedOverrides } from '../base/types/overrides'
export {
  argumentsOf,
  mockForHook,
  rowCountOf,
  schemaOf,
  sliceRows,
  type HookCall,
  type MockSource,
} from './hook-call'
export { equalityWith, isSameHookCall, unchangedRows } from './hook-changes'
export type { HookOptions } from './hook-key'
export { callOutlineOf, untilResetSeed, type CallOutline } from './hook-position'
export { planQuery, type MockQueryOptions, type QueryPlan } from './hook-query'

// For packages that store and relate mocks.
export { isEqual } from '../base/equal'
export { memoized } from '../base/lazy'
export { getOwn, isDate, isMap, isPlain, isSet, setOwn } from '../base/plain'
export { decodedUri, keysOfPointer, pointerTo } from '../base/pointer'
export { hashText, mix } from '../base/random/hash'
export { show } from '../base/show'
export { plural, singular, wordsOf } from '../base/words'
export { suggest } from '../errors/nearest'
export { expectCount, expectKeys } from '../options/expect'
export { optionNames } from '../options/settings'
export { replacing } from '../overrides/layers'
export type { InputType, WholeRange } from './input-forms'
export type { Outline, Parsed } from './outline'
export { outlineOf } from './outline-of'
export { totalsOf, type Total } from './totals'
export { schemasIn, type DocumentSchemas, type SchemaPlace } from './schemas-in'
export {
  createRowMaker,
  schemaIn,
  type Made,
  type RowDrawing,
  type RowMaker,
  type RowOptions,
} from './row-maker'

// For tools that make and check profiles.
export type { StalePlace } from '../learn/stale'
export { expectProfile } from '../profile/read'
export { laidOutDate, type LaidOutDate } from '../generate/dates/laid-out-date'
export { findStale, keptWords, learnAll, type NamedRecord } from './profiles'
