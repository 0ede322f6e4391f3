import type { Path } from '@mocksmith/core'
import { formatPath, type Fault } from '@mocksmith/core/adapter'
import type { MatcherContext } from './types'

/** What was expected at one path, and what was there. */
export interface Entry {
  readonly path: Path
  readonly expected: string
  /** Whether `expected` is a printed value, rather than a message of the schema's. */
  readonly isValue?: boolean
  readonly received: unknown
}

/** One thing that a matcher found: about some paths, or about the whole value. */
export type Finding = { readonly sentence: string } & (
  { readonly entries: readonly Entry[] } | { readonly received: unknown }
)

const MAX_ENTRIES = 20
const MAX_ENTRIES_IN_LINE = 5

/** The first line of a failure, such as `expect(received).not.toMatchMock(schema, partial)`. */
export function hint(context: MatcherContext, matcher: string, secondArgument = ''): string {
  const { isNot, promise, utils } = context
  return utils.matcherHint(matcher, undefined, 'schema', { isNot, promise, secondArgument })
}

export function entryOf({ path, message, received }: Fault): Entry {
  return { path, expected: message, received }
}

export function showPath(path: Path | string): string {
  return (typeof path === 'string' ? path : formatPath(path)) || '(root)'
}

/** A sentence, then a paragraph for each entry, or else the whole value. */
export function fullText({ utils }: MatcherContext, finding: Finding): string {
  if (!('entries' in finding))
    return paragraphs(finding.sentence, `Received: ${utils.printReceived(finding.received)}`)
  const shown = shorten(
    finding.entries,
    MAX_ENTRIES,
    ({ path, expected, received }) =>
      `${showPath(path)}\n  Expected: ${expected}\n  Received: ${utils.printReceived(received)}`,
  )
  return paragraphs(finding.sentence, ...shown)
}

/** The same on one line, for a diff. That shows the received value already. */
export function shortText(finding: Finding): string {
  const entries = 'entries' in finding ? finding.entries : []
  const shown = shorten(
    entries,
    MAX_ENTRIES_IN_LINE,
    ({ path, expected, isValue }) => `${showPath(path)}: ${isValue ? 'expected ' : ''}${expected}`,
  )
  return `${finding.sentence} ${shown.join('; ')}`.trim().replace(/\s*\n\s*/g, ' ')
}

export function paragraphs(...parts: string[]): string {
  return parts.join('\n\n')
}

function shorten(entries: readonly Entry[], most: number, show: (entry: Entry) => string): string[] {
  const rest = entries.length - most
  return [...entries.slice(0, most).map(show), ...(rest > 0 ? [`… and ${rest} more.`] : [])]
}
