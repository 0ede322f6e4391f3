import type { Issue, IssueCode } from './issue'

/** What a schema made of a value. */
export type Verdict = { readonly ok: true; readonly output: unknown } | Rejected

export interface Rejected {
  readonly ok: false
  readonly issues: readonly Issue[]
  /** What a refinement or a transform threw, if one did. */
  readonly thrown?: unknown
  /** Whether a synchronous parse failed because it met a promise. */
  readonly needsAsync?: boolean
}

/** What a validator may use to save work. No hint changes a verdict. */
export interface Hints {
  /** The value will probably fail, and nobody will see the error. */
  readonly expectsRejection: boolean
  /** The schema is one object of very many single values. */
  readonly isWideAndFlat: boolean
}

/** A user's schema, as the judge of values. It never throws: code that throws rejects the value. */
export interface Validator {
  validate(value: unknown, hints?: Hints): Verdict
  validateAsync(value: unknown): Promise<Verdict>
}

/** The first rejection of `value`, or else the verdict of the last validator. */
export function validate(validators: readonly Validator[], value: unknown, hints?: Hints): Verdict {
  let verdict: Verdict | undefined
  for (const validator of validators) if (!(verdict = validator.validate(value, hints)).ok) break
  return verdict ?? { ok: true, output: value }
}

/** As `validate`, awaiting async refinements and transforms. */
export async function validateAsync(validators: readonly Validator[], value: unknown): Promise<Verdict> {
  let verdict: Verdict | undefined
  for (const validator of validators) if (!(verdict = await validator.validateAsync(value)).ok) break
  return verdict ?? { ok: true, output: value }
}

/** Whether `error` says that the stack ran out, in any engine's words. */
export function isStackOverflow(error: unknown): boolean {
  return /call stack size|too much recursion/i.test(String((error as Partial<Error> | undefined)?.message))
}

/** A verdict against a value, in our own words. `shownAs` is the code that the user reads. */
export function objection(code: IssueCode, message: string, shownAs: string = code): Rejected {
  const reported = { code: shownAs, path: [], message }
  return { ok: false, issues: [{ code, path: [], message, expected: {}, reported }] }
}

/** The verdict on a value that made a refinement or a transform throw. */
export function threw(error: unknown): Rejected {
  const { message } = Object(error) as { message?: unknown }
  return { ...objection('thrown', typeof message === 'string' ? message : String(error)), thrown: error }
}
