import type { ReportedIssue } from '../base/types/issue'
import type { Path } from '../base/types/options'

/** What sort of rule a value broke. Each reader translates its library's codes into these. */
export type IssueCode =
  /** It is missing or of another type. A fraction is not of the type `int`. */
  | 'type'
  /** It breaks a rule that the node states, such as a bound, a format or a list of values. */
  | 'rule'
  | 'unknown-keys'
  /** No branch takes it. */
  | 'union'
  /** Code that we cannot read rejected it. */
  | 'refinement'
  /** Such code threw. */
  | 'thrown'
  /** The schema takes it, but a further test of ours does not. */
  | 'screened'

/** One complaint about a value, in the same form for every library. */
export interface Issue {
  readonly code: IssueCode
  readonly path: Path
  readonly message: string
  readonly expected: Expected
  /** For a union: each branch's issues, with paths that start where this one's does. */
  readonly branches?: (() => readonly (readonly Issue[])[]) | undefined
  /** As the library gave it, for the user to read in a `MockError`. */
  readonly reported: ReportedIssue
}

/** What an issue says that the value should have been. */
export interface Expected {
  /** One of these. */
  readonly values?: readonly unknown[] | undefined
  /** As `typeof` names it, or `array`, `record`, `int` or `null`. */
  readonly type?: string | undefined
  /** A bound on the value or on its size. For a date, in epoch milliseconds. */
  readonly min?: number | bigint | undefined
  readonly max?: number | bigint | undefined
  readonly multipleOf?: number | undefined
  readonly format?: string | undefined
  /** Keys that the object should not have. */
  readonly withoutKeys?: readonly unknown[] | undefined
}

/** Tells one set of complaints from another. Only a message's start counts, as the rest may quote the value. */
export function signatureOf(issues: readonly Issue[]): string {
  const gist = (message: unknown): string =>
    String(message)
      .replace(/["'`].*|\d+/gs, '')
      .slice(0, 48)
  return issues
    .map(
      ({ code, path, message, reported }) =>
        `${path.map(String).join('.')} ${reported.code} ${code === 'thrown' ? '' : gist(message)}`,
    )
    .join('\n')
}
