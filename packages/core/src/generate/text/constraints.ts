import type { TextRules } from '../../schema/rules'
import type { Format } from './formats/format'
import type { Matcher } from './regex/matcher'

/** A string's rules, with formats and regexes ready to use. */
export interface Constraints {
  readonly rules: TextRules
  readonly formats: readonly Format[]
  readonly matchers: readonly Matcher[]
  /** Every rule but length. */
  acceptsContent(text: string): boolean
}

/** Zod 3 counts UTF-16 units and Zod 4 code points. This holds when both are content. */
export function fitsLength({ min, max }: TextRules, text: string): boolean {
  return (
    text.length <= max && (text.length >= 2 * min || (text.length >= min && countCodePoints(text) >= min))
  )
}

/** Whether at least one Zod major is content with the length. */
export function nearlyFitsLength({ min, max }: TextRules, text: string): boolean {
  return [text.length, countCodePoints(text)].some((length) => length >= min && length <= max)
}

function countCodePoints(text: string): number {
  return /[\ud800-\udbff]/.test(text)
    ? text.replace(/[\ud800-\udbff][\udc00-\udfff]/g, '.').length
    : text.length
}

export function statesAffixOrCase({ prefixes, suffixes, infixes, lowercase, uppercase }: TextRules): boolean {
  return prefixes.length + suffixes.length + infixes.length > 0 || lowercase || uppercase
}

export function hasAffixesAndCase(rules: TextRules, text: string): boolean {
  for (const prefix of rules.prefixes) if (!text.startsWith(prefix)) return false
  for (const suffix of rules.suffixes) if (!text.endsWith(suffix)) return false
  for (const infix of rules.infixes) if (!text.includes(infix.text, infix.position)) return false
  return !(rules.lowercase && /[A-Z]/.test(text)) && !(rules.uppercase && /[a-z]/.test(text))
}

/** `text` in the case that the rules ask for. */
export function inCase({ lowercase, uppercase }: TextRules, text: string): string {
  return lowercase ? text.toLowerCase() : uppercase ? text.toUpperCase() : text
}
