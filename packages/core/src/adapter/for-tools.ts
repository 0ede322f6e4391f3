export { formatPath } from '../values/path'
export { describeFields, type FieldSummary } from './describe-fields'
export { findFaults, localCopy, type Fault } from './find-faults'
export type { ValueSummary } from './value-summary'
