import { formatPath } from '../base/path'
import type { ReportedIssue } from '../base/types/issue'
import type { Path, Seed } from '../base/types/options'
import { MockError, type MockErrorCode } from './mock-error'
import { supplyValue, type Call } from './supply'

const MAX_SHOWN_KEYS = 24
const MAX_SHOWN_ISSUES = 5

/**
 * A value could not be made. Unions and optionals catch these and try another way, so it is not
 * an `Error` and pays for no stack trace. One that reaches the caller becomes a `MockError`.
 */
export class Refusal {
  constructor(
    readonly code: MockErrorCode,
    readonly path: Path,
    readonly reason: string,
    /** What to do about it. By default, and after a line that ends in a colon: supply the value. */
    readonly wayOut?: string,
    readonly details: { readonly issues?: readonly ReportedIssue[]; readonly cause?: unknown } = {},
  ) {}

  /** Whether the fault is the schema's, so that leaving the value out is a fair answer. */
  get isAvoidable(): boolean {
    return this.code === 'unsatisfiable' || this.code === 'endless-recursion'
  }

  toError(call?: Call, seed?: Seed, row?: number): MockError {
    const { code, path, reason, details, wayOut } = this
    const issues = details.issues ?? []
    const objections = issues
      .slice(0, MAX_SHOWN_ISSUES)
      .map((issue) => `  ${place(issue.path)}: ${issue.message}`)
    if (issues.length > MAX_SHOWN_ISSUES) objections.push(`  and ${issues.length - MAX_SHOWN_ISSUES} more`)
    const lines = [...objections, ...(wayOut === undefined ? [] : [wayOut])]
    if (call && (wayOut?.endsWith(':') ?? true)) lines.push(supplyValue(path, call))
    if (seed !== undefined)
      lines.push(`Seed: ${JSON.stringify(seed)}${row === undefined ? '' : `, row ${row}`}`)
    const message = [`Cannot mock ${place(path)}: ${reason}`, ...lines].join('\n')
    return new MockError(message, { ...details, code, path, seed, reason, advice: lines.join('\n') })
  }
}

/** A refusal that would have left a part out, null or empty, but for the option `strict`. */
export class Gap extends Refusal {
  constructor({ code, path, reason, wayOut, details }: Refusal) {
    // Only a contradiction has a way out of its own, and no value would help there.
    const advice = wayOut === undefined ? 'so it needs a hint:' : 'and no value can pass. Correct the schema.'
    super(
      code,
      path,
      reason,
      `The option "strict" does not let it be left out, null or empty, ${advice}`,
      details,
    )
  }
}

function place(path: Path): string {
  if (path.length === 0) return 'the root'
  return path.length > MAX_SHOWN_KEYS ? `${formatPath(path.slice(0, MAX_SHOWN_KEYS))}…` : formatPath(path)
}
