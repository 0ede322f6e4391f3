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
  readonly cause?: unknown
}

const BRAND = Symbol.for('mocksmith.error')

/** Thrown in place of invalid data. The message says where, why, and what to do about it. */
export class MockError extends Error {
  override readonly name = 'MockError'
  /** The kind of fault. */
  readonly code: MockErrorCode
  /** Where in the mock, as in Zod's issues. Empty for the root, and for a bad argument. */
  readonly path: Path
  /** The seed that repeats the error. `undefined` if it arose before a seed was taken. */
  readonly seed: Seed | undefined
  /** What Zod objected to, with paths from the root. */
  readonly issues: readonly ReportedIssue[]

  constructor(message: string, details: MockErrorDetails) {
    super(message, 'cause' in details ? { cause: details.cause } : undefined)
    this.code = details.code
    this.path = details.path ?? []
    this.seed = details.seed
    this.issues = details.issues ?? []
    Object.defineProperty(this, BRAND, { value: true })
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
