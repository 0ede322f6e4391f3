import type { Path } from '../base/types/options'
import type { Expected, Issue, IssueCode } from '../schema/issue'
import { objection, threw, type Rejected, type Validator, type Verdict } from '../schema/verdict'

/** An issue as https://standardschema.dev has it. Each library adds fields of its own. */
export interface StandardIssue {
  readonly message: string
  readonly path?: readonly unknown[] | undefined
}

interface Result<Reported> {
  readonly value?: unknown
  readonly issues?: readonly Reported[] | undefined
}

export interface Standard<Reported = StandardIssue> {
  readonly '~standard': {
    readonly vendor: string
    readonly jsonSchema?: { input(options: { readonly target: string }): unknown }
    validate(value: unknown): Result<Reported> | Promise<Result<Reported>>
  }
}

export function isStandard(value: object): value is Standard {
  return typeof (value as Partial<Standard>)['~standard']?.validate === 'function'
}

/** Judges values by a schema's own `~standard.validate`. */
export class StandardValidator<Reported> implements Validator {
  constructor(
    private readonly schema: Standard<Reported>,
    private readonly issueOf: (reported: Reported, value: unknown) => Issue,
  ) {}

  validate(value: unknown): Verdict {
    try {
      const result = this.schema['~standard'].validate(value)
      return result instanceof Promise ? cannotWaitFor(result) : this.verdictOf(result, value)
    } catch (error) {
      return threw(error)
    }
  }

  async validateAsync(value: unknown): Promise<Verdict> {
    try {
      return this.verdictOf(await this.schema['~standard'].validate(value), value)
    } catch (error) {
      return threw(error)
    }
  }

  private verdictOf(result: Result<Reported>, value: unknown): Verdict {
    const { issues } = result
    return issues
      ? { ok: false, issues: Array.from(issues, (issue) => this.issueOf(issue, value)) }
      : { ok: true, output: result.value }
  }
}

function cannotWaitFor(result: Promise<unknown>): Rejected {
  result.catch(() => undefined)
  return { ...objection('thrown', 'The schema is async.'), needsAsync: true }
}

/** An issue in our one form. `name` is the library's own code for it. */
export function standardIssue(
  { message, path: segments = [] }: StandardIssue,
  code: IssueCode,
  name: string,
  expected: Expected = {},
): Issue {
  const path = pathOf(segments)
  const reported = { code: name, path, message }
  // These libraries report an unknown key at the key itself, and we at its object.
  return code === 'unknown-keys'
    ? { code, path: path.slice(0, -1), message, expected: { withoutKeys: path.slice(-1) }, reported }
    : { code, path, message, expected, reported }
}

/** Ends at a step that no key names, such as a member of a set. */
function pathOf(segments: readonly unknown[]): Path {
  const keys = Array.from(segments, (step) => (Object(step) === step ? (step as { key: unknown }).key : step))
  const end = keys.findIndex((key) => !['string', 'number', 'symbol'].includes(typeof key))
  return (end < 0 ? keys : keys.slice(0, end)) as Path
}
