import { lazy } from '../../base/lazy'
import type { Random } from '../../base/random/random'
import type { TextRules } from '../../schema/rules'
import { fitsLength, hasAffixesAndCase, statesAffixOrCase, type Constraints } from './constraints'
import { resolveFormat, type ResolvedFormat } from './formats/resolve'
import { createMatcher } from './regex/matcher'
import { pickBranch, sample } from './regex/sample'
import { planTemplate } from './regex/template'
import { planSearch, type TextDraw } from './search'
import { filler, MAX_TEXT_LENGTH } from './words'

/** A string's rules, prepared once. */
export interface TextPlan {
  /** Whether `text` satisfies every rule. */
  accepts(text: string): boolean
  /** Text that satisfies every rule, or `undefined` when a bounded number of attempts finds none. */
  draw(random: Random, refDate: number): string | undefined
}

/** Prepares to check and draw text. The work is put off until the first use. */
export function planText(rules: TextRules): TextPlan {
  let plan: TextPlan | undefined
  return {
    accepts(text) {
      try {
        return (plan ??= resolve(rules)).accepts(text)
      } catch (error) {
        return ifTooDeep(error, false)
      }
    },
    draw(random, refDate) {
      try {
        return (plan ??= resolve(rules)).draw(random, refDate)
      } catch (error) {
        return ifTooDeep(error, undefined)
      }
    },
  }
}

/** A regex of thousands of parts, or any regex on megabytes of text, can exhaust the stack. */
function ifTooDeep<T>(error: unknown, result: T): T {
  if (error instanceof RangeError) return result
  throw error
}

function resolve(stated: TextRules): TextPlan {
  if (stated.formats.some(({ length, precision }) => (length ?? precision ?? 0) > MAX_TEXT_LENGTH)) {
    return { accepts: () => false, draw: () => undefined }
  }
  const known: ResolvedFormat[] = []
  const patterns = [...stated.patterns]
  for (const spec of stated.formats) {
    const resolved = resolveFormat(spec, planText)
    const pattern = resolved ? resolved.rival : spec.pattern
    if (resolved) known.push(resolved)
    if (pattern) patterns.push(pattern)
  }
  const rules = { ...stated, patterns, min: Math.max(Math.ceil(stated.min), 0), max: Math.floor(stated.max) }
  const plan = combine(rules, known)
  if (rules.usual) return preferring(combine({ ...rules, patterns: [rules.usual, ...patterns] }, known), plan)
  if (known.every(({ rival }) => !rival)) return plan
  // A user's pattern replaces the format's own rule, but text that satisfies both looks best.
  const binding = combine(
    rules,
    known.filter(({ rival }) => !rival),
  )
  return preferring(plan, binding)
}

function preferring(best: TextPlan, binding: TextPlan): TextPlan {
  return {
    accepts: binding.accepts,
    draw: (random, refDate) => best.draw(random, refDate) ?? binding.draw(random, refDate),
  }
}

function combine(rules: TextRules, known: readonly ResolvedFormat[]): TextPlan {
  const matchers = rules.patterns.map(createMatcher)
  const acceptsContent = (text: string): boolean =>
    hasAffixesAndCase(rules, text) &&
    known.every((format) => format.accepts(text)) &&
    matchers.every((matcher) => matcher.test(text))
  const constraints: Constraints = {
    rules,
    formats: known.map(({ format }) => format),
    matchers,
    acceptsContent,
  }
  const accepts = (text: string): boolean => fitsLength(rules, text) && acceptsContent(text)
  const least = Math.max(rules.min, ...rules.infixes.map(({ position }) => position))
  if (rules.min > rules.max || least > MAX_TEXT_LENGTH) return { accepts, draw: () => undefined }

  const direct = lazy(() => planDirect(constraints, known))
  const search = lazy(() => planSearch(constraints))
  return {
    accepts,
    draw(random, refDate) {
      const text = direct()?.(random, refDate)
      return text !== undefined && fitsLength(rules, text) ? text : search()(random, refDate)
    },
  }
}

/** Where length meets one other rule at most, text is valid as it is built, with nothing to verify. */
function planDirect(
  { rules, matchers }: Constraints,
  known: readonly ResolvedFormat[],
): TextDraw | undefined {
  const { min, max } = rules
  if (statesAffixOrCase(rules) || known.length + matchers.length > 1) return undefined
  if (known[0]) {
    const { format, doubtful, accepts } = known[0]
    const room = { min, max, prefix: '', suffix: '' }
    const trusted = !doubtful && min < 100
    return (random, refDate) => {
      const text = format.draw(random, room, refDate)
      return text !== undefined && (trusted || accepts(text)) ? text : undefined
    }
  }
  if (!matchers[0]) return (random) => filler(random, min, max, ' ')
  const pattern = matchers[0].pattern()
  if (!pattern.plain || !pattern.branches.every(({ atStart, atEnd }) => atStart && atEnd)) return undefined
  const [first, second] = pattern.branches
  const template = first && !second ? planTemplate(first.body) : undefined
  if (template) return template
  return (random) => {
    const branch = pickBranch(random, pattern, min, Math.min(max, MAX_TEXT_LENGTH))
    return branch && sample(random, branch.body, min, max)
  }
}
