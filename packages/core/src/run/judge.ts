import { LIMITS } from '../base/limits'
import { isAsyncFunction } from '../base/plain'
import { MockError } from '../errors/mock-error'
import { needsAsync, overLimit, unreadable } from '../errors/refusals'
import type { Plan } from '../plan/plan'
import { isStackOverflow, objection, validate, validateAsync, type Verdict } from '../schema/verdict'
import { shielded } from './shield'
import type { Site } from './site'

/** A further test of the output. Returns what is wrong with it, if anything. */
export type Screen = (output: unknown, input: unknown) => string | undefined

const VERY_MANY_FIELDS = 100

const isWideAndFlat = ({ kind, facts: { edges, bulk } }: Plan): boolean =>
  kind === 'object' && edges.length > VERY_MANY_FIELDS && bulk < 2 * edges.length

/** Lets the user's own schema parse `value`. An async parse is taken to end as is `likely`, until it has. */
export function judge(plan: Plan, site: Site, value: unknown, screen?: Screen, likely?: Verdict): Verdict {
  const { validators, clues } = plan.node
  const { statefulPatterns } = plan.facts
  const { journal } = site.run
  const input = shielded(plan, value)
  if (journal) {
    return journal.verdict(async () => {
      const restore = rewind(statefulPatterns)
      return screened(await validateAsync(validators, input).finally(restore), value, screen)
    }, likely)
  }
  // Calling it would leave a promise that nobody awaits.
  if (clues.length > 0 && clues.some(isAsyncFunction)) throw needsAsync(site.path)
  const restore = statefulPatterns.length > 0 ? rewind(statefulPatterns) : undefined
  const hints = { expectsRejection: likely?.ok === false, isWideAndFlat: isWideAndFlat(plan) }
  const verdict = validate(validators, input, hints)
  restore?.()
  if (verdict.ok) return screened(verdict, value, screen)
  if (verdict.needsAsync) throw needsAsync(site.path)
  if (verdict.thrown instanceof MockError && verdict.thrown.code === 'invalid-schema')
    throw unreadable(site.path, verdict.thrown.reason, true)
  // No other value would make a schema shallower.
  if (plan.facts.bulk > LIMITS.nesting && isStackOverflow(verdict.thrown))
    throw overLimit(site.path, 'nesting')
  return verdict
}

/** What the schema makes of `value`, if it accepts it. An async mock goes no further until that is known. */
export function outputOf(plan: Plan, site: Site, value: unknown): { readonly output: unknown } | undefined {
  const verdict = judge(plan, site, value)
  site.run.journal?.awaitVerdicts()
  return verdict.ok ? verdict : undefined
}

function screened(verdict: Verdict, input: unknown, screen: Screen | undefined): Verdict {
  const complaint = verdict.ok ? screen?.(verdict.output, input) : undefined
  return complaint === undefined ? verdict : objection('screened', complaint)
}

/** Starts each regex afresh, and returns a function that puts them back as they were. */
export function rewind(patterns: readonly RegExp[]): () => void {
  const before = patterns.map((pattern) => pattern.lastIndex)
  for (const pattern of patterns) pattern.lastIndex = 0
  return () => patterns.forEach((pattern, i) => (pattern.lastIndex = before[i] as number))
}
