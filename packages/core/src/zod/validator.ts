import type { ReportedIssue } from '../base/types/issue'
import type { Issue } from '../schema/issue'
import { threw, type Hints, type Rejected, type Validator, type Verdict } from '../schema/verdict'
import { issueOf } from './issues'

type ParseResult =
  | { readonly success: true; readonly data: unknown }
  | { readonly success: false; readonly error: { readonly issues: readonly ReportedIssue[] } }

/** The part of a schema's public face that we call. */
export interface Parser {
  safeParse(value: unknown, options?: object): ParseResult
  safeParseAsync(value: unknown): Promise<ParseResult>
}

/** Both majors use these words when a synchronous parse meets a promise. */
const NEEDS_ASYNC = /\bsynchronous parse\b/i

/** Stops Zod 4 from compiling an object's parser. Zod 3 ignores it. */
const UNCOMPILED = { jitless: true }
/** Zod 4 compiles an object's parser on first use, which costs more than many parses. */
const PARSES_WORTH_COMPILING = 32

/** Judges values by a Zod schema's own `safeParse`. */
export class ZodValidator implements Validator {
  private parses = 0

  constructor(private readonly schema: Parser) {}

  validate(value: unknown, hints?: Hints): Verdict {
    // The parser of a very wide object is too long for the engine to optimise, and slower than Zod's loop.
    const compiles = ++this.parses > PARSES_WORTH_COMPILING && !hints?.isWideAndFlat
    const options = compiles ? undefined : UNCOMPILED
    return hints?.expectsRejection
      ? withoutStackTraces(() => this.parse(value, options))
      : this.parse(value, options)
  }

  async validateAsync(value: unknown): Promise<Verdict> {
    try {
      return verdictOf(await this.schema.safeParseAsync(value))
    } catch (error) {
      return parseThrew(error)
    }
  }

  private parse(value: unknown, options: object | undefined): Verdict {
    try {
      return verdictOf(this.schema.safeParse(value, options))
    } catch (error) {
      return parseThrew(error)
    }
  }
}

/** As `threw`, knowing the errors that Zod itself throws. */
export function parseThrew(error: unknown): Rejected {
  const { issues } = Object(error) as { issues?: unknown }
  // A transform that calls another schema's parse throws that schema's issues.
  if (Array.isArray(issues) && issues.every((issue) => Array.isArray(issue?.path)))
    return { ok: false, issues: issues.map(issueOf), thrown: error }
  const verdict = threw(error)
  return { ...verdict, needsAsync: verdict.issues.some(({ message }) => NEEDS_ASYNC.test(message)) }
}

function verdictOf(result: ParseResult): Verdict {
  return result.success ? { ok: true, output: result.data } : new Failure(result)
}

/** Zod builds its error when it is first read. That is most of a failed parse, and often nobody asks. */
class Failure implements Rejected {
  readonly ok = false
  #issues: readonly Issue[] | undefined

  constructor(private readonly result: ParseResult & { readonly success: false }) {}

  get issues(): readonly Issue[] {
    try {
      return (this.#issues ??= withoutStackTraces(() => this.result.error.issues.map(issueOf)))
    } catch (error) {
      // A message may come from a function of the user's.
      return (this.#issues = parseThrew(error).issues)
    }
  }
}

/** Most of what a rejection costs is the stack trace of an error that nobody will see. */
function withoutStackTraces<T>(compute: () => T): T {
  const { stackTraceLimit } = Error as { stackTraceLimit?: number }
  if (stackTraceLimit === undefined || !Reflect.set(Error, 'stackTraceLimit', 0)) return compute()
  try {
    return compute()
  } finally {
    Reflect.set(Error, 'stackTraceLimit', stackTraceLimit)
  }
}
