import type { TextRules } from '../read/rules'
import { planText, type TextPlan } from '../text/text-plan'

const plans = new WeakMap<TextRules, TextPlan>()

/** The one plan for these rules. */
export function textPlanOf(rules: TextRules): TextPlan {
  let plan = plans.get(rules)
  if (!plan) plans.set(rules, (plan = planText(rules)))
  return plan
}
