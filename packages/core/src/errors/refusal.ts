import type { Issue } from '../read/node'
import type { Path, Seed } from '../types/options'
import { formatKey, formatPath } from '../values/path'
import { MockError, type MockErrorCode } from './mock-error'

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
    /** What to do about it. By default: supply the value. */
    readonly wayOut?: string,
    readonly details: { readonly issues?: readonly Issue[]; readonly cause?: unknown } = {},
  ) {}

  /** Whether the fault is the schema's, so that leaving the value out is a fair answer. */
  get isAvoidable(): boolean {
    return this.code === 'unsatisfiable' || this.code === 'endless-recursion'
  }

  toError(seed: Seed | undefined, row?: number): MockError {
    const { code, path, details } = this
    const issues = details.issues ?? []
    const objections = issues
      .slice(0, MAX_SHOWN_ISSUES)
      .map((issue) => `  ${place(issue.path)}: ${issue.message}`)
    if (issues.length > MAX_SHOWN_ISSUES) objections.push(`  and ${issues.length - MAX_SHOWN_ISSUES} more`)
    const lines = [
      `Cannot mock ${place(path)}: ${this.reason}`,
      ...objections,
      this.wayOut ?? supplyValue(path),
    ]
    if (seed !== undefined)
      lines.push(`Seed: ${JSON.stringify(seed)}${row === undefined ? '' : `, row ${row}`}`)
    return new MockError(lines.join('\n'), { ...details, code, path, seed })
  }
}

function place(path: Path): string {
  if (path.length === 0) return 'the root'
  return path.length > MAX_SHOWN_KEYS ? `${formatPath(path.slice(0, MAX_SHOWN_KEYS))}…` : formatPath(path)
}

/** Lines to paste: an override and a generator for the value at `path`. */
function supplyValue(path: Path): string {
  const key = path.at(-1)
  const target = typeof key === 'string' ? JSON.stringify(key) : path.length === 0 ? 'schema' : 'ItemSchema'
  const generator = `mock(schema, undefined, { generators: [[${target}, () => value]] })`
  if (path.length > MAX_SHOWN_KEYS) return `Give it a generator: ${generator}`
  const override = path.reduceRight<string>((inner, step) => {
    if (typeof step !== 'number') return `{ ${formatKey(step)}: ${inner} }`
    return step === 0 ? `[${inner}]` : `list(${step + 1}, ${inner})`
  }, 'value')
  return `Give it a value:  mock(schema, ${override})\nor a generator:   ${generator}`
}
