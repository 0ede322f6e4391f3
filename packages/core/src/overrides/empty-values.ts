// `undefined`: no key if it is optional, or else its default. `null`: null. Elsewhere both are whole values.
import type { Plan } from '../plan/plan'
import type { Override } from '../run/override'

/** What an optional or a nullable is when it holds nothing. */
export function emptyValueOf({ kind }: Plan): null | undefined {
  return kind === 'nullable' ? null : undefined
}

/** Whether the override empties an optional or a nullable, or asks a defaulted node for its default. */
export function statesEmpty(plan: Plan, override: Override | undefined): boolean {
  return override !== undefined && override.value === emptyValueOf(plan)
}
