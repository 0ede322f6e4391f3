import { lazy } from '../../../base/lazy'
import { Random } from '../../../base/random/random'
import type { TextFormat, TextRules } from '../../../schema/rules'
import { createMatcher } from '../regex/matcher'
import type { TextPlan } from '../text-plan'
import type { Format, Room } from './format'
import { KNOWN_FORMATS } from './known-formats'

const ANY_ROOM: Room = { min: 0, max: Infinity, prefix: '', suffix: '' }
const PROBE_SEEDS = [1, 2, 3]
const PROBE_DATE = 1_700_000_000_000
/** Without a run this long, no sane email regex backtracks for long. */
const LONG_RUN = /\w{24}|^.{64}/s

export interface ResolvedFormat {
  readonly format: Format
  accepts(text: string): boolean
  /** Whether text that the format drew itself still needs `accepts`. */
  readonly doubtful: boolean
  /** The attached pattern, when it is the user's own and rejects the format's usual text. */
  readonly rival: RegExp | undefined
}

/** Looks a format up by name. A custom name gives `undefined`. */
export function resolveFormat(
  spec: TextFormat,
  plan: (rules: TextRules) => TextPlan,
): ResolvedFormat | undefined {
  const format = Object.hasOwn(KNOWN_FORMATS, spec.name) ? KNOWN_FORMATS[spec.name]?.(spec, plan) : undefined
  if (!format) return undefined
  const shape = lazy(() => format.shape)
  const matches = patternTest(spec)
  // Trying the pattern tells Zod's own from a user's without the cost of parsing it.
  const isUsual = (seed: number): boolean =>
    matches(format.draw(new Random(seed, 0), ANY_ROOM, PROBE_DATE) ?? '')
  return {
    format,
    accepts: (text) => shape().test(text) && (format.check?.(text) ?? true) && matches(text),
    doubtful: spec.name === 'email' && spec.pattern !== undefined,
    rival: spec.pattern && !PROBE_SEEDS.every(isUsual) ? spec.pattern : undefined,
  }
}

function patternTest({ name, pattern }: TextFormat): (text: string) => boolean {
  if (!pattern) return () => true
  const careful = createMatcher(pattern)
  if (pattern.global || pattern.sticky) return careful.test
  return (text) => (name === 'email' && LONG_RUN.test(text) ? careful.test(text) : pattern.test(text))
}
