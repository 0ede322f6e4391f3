import type { OpenRecord } from '../field'
import { Outline } from '../outline'

/** The record that this one is a part of, through as many levels as `isPart` holds for. */
export function outermost(record: OpenRecord, isPart: (record: OpenRecord) => unknown): OpenRecord {
  while (record.nesting && isPart(record)) record = record.nesting.outer
  return record
}

/** Whether something holds for a record, or for one around it. */
export function holdsAround(record: OpenRecord | undefined, test: (outline: Outline) => boolean): boolean {
  return record !== undefined && test(outermost(record, ({ outline }) => !test(outline)).outline)
}
