import { judge } from '../run/judge'
import type { Verdict } from '../schema/verdict'
import { applyEdits } from './edits'
import type { Edit, Problem } from './problem'

/** A value that passes, and the last move on the way to it. */
export interface Found {
  readonly value: unknown
  readonly edits: readonly Edit[]
}

/** Makes a move and has Zod judge the result. `undefined` if the move is not allowed, or its result was `tried`. */
export function tryMove(
  { task, value: before, issues }: Problem,
  edits: readonly Edit[],
  tried?: Set<unknown>,
): { readonly value: unknown; readonly verdict: Verdict } | undefined {
  const candidate = applyEdits(task, before, edits)
  if (!candidate || tried?.has(candidate.value)) return undefined
  const { value } = candidate
  tried?.add(value)
  task.site.run.budget.spend(task.cost)
  return { value, verdict: judge(task.plan, task.site, value, task.screen, { ok: false, issues }) }
}
