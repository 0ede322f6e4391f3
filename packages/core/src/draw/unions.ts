import { memoized } from '../base/lazy'
import { LIMITS } from '../base/limits'
import type { Refusal } from '../errors/refusal'
import { contradictory } from '../errors/refusals'
import { drawStatedBranch } from '../overrides/unions'
import { byFit } from '../plan/misfit'
import type { Plan } from '../plan/plan'
import { catchIn } from '../plan/wrappers'
import type { Override } from '../run/override'
import type { Preset } from '../run/preset'
import { isHeavy, mustExit } from '../run/recursion'
import { SALT, type Site } from '../run/site'
import { draw } from './draw'

interface Branches {
  /** Those that can have a value, leaving out a bare `undefined` beside others. */
  readonly usual: readonly Plan[]
  /** Those that leave the recursion, or else lead out of it soonest. */
  readonly exits: readonly Plan[]
  readonly absent: Plan | undefined
}

export function drawUnion(
  plan: Plan<'union'>,
  site: Site,
  override: Override | undefined,
  preset: Preset | undefined,
): unknown {
  if (plan.children.length === 0) throw contradictory(site.path, 'the union has no branch.')
  const branches = inSeededOrder(plan, site)
  if (override)
    return drawStatedBranch(draw, plan, site, [...new Set([...branches, ...plan.children])], override, preset)

  let first: Refusal | undefined
  for (const branch of preset ? byFit(plan.children, preset.value) : branches) {
    try {
      return draw(branch, site, undefined, preset)
    } catch (error) {
      const refusal = site.run.budget.survive(error)
      // A generator's value may suit another branch, as one for a discriminator does.
      if (!refusal.isAvoidable && refusal.code !== 'invalid-override') throw refusal
      first ??= refusal
    }
  }
  throw first
}

const branchesOf = memoized(sortBranches)

/** The branch that the seed chooses, then the ones to fall back on. */
function inSeededOrder(plan: Plan<'union'>, site: Site): readonly Plan[] {
  const { usual, exits, absent } = branchesOf(plan)
  const random = site.random(SALT.branch)
  const isExit = mustExit(plan, site)
  const choices = isExit ? exits : usual
  const start = random.below(choices.length)
  const order = start === 0 ? choices : [...choices.slice(start), ...choices.slice(0, start)]
  if (!absent) return order
  const presence = site.scope.wide ? 0.8 : (site.scope.settings.optional ?? 1)
  return isExit || !site.random(SALT.optional).chance(presence) ? [absent, ...order] : [...order, absent]
}

function sortBranches({ children }: Plan<'union'>): Branches {
  const preferring = (branches: readonly Plan[], test: (branch: Plan) => boolean): readonly Plan[] =>
    branches.some(test) ? branches.filter(test) : branches
  const isAbsent = ({ node }: Plan): boolean =>
    node.kind === 'choice' && node.values.length === 1 && node.values[0] === undefined
  // A `.catch()` accepts everything, so no value reaches a branch after it.
  const reachable = children.slice(0, children.findIndex((branch) => catchIn(branch)) + 1 || undefined)
  const possible = preferring(
    reachable,
    ({ facts }) => facts.size <= LIMITS.values && facts.height <= LIMITS.nesting,
  )
  const usual = preferring(possible, (branch) => !isAbsent(branch))
  const lowest = usual.reduce((least, { facts }) => Math.min(least, facts.height), Infinity)
  const leaving = usual.filter(({ facts }) => facts.lap === undefined || facts.height === lowest)
  const exits = preferring(
    preferring(leaving, ({ facts }) => facts.lap === undefined),
    (branch) => !isHeavy(branch),
  )
  return { usual, exits, absent: children.find(isAbsent) }
}
