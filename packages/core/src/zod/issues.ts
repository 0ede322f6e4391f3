import type { ReportedIssue } from '../base/types/issue'
import type { Issue } from '../schema/issue'

const list = (detail: unknown): unknown[] | undefined => (Array.isArray(detail) ? detail : undefined)
const text = (detail: unknown): string | undefined => (typeof detail === 'string' ? detail : undefined)
const bound = (detail: unknown): number | bigint | undefined =>
  typeof detail === 'number' || typeof detail === 'bigint' ? detail : undefined

/** An issue of either major, in our one form. Where two names are read, the first is Zod 4's. */
export function issueOf(reported: ReportedIssue): Issue {
  const { code, path, message } = reported
  const divisor = reported.divisor ?? reported.multipleOf
  const expected = {
    values: code === 'invalid_literal' ? [reported.expected] : list(reported.values ?? reported.options),
    type: text(reported.expected),
    min: bound(reported.minimum),
    max: bound(reported.maximum),
    multipleOf: typeof divisor === 'number' ? divisor : undefined,
    format: text(reported.format ?? reported.validation),
    withoutKeys: list(reported.keys),
  }
  return { code, path, message, expected, reported }
}
