import type { Path } from '@mocksmith/core'
import { formatPath, type Fault } from '@mocksmith/core/adapter'
import type { MatcherContext } from './types'

/** What was expected at one path, and what was there. */
export interface Entry {
  readonly path: Path
  readonly expected: string
  readonly received: unknown
}

const MAX_ENTRIES = 20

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

/** A sentence, then a paragraph for each entry. */
export function listing({ utils }: MatcherContext, sentence: string, entries: readonly Entry[]): string {
  const shown = entries
    .slice(0, MAX_ENTRIES)
    .map(
      ({ path, expected, received }) =>
        `${showPath(path)}\n  Expected: ${expected}\n  Received: ${utils.printReceived(received)}`,
    )
  const rest = entries.length - shown.length
  return paragraphs(sentence, ...shown, rest > 0 && `… and ${rest} more.`)
}

/** A sentence, then the whole value. */
export function showing({ utils }: MatcherContext, sentence: string, received: unknown): string {
  return paragraphs(sentence, `Received: ${utils.printReceived(received)}`)
}

export function paragraphs(...parts: (string | false)[]): string {
  return parts.filter(Boolean).join('\n\n')
}
