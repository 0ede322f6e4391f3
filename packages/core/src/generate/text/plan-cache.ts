import { isRegExp } from '../../base/plain'
import type { TextFormat, TextRules } from '../../schema/rules'
import { planText, type TextPlan } from './text-plan'

const MAX_RECENT = 256
const MAX_KEY_LENGTH = 4096

const plans = new WeakMap<TextRules, TextPlan>()
/** A schema written inline is new at each call, but its regexes and formats are not. */
const recent = new Map<string, TextPlan>()

/** The one plan for these rules. */
export function textPlanOf(rules: TextRules): TextPlan {
  let plan = plans.get(rules)
  if (!plan)
    plans.set(
      rules,
      (plan = rules.formats.length + rules.patterns.length > 0 ? sharedPlan(rules) : planText(rules)),
    )
  return plan
}

function sharedPlan(rules: TextRules): TextPlan {
  const key = keyOf(rules)
  const plan = recent.get(key) ?? planText(rules)
  recent.delete(key)
  if (key.length <= MAX_KEY_LENGTH) recent.set(key, plan)
  if (recent.size > MAX_RECENT) recent.delete(recent.keys().next().value as string)
  return plan
}

function keyOf(rules: TextRules): string {
  const { min, max, prefixes, suffixes, infixes, lowercase, uppercase } = rules
  const written = (value: unknown): string =>
    isRegExp(value) ? `${value.source}/${value.flags}` : String(value)
  let key = JSON.stringify([min, max, prefixes, suffixes, infixes, lowercase, uppercase])
  // A regex's source never holds a line break.
  for (const pattern of rules.patterns) key += `\n/${written(pattern)}`
  if (rules.usual) key += `\n~${written(rules.usual)}`
  for (const format of rules.formats) {
    for (const name in format) {
      const value = format[name as keyof TextFormat]
      if (value !== undefined) key += `\n${name}=${written(value)}`
    }
  }
  return key
}
