import { copy } from '../base/copy'
import { isMap, isSet } from '../base/plain'
import type { Path } from '../base/types/options'
import type { Schema } from '../base/types/schema'
import { MockError } from '../errors/mock-error'
import { planFor } from '../preset'
import type { Issue } from '../schema/issue'
import { preciseIssues } from '../schema/precise-issues'
import type { Validator } from '../schema/verdict'

/** One thing that a schema objects to. */
export interface Fault {
  /** Where, from the root. */
  readonly path: Path
  /** The library's message. */
  readonly message: string
  /** The value at `path`, or the `Map`, `Set` or primitive that `path` leads into. */
  readonly received: unknown
  /** The wider places at which the library itself reports it: a union, or the object that has an unknown key. */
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
 * @throws MockError if `schema` is not a schema, or is async.
 */
export function findFaults(schema: Schema, value: unknown): Fault[] {
  const validator = ownValidatorOf(schema)
  // The original goes first, since a refinement may care about identity or a prototype.
  if (issuesOf(validator, value).length === 0) return []
  const issues = preciseIssues(issuesOf(validator, localCopy(value)))
  return issues.map((issue) => ({ ...issue, received: valueAt(value, issue.path) }))
}

function ownValidatorOf(schema: Schema): Validator {
  const { node } = planFor(schema)
  if (node.kind === 'unreadable' && node.validators.length === 0)
    throw new MockError(node.reason, { code: 'invalid-schema' })
  return node.validators.at(-1) as Validator
}

function issuesOf(validator: Validator, value: unknown): readonly Issue[] {
  const verdict = validator.validate(value)
  if (verdict.ok) return []
  if (verdict.needsAsync) {
    throw new MockError(
      'The schema has an async refinement or transform, so it cannot be checked synchronously. ' +
        "Check the result of await schema.safeParseAsync(value), or of your library's async parse, instead.",
      { code: 'async-schema' },
    )
  }
  if ('thrown' in verdict) throw verdict.thrown
  return verdict.issues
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
