import { copy } from '../base/copy'
import { LIMITS } from '../base/limits'
import { needsAsync, overLimit, rejectedValue } from '../errors/refusals'
import type { Plan } from '../plan/plan'
import { isStackOverflow, metPromise, objection, parse, parseAsync, type Verdict } from '../schema/verdict'
import type { Site } from './site'
import type { Wish } from './steering'

/** A further test of the output. Returns what is wrong with it, if anything. */
export type Screen = (output: unknown) => string | undefined

/** The code of the issue that a failed screen gives. */
export const SCREENED = 'screened'

/** Zod 4 compiles an object's parser on first use, which costs more than many parses. */
const PARSES_WORTH_COMPILING = 32
/** The parser of more fields than this is too long for the engine to optimise, and slower than Zod's loop. */
const FIELDS_WORTH_COMPILING = 100

const isWideAndFlat = ({ kind, facts: { edges, bulk } }: Plan): boolean =>
  kind === 'object' && edges.length > FIELDS_WORTH_COMPILING && bulk < 2 * edges.length

const isAsyncFunction = (clue: unknown): boolean =>
  typeof clue === 'function' && Object.prototype.toString.call(clue) === '[object AsyncFunction]'

/** Lets the user's own schema parse `value`. An async parse is taken to end as is `likely`, until it has. */
export function judge(plan: Plan, site: Site, value: unknown, screen?: Screen, likely?: Verdict): Verdict {
  const { parsers, clues } = plan.node
  const { statefulPatterns, exposesInput } = plan.facts
  const { run } = site
  const input = exposesInput ? copy(value) : value
  if (run.journal) {
    return run.journal.verdict(async () => {
      const restore = rewind(statefulPatterns)
      return screened(await parseAsync(parsers, input).finally(restore), screen)
    }, likely)
  }
  // Calling it would leave a promise that nobody awaits.
  if (clues.length > 0 && clues.some(isAsyncFunction)) throw needsAsync(site.path)
  const restore = statefulPatterns.length > 0 ? rewind(statefulPatterns) : undefined
  const compiles = ++plan.parses > PARSES_WORTH_COMPILING && !isWideAndFlat(plan)
  const verdict =
    likely?.ok === false
      ? withoutStackTraces(() => parse(parsers, input, compiles))
      : parse(parsers, input, compiles)
  restore?.()
  if (metPromise(verdict)) throw needsAsync(site.path)
  // No other value would make a schema shallower.
  if (!verdict.ok && plan.facts.bulk > LIMITS.nesting && isStackOverflow(verdict.thrown))
    throw overLimit(site.path, 'nesting')
  return screened(verdict, screen)
}

/** Refuses `wish` with Zod's own words if the schema rejects `value`, which was made from it. */
export function expectValid(plan: Plan, site: Site, wish: Wish, value: unknown): void {
  const verdict = judge(plan, site, value)
  if (!verdict.ok) throw rejectedValue(site.path, wish.source, value, verdict.issues)
}

function screened(verdict: Verdict, screen: Screen | undefined): Verdict {
  const complaint = verdict.ok ? screen?.(verdict.output) : undefined
  return complaint === undefined ? verdict : objection(SCREENED, complaint)
}

/** Starts each regex afresh, and returns a function that puts them back as they were. */
function rewind(patterns: readonly RegExp[]): () => void {
  const before = patterns.map((pattern) => pattern.lastIndex)
  for (const pattern of patterns) pattern.lastIndex = 0
  return () => patterns.forEach((pattern, i) => (pattern.lastIndex = before[i] as number))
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
