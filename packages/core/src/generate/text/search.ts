import { lazy } from '../../base/lazy'
import { DistinctRandom } from '../../base/random/distinct-random'
import { Random } from '../../base/random/random'
import type { TextRules } from '../../schema/rules'
import { fitsLength, nearlyFitsLength, statesAffixOrCase, type Constraints } from './constraints'
import { draft } from './draft'
import { escapeRegex } from './formats/format'
import { parsePattern } from './regex/parse'
import { Solver } from './regex/solver'
import { wantsDistinct } from './words'

const DRAFTS = 8
const LATE_DRAFTS = 40
const SOLVES = 8
const FIRST_BUDGET = 120_000
/** Showing that no text of the least length exists can cost more than finding a longer one. */
const FIRST_EXTRA_LENGTHS = [8, 0, 24]
const BUDGET = 60_000
/** Above this length, each attempt is costly and few are made. */
const LONG = 50_000

export type TextDraw = (random: Random, refDate: number) => string | undefined

/** Draws text under rules that interact: natural drafts first, then a solver that bends one to fit. */
export function planSearch(constraints: Constraints): TextDraw {
  const { rules, formats, matchers, acceptsContent } = constraints
  const solver = lazy(() => createSolver(constraints))
  const narrowed = lazy((): Constraints => ({
    ...constraints,
    rules: { ...rules, min: solver().min, max: solver().max },
  }))
  // A draft that fails has spent a list item's position for nothing, and the next one may repeat another item.
  const draftsMayFail =
    formats.length === 0 &&
    matchers.some((matcher) => matchers.length > 1 || statesAffixOrCase(rules) || !matcher.pattern().plain)
  // A few thorough searches with a fixed seed. If they fail, no draw pays for a search again.
  const witness = lazy(() => {
    const random = new Random(1, 1)
    for (const extra of FIRST_EXTRA_LENGTHS) {
      const text = solver().solve(random, { guide: '', length: solver().min + extra, budget: FIRST_BUDGET })
      if (text !== undefined) return text
    }
    return undefined
  })

  function solve(random: Random, refDate: number, attempt: number, known: string): string {
    // A guide would spend a list item's position on characters that the solver may then replace.
    const unguided = wantsDistinct(random) && formats.length === 0
    const source = unguided ? new DistinctRandom(random.uint32(), 0, 0) : random
    const guide = draft(source, narrowed(), refDate, attempt) ?? ''
    const misleads =
      unguided || (attempt % 2 === 1 && !fitsLength(rules, guide) && nearlyFitsLength(rules, guide))
    return (
      solver().solve(random, { guide: misleads ? '' : guide, length: guide.length, budget: BUDGET }) ??
      solver().solve(random, { guide: '', length: known.length, budget: BUDGET }) ??
      known
    )
  }

  return (random, refDate) => {
    let forOneMajor: string | undefined
    const settle = (candidate: string | undefined): string | undefined => {
      if (candidate === undefined) return undefined
      const fits = fitsLength(rules, candidate)
      if (!fits && !nearlyFitsLength(rules, candidate)) return undefined
      let text = candidate
      if (!acceptsContent(text)) {
        text = formats.reduce((before, format) => format.repair?.(before, random) ?? before, text)
        if (text === candidate || text.length !== candidate.length || !acceptsContent(text)) return undefined
      }
      forOneMajor ??= text
      return fits ? text : undefined
    }
    const attempt = (count: number, make: (index: number) => string | undefined): string | undefined => {
      for (let i = 0; i < (rules.min > LONG ? Math.min(count, 2) : count); i++) {
        const text = settle(make(i))
        if (text !== undefined) return text
      }
      return undefined
    }
    const drafted = (index: number): string | undefined => draft(random, constraints, refDate, index)
    const solved = (): string | undefined => {
      const known = witness()
      return known === undefined ? undefined : attempt(SOLVES, (i) => solve(random, refDate, i, known))
    }
    const solveFirst = draftsMayFail && wantsDistinct(random)
    const text = solveFirst ? (solved() ?? attempt(DRAFTS, drafted)) : (attempt(DRAFTS, drafted) ?? solved())
    return text ?? attempt(LATE_DRAFTS, drafted) ?? forOneMajor
  }
}

function createSolver({ rules, formats, matchers }: Constraints): Solver {
  const own = [
    ...matchers.map((matcher) => matcher.pattern()),
    ...formats.map(({ shape }) => parsePattern(shape)),
  ]
  const unicode = own.some((pattern) => pattern.unicode)
  const others = affixSources(rules).map((source) => parsePattern(new RegExp(source, unicode ? 'u' : '')))
  return new Solver([...own, ...others], unicode, rules.min, rules.max)
}

function affixSources({ prefixes, suffixes, infixes, lowercase, uppercase }: TextRules): string[] {
  return [
    ...prefixes.map((prefix) => `^${escapeRegex(prefix)}`),
    ...suffixes.map((suffix) => `${escapeRegex(suffix)}$`),
    ...infixes.map(({ text, position }) => `^[^]{${Math.max(Math.trunc(position), 0)},}${escapeRegex(text)}`),
    ...(lowercase ? ['^[^A-Z]*$'] : []),
    ...(uppercase ? ['^[^a-z]*$'] : []),
  ]
}
