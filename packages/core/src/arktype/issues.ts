import type { Expected, Issue, IssueCode } from '../schema/issue'
import { standardIssue } from '../standard/validator'
import type { ArkIssue } from './schema'

const CODES: Record<string, IssueCode> = {
  domain: 'type',
  proto: 'type',
  required: 'type',
  undeclared: 'unknown-keys',
  union: 'union',
  predicate: 'refinement',
}

/** An ArkType issue, in our one form. */
export function issueOf(reported: ArkIssue): Issue {
  const { code, rule } = reported
  if (code === 'divisor' && rule === 1) return standardIssue(reported, 'type', code, { type: 'int' })
  return standardIssue(reported, codeOf(reported), code, expectedBy(reported))
}

/** ArkType 2 reports an unknown key, and a value that picks no branch of a union, as it does a narrow. */
function codeOf({ code, expected, input }: ArkIssue): IssueCode {
  if (code === 'predicate' && expected === 'removed') return 'unknown-keys'
  if (code === 'predicate' && input?.meta && !input.predicate) return 'rule'
  return CODES[code] ?? 'rule'
}

function expectedBy({ code, rule, domain, cases, discriminantKind }: ArkIssue): Expected {
  if (code === 'min' || code === 'minLength' || code === 'after') return { min: Number(rule) }
  if (code === 'max' || code === 'maxLength' || code === 'before') return { max: Number(rule) }
  if (code === 'divisor') return { multipleOf: Number(rule) }
  return { type: domain, values: discriminantKind === 'unit' ? cases : undefined }
}
