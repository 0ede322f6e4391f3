import type { Random } from '../random/random'
import type { TextRules } from '../read/rules'

/** A string's rules, prepared once. */
export interface TextPlan {
  /** Whether `text` satisfies every rule. */
  accepts(text: string): boolean
  /** Text that satisfies every rule, or `undefined` when a bounded number of attempts finds none. */
  draw(random: Random, refDate: number): string | undefined
}

/** Prepares to check and draw text. */
export function planText(rules: TextRules): TextPlan {
  return {
    accepts: (text) => text.length >= rules.min && text.length <= rules.max,
    draw: () => 'x'.repeat(rules.min || Math.min(rules.max, 3)),
  }
}
