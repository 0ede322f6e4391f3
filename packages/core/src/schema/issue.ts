import type { ReportedIssue } from '../base/types/issue'
import type { Path } from '../base/types/options'

/** One complaint about a value, in the same form for every Zod major. */
export interface Issue {
  readonly code: string
  readonly path: Path
  readonly message: string
  readonly expected: Expected
  /** As Zod gave it, for the user to read in a `MockError`. */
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
      ({ code, path, message }) =>
        `${path.map(String).join('.')} ${code} ${code === 'thrown' ? '' : gist(message)}`,
    )
    .join('\n')
}
