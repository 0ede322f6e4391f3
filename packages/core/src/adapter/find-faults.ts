import { copy } from '../base/copy'
import { isMap, isSet } from '../base/plain'
import type { ReportedIssue } from '../base/types/issue'
import type { Path } from '../base/types/options'
import type { Schema } from '../base/types/schema'
import { planFor } from '../engine/request'
import { MockError } from '../errors/mock-error'
import { preciseIssues } from '../zod/precise-issues'
import { threw, type Parser } from '../zod/validator'

/** One thing that a schema objects to. */
export interface Fault {
  /** Where, from the root. */
  readonly path: Path
  /** Zod's message. */
  readonly message: string
  /** The value at `path`, or the `Map`, `Set` or primitive that `path` leads into. */
  readonly received: unknown
  /** The wider places at which Zod itself reports it: a union, or the object that has an unknown key. */
  readonly reportedAt: readonly Path[]
}

/**
 * A deep copy in which each `Date`, `Map` and `Set` belongs to this realm, so that `instanceof` holds.
 * Other instances are kept. For authors of matchers.
 */
export function localCopy(value: unknown): unknown {
  return copy(value)
}

/**
 * Parses a value that may come from another realm, as Node's own values do inside Jest, and lists what
 * is wrong with it. For authors of matchers. An error that a refinement throws is not caught.
 *
 * @throws MockError if `schema` is not a Zod schema, or is async.
 */
export function findFaults(schema: Schema, value: unknown): Fault[] {
  planFor(schema)
  const parser = schema as unknown as Parser
  // The original goes first, since a refinement may care about identity or a prototype.
  if (issuesOf(parser, value).length === 0) return []
  const issues = preciseIssues(issuesOf(parser, localCopy(value)))
  return issues.map((issue) => ({ ...issue, received: valueAt(value, issue.path) }))
}

function issuesOf(parser: Parser, value: unknown): readonly ReportedIssue[] {
  try {
    const result = parser.safeParse(value)
    return result.success ? [] : result.error.issues
  } catch (error) {
    if (!threw(error).needsAsync) throw error
    throw new MockError(
      'The schema has an async refinement or transform, so it cannot be checked synchronously. ' +
        'Check the result of await schema.safeParseAsync(value) instead.',
      { code: 'async-schema' },
    )
  }
}

/** Reads inherited properties too, as Zod does: a class may have a getter for a field. */
function valueAt(root: unknown, path: Path): unknown {
  let value = root
  for (const key of path) {
    if (typeof value !== 'object' || value === null || isMap(value) || isSet(value)) break
    value = Reflect.get(value, key)
  }
  return value
}
