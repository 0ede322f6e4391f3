import type { ReportedIssue } from '../base/types/issue'
import type { Issue, IssueCode } from '../schema/issue'

const CODES = new Map<string, IssueCode>([
  ['invalid_type', 'type'],
  ['unrecognized_keys', 'unknown-keys'],
  ['invalid_union', 'union'],
  ['custom', 'refinement'],
])

const list = (detail: unknown): unknown[] | undefined => (Array.isArray(detail) ? detail : undefined)
const text = (detail: unknown): string | undefined => (typeof detail === 'string' ? detail : undefined)
const bound = (detail: unknown): number | bigint | undefined =>
  typeof detail === 'number' || typeof detail === 'bigint' ? detail : undefined

/** An issue of either major, in our one form. Where two names are read, the first is Zod 4's. */
export function issueOf(reported: ReportedIssue): Issue {
  const { path, message } = reported
  const code = CODES.get(reported.code) ?? 'rule'
  const divisor = reported.divisor ?? reported.multipleOf
  const expected = {
    values:
      reported.code === 'invalid_literal' ? [reported.expected] : list(reported.values ?? reported.options),
    type: text(reported.expected),
    min: bound(reported.minimum),
    max: bound(reported.maximum),
    multipleOf: typeof divisor === 'number' ? divisor : undefined,
    format: text(reported.format ?? reported.validation),
    withoutKeys: list(reported.keys),
  }
  const branches = code === 'union' ? () => branchesOf(reported).map((each) => each.map(issueOf)) : undefined
  return { code, path, message, expected, branches, reported }
}

/** Each branch's issues, with paths from the root. Zod 4 gives them from the union. */
function branchesOf({ path, errors, unionErrors }: ReportedIssue): (readonly ReportedIssue[])[] {
  if (Array.isArray(unionErrors)) return unionErrors.map((error: { issues: ReportedIssue[] }) => error.issues)
  if (!Array.isArray(errors)) return []
  return errors.map((issues: ReportedIssue[]) =>
    issues.map((issue) => ({ ...issue, path: [...path, ...issue.path] })),
  )
}
