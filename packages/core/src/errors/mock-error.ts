import type { ReportedIssue } from '../base/types/issue'
import type { Path, Seed } from '../base/types/options'

/** Why a mock was refused. */
export type MockErrorCode =
  | 'invalid-schema'
  | 'invalid-option'
  | 'invalid-override'
  | 'unknown-key'
  | 'callback-threw'
  | 'unsatisfiable'
  | 'endless-recursion'
  | 'async-schema'
  | 'limit'

/** The facts that a {@link MockError} carries. */
export interface MockErrorDetails {
  readonly code: MockErrorCode
  readonly path?: Path
  readonly seed?: Seed
  readonly issues?: readonly ReportedIssue[]
  readonly reason?: string
  readonly advice?: string
  readonly cause?: unknown
}

const BRAND = Symbol.for('mocksmith.error')

/** Thrown in place of invalid data. The message says where, why, and what to do about it. */
export class MockError extends Error {
  override readonly name = 'MockError'
  /** The kind of fault. */
  readonly code: MockErrorCode
  /** Where in the mock, as in an issue. Empty for the root, and for a bad argument. */
  readonly path: Path
  /** The seed that repeats the error. `undefined` if it arose before a seed was taken. */
  readonly seed: Seed | undefined
  /** What the schema objected to, with paths from the root. */
  readonly issues: readonly ReportedIssue[]
  /** Why, in a sentence that names no place, such as `the schema has no key "nmae".` Or else the whole message. */
  declare readonly reason: string
  /** The lines of the message that follow the reason: the issues, the way out and the seed. It may be empty. */
  declare readonly advice: string

  constructor(message: string, details: MockErrorDetails) {
    super(message, 'cause' in details ? { cause: details.cause } : undefined)
    this.code = details.code
    this.path = details.path ?? []
    this.seed = details.seed
    this.issues = details.issues ?? []
    // Not enumerable, or a printed error would say everything twice.
    Object.defineProperties(this, {
      [BRAND]: { value: true },
      reason: { value: details.reason ?? message },
      advice: { value: details.advice ?? '' },
    })
  }

  /** Goes by a brand, so that `instanceof` holds between the ESM and CommonJS copies. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return typeof value === 'object' && value !== null && BRAND in value
  }
}

/** An error about an argument, raised before anything is drawn. */
export function invalidOption(message: string): MockError {
  return new MockError(message, { code: 'invalid-option' })
}
