import { draw } from '../draw/draw'
import { judge } from '../draw/judge'
import { planOf, type Plan } from '../plan/plan'
import type { Issue } from '../read/node'
import { interleave } from '../search/moves'
import { Pins } from '../search/pins'
import { Problem, WAIT, type Task } from '../search/problem'
import { applyEdits } from '../search/edits'
import { signatureOf } from '../read/verdict'
import { strategiesFor } from '../search/strategies'
import type { Place } from './places'

const MAX_MOVES = 400
const MAX_BREACHES = 12

/** Values that fail exactly one refinement of a place, found by making the search's moves from a valid one. */
export function refinementBreachesAt({
  slot,
  isFree,
}: Place): { readonly issue: Issue; readonly value: unknown }[] {
  const { site } = slot
  const found = new Map<string, { issue: Issue; value: unknown }>()
  for (const plan of slot.plan.layers.filter((layer) => layer.node.clues.length > 0)) {
    const unrefined: Plan = planOf({ ...plan.node, opaque: false }, plan.name)
    const task: Task = {
      plan,
      site,
      screen: undefined,
      size: 0,
      cost: 0,
      pins: new Pins(site),
      redraws: new Map(),
      derivations: [],
      redraw: (at) => (isFree ? draw(unrefined, at) : slot.value),
    }
    const problem = new Problem(task, slot.value, [])
    let moves = 0
    for (const edits of interleave(strategiesFor(problem).map(([strategy]) => strategy(problem)))) {
      if (++moves > MAX_MOVES || found.size >= MAX_BREACHES) break
      const candidate = edits && edits !== WAIT ? applyEdits(task, slot.value, edits) : undefined
      const verdict = candidate && judge(plan, site, candidate.value)
      const [issue, ...others] = verdict && !verdict.ok ? verdict.issues : []
      // A value that makes the schema throw would break the user's own safeParse.
      if (!issue || others.length > 0 || issue.code === 'thrown') continue
      if (!found.has(signatureOf([issue])))
        found.set(signatureOf([issue]), { issue, value: candidate?.value })
    }
  }
  return [...found.values()]
}
