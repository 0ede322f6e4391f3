import { draw } from '../draw/draw'
import { planOf, type Plan } from '../plan/plan'
import { judge } from '../run/judge'
import { signatureOf, type Issue } from '../schema/issue'
import type { Node } from '../schema/node'
import { attemptCost } from '../search/costs'
import { applyEdits } from '../search/edits'
import { Lead } from '../search/lead'
import { Problem, type Task } from '../search/problem'
import type { Slot } from '../search/slot'
import type { Place } from './places'
import { drawn } from './sized'

interface Breach {
  readonly issue: Issue
  readonly value: unknown
}

/** In the unit of `Budget.effort`. */
const BUDGET = 20_000
const MAX_BREACHES = 12

/** Finds values that fail exactly one refinement, by making the search's moves from a valid value. */
export class RefinementBreaches {
  /** A schema that is used in many places is searched once, unless its value has parts to keep. */
  private readonly known = new Map<Node, readonly Breach[]>()

  at(place: Place): Breach[] {
    const { slot } = place
    const isSingle = slot.children.length === 0
    if (isSingle && !place.isFree) return []
    const refined = slot.plan.layers.filter((layer) => layer.node.clues.length > 0)
    const breaches = refined.flatMap((plan) => {
      const found = (isSingle && this.known.get(plan.node)) || breachesOf(plan, place)
      if (isSingle) this.known.set(plan.node, found)
      return found
    })
    return [...new Map(breaches.map((breach) => [signatureOf([breach.issue]), breach])).values()]
  }
}

function breachesOf(plan: Plan, place: Place): Breach[] {
  const task = taskFor(plan, place)
  const { site, cost } = task
  const { run } = site
  const lead = new Lead(new Problem(task, place.slot.value, []))
  const found = new Map<string, Breach>()
  const isDone = (): boolean => run.budget.effort > BUDGET || found.size >= MAX_BREACHES
  // A move that the schema refuses to draw ends the hunt, with what has been found.
  drawn(() => {
    while (!isDone()) {
      for (const { edits } of lead.nextRound()) {
        run.budget.spend(cost)
        const { value } = applyEdits(task, place.slot.value, edits) ?? place.slot
        const verdict = judge(plan, site, value, undefined, { ok: false, issues: [] })
        const [issue, ...others] = verdict.ok ? [] : verdict.issues
        // A value that makes the schema throw would break the user's own safeParse.
        const isAlone = issue && others.length === 0 && issue.code !== 'thrown'
        if (isAlone && !found.has(signatureOf([issue]))) found.set(signatureOf([issue]), { issue, value })
        if (isDone()) return
      }
    }
  })
  return [...found.values()]
}

function taskFor(plan: Plan, { slot, isFree }: Place): Task {
  const unrefined = planOf({ ...plan.node, opaque: false }, plan.name)
  return {
    plan,
    // A run of its own gives each hunt the same budget, however many came before.
    site: slot.site.apart({ hurried: true }),
    screen: undefined,
    size: 0,
    cost: attemptCost(slot.value, valuesIn(slot)),
    origin: slot.site,
    redraws: new Map(),
    derivations: [],
    redraw: (at) => (isFree ? draw(unrefined, at) : slot.value),
  }
}

function valuesIn({ children }: Slot): number {
  return children.reduce((count, child) => count + valuesIn(child), children.length)
}
