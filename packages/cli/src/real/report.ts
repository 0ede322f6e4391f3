import { counted } from '../io/terminal'
import type { Finding } from './findings'
import type { Report } from './verify/outcome'

/** As in `riskScore: missing field. Expected number, got nothing.` */
export function lineOf({ kind, status, path, expected, received }: Finding): string {
  if (kind === 'status') return `undeclared status: expected ${expected}, got ${received}`
  const place = `${status === 200 ? '' : `(${status}) `}${path || 'the body'}`
  if (kind === 'unknown') return `${place}: unknown field, got ${received}`
  return `${place}: ${kind === 'missing' ? 'missing, expected ' + expected : `expected ${expected}, got ${received}`}`
}

/** The report for a person. Each line of drift stands alone, as a compiler's does. */
export function textOf({ ok, checked, drift, failures, notReached }: Report, strict: boolean): string {
  const isError = ({ kind }: Finding): boolean => strict || kind !== 'unknown'
  const errors = drift.filter(isError).length + failures.length
  const reasons = [...new Set(notReached.map(({ reason }) => reason))]
  const missed = reasons.flatMap((reason) => [
    `Not reached, because ${reason}`,
    ...notReached.filter((each) => each.reason === reason).map(({ operation }) => `  ${operation}`),
  ])
  const summary =
    `${ok ? 'Passed' : 'Failed'}: ${counted(errors, 'error')}, ${counted(drift.length + failures.length - errors, 'warning')}. ` +
    `Checked ${checked.length} of ${counted(checked.length + notReached.length, 'operation')}.`
  const sections = [
    missed,
    drift.map(
      (finding) => `${isError(finding) ? 'error' : 'warning'}: ${finding.operation}  ${lineOf(finding)}`,
    ),
    failures.map((failure) => `error: ${failure}`),
    [summary],
  ]
  return `${sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`
}
