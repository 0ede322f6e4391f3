import { memoized } from '../base/lazy'
import { textPlanOf } from '../generate/text/plan-cache'
import type { Plan } from '../plan/plan'
import type { Site } from '../run/site'
import type { Suggester, Suggestion } from '../suggest/suggester'

const suggestionsOf = memoized((suggester: Suggester) =>
  memoized(({ node, name }: Plan) => {
    const lone = { ...name, item: false }
    if (node.kind === 'number') return suggester.prepare(lone, node)
    if (node.kind !== 'string') return undefined
    return suggester.prepare(lone, { kind: 'string', rules: node.rules, text: textPlanOf(node.rules) })
  }),
)

/** What the name of a text or a number suggests, to hold against its example. */
export function suggestionFor(plan: Plan, site: Site): Suggestion | undefined {
  return suggestionsOf(site.scope.settings.suggester)(plan)
}
