import { isDate } from '../base/plain'
import type { Expected, Issue, IssueCode } from '../schema/issue'
import { standardIssue } from '../standard/validator'
import { CHECKS } from './checks'
import type { ValibotIssue } from './schema'

const SCHEMA_CODES: Record<string, IssueCode> = {
  union: 'union',
  variant: 'union',
  custom: 'refinement',
  literal: 'rule',
  picklist: 'rule',
  enum: 'rule',
}

/** A Valibot issue, in our one form. */
export function issueOf(reported: ValibotIssue): Issue {
  return standardIssue(reported, codeOf(reported), reported.type, expectedBy(reported))
}

function codeOf({ kind, type, expected, requirement }: ValibotIssue): IssueCode {
  if (type === 'strict_object' && expected === 'never') return 'unknown-keys'
  if (kind === 'schema') return SCHEMA_CODES[type] ?? 'type'
  if (type.endsWith('integer')) return 'type'
  return type in CHECKS || requirement instanceof RegExp ? 'rule' : 'refinement'
}

function expectedBy({ kind, type, expected, requirement }: ValibotIssue): Expected {
  if (kind === 'schema') return /^\w+$/.test(expected ?? '') ? { type: expected?.toLowerCase() } : {}
  if (type.endsWith('integer')) return { type: 'int' }
  if (type === 'value' || type === 'values') return { values: [requirement].flat() }
  const amount = isDate(requirement) ? requirement.getTime() : requirement
  if (typeof amount !== 'number' && typeof amount !== 'bigint') return {}
  if (type === 'multiple_of') return { multipleOf: Number(amount) }
  return /^(?:min|gt)_/.test(type) ? { min: amount } : /^(?:max|lt)_/.test(type) ? { max: amount } : {}
}
