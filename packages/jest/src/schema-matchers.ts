import { MockError } from '@mocksmith/core'
import { findFaults, localCopy, schemaOf, type Fault } from '@mocksmith/core/adapter'
import { differences } from './differences'
import { entryOf, fullText, hint, paragraphs, shortText, showPath, type Entry, type Finding } from './message'
import { isAt, isPath } from './paths'
import type { MatcherContext, MatcherResult } from './types'

const ACCEPTS = 'The schema accepts the value.'
const CONTAINS = 'The schema accepts the value, and the value contains the partial.'
const DIFFERS = 'The value does not contain the partial.'

/** Passes when the schema accepts the value. */
export function toMatchSchema(this: MatcherContext, received: unknown, schema: unknown): MatcherResult {
  const title = (): string => hint(this, 'toMatchSchema')
  const faults = check(title, schema, received)
  const pass = faults.length === 0
  return result(this, pass, title, [pass ? { sentence: ACCEPTS, received } : rejection(faults)])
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
    throw new TypeError(paragraphs(title(), fullText(this, { sentence: advice, received: path })))
  }
  const matching = path === undefined ? faults : faults.filter((fault) => isAt(fault, path))
  const pass = matching.length > 0
  const finding = (): Finding => {
    if (faults.length === 0) return { sentence: ACCEPTS, received }
    if (pass || path === undefined) return rejection(matching)
    return rejection(faults, `The schema rejects the value, but not at ${showPath(path)}.`)
  }
  return result(this, pass, title, [finding()])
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
  const failures = [rejection(faults), { sentence: DIFFERS, entries: different }].filter(
    ({ entries }) => entries.length > 0,
  )
  const pass = failures.length === 0
  return result(this, pass, title, pass ? [{ sentence: CONTAINS, received }] : failures)
}

/** A wrong argument throws, where a mere failure would be turned into a pass by `.not`. */
function check(title: () => string, schema: unknown, received: unknown): Fault[] {
  try {
    return findFaults(schemaOf(schema), received)
  } catch (error) {
    throw error instanceof MockError ? new TypeError(paragraphs(title(), error.message)) : error
  }
}

function rejection(
  faults: readonly Fault[],
  sentence = 'The schema rejects the value.',
): { sentence: string; entries: Entry[] } {
  return { sentence, entries: faults.map(entryOf) }
}

function result(
  context: MatcherContext,
  pass: boolean,
  title: () => string,
  findings: readonly Finding[],
): MatcherResult {
  return {
    pass,
    message: () => paragraphs(title(), ...findings.map((finding) => fullText(context, finding))),
    summary: () => findings.map(shortText).join(' '),
  }
}
