import { MockError, type Schema } from '@mocksmith/core'
import { findFaults, localCopy, type Fault } from '@mocksmith/core/adapter'
import { differences } from './differences'
import { entryOf, hint, listing, paragraphs, showing, showPath } from './message'
import { isAt, isPath } from './paths'
import type { MatcherContext, MatcherResult } from './types'

const ACCEPTS = 'The schema accepts the value.'
const REJECTS = 'The schema rejects the value.'

/** Passes when the schema accepts the value. */
export function toMatchSchema(this: MatcherContext, received: unknown, schema: unknown): MatcherResult {
  const title = (): string => hint(this, 'toMatchSchema')
  const faults = check(title, schema, received)
  const pass = faults.length === 0
  return result(pass, title, () =>
    pass ? showing(this, ACCEPTS, received) : listing(this, REJECTS, faults.map(entryOf)),
  )
}

/** Passes when the schema rejects the value, at exactly `path` if that is given. */
export function toFailSchema(
  this: MatcherContext,
  received: unknown,
  schema: unknown,
  path?: unknown,
): MatcherResult {
  const title = (): string => hint(this, 'toFailSchema', path === undefined ? '' : 'path')
  const faults = check(title, schema, received)
  if (path !== undefined && !isPath(path)) {
    const advice = "The path must be text such as 'items[0].sku', or an array such as ['items', 0, 'sku']."
    throw new TypeError(paragraphs(title(), showing(this, advice, path)))
  }
  const matching = path === undefined ? faults : faults.filter((fault) => isAt(fault, path))
  const pass = matching.length > 0
  return result(pass, title, () => {
    if (faults.length === 0) return showing(this, ACCEPTS, received)
    if (pass || path === undefined) return listing(this, REJECTS, matching.map(entryOf))
    return listing(this, `The schema rejects the value, but not at ${showPath(path)}.`, faults.map(entryOf))
  })
}

/** Passes when the schema accepts the value and the value contains the deep partial. */
export function toMatchMock(
  this: MatcherContext,
  received: unknown,
  schema: unknown,
  partial: unknown,
): MatcherResult {
  const title = (): string => hint(this, 'toMatchMock', 'partial')
  const faults = check(title, schema, received)
  if (partial === undefined)
    throw new TypeError(
      paragraphs(title(), 'The partial is missing. To check only the schema, use toMatchSchema.'),
    )
  const different = differences(this, localCopy(received), localCopy(partial))
  const pass = faults.length === 0 && different.length === 0
  return result(pass, title, () =>
    paragraphs(
      pass && showing(this, 'The schema accepts the value, and the value contains the partial.', received),
      faults.length > 0 && listing(this, REJECTS, faults.map(entryOf)),
      different.length > 0 && listing(this, 'The value does not contain the partial.', different),
    ),
  )
}

/** A wrong argument throws, where a mere failure would be turned into a pass by `.not`. */
function check(title: () => string, schema: unknown, received: unknown): Fault[] {
  try {
    return findFaults(schema as Schema, received)
  } catch (error) {
    throw error instanceof MockError ? new TypeError(paragraphs(title(), error.message)) : error
  }
}

function result(pass: boolean, title: () => string, body: () => string): MatcherResult {
  return { pass, message: () => paragraphs(title(), body()) }
}
