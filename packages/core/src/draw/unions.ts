import { LIMITS } from '../base/limits'
import type { Refusal } from '../errors/refusal'
import { contradictory } from '../errors/refusals'
import { drawWishedBranch } from '../overrides/unions'
import { misfit, MISFIT } from '../plan/misfit'
import type { Plan } from '../plan/plan'
import { isHeavy, mustExit } from '../run/recursion'
import { SALT, type Site } from '../run/site'
import type { Base, Wish } from '../run/steering'
import { catchIn } from './catches'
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
  wish: Wish | undefined,
  base: Base | undefined,
): unknown {
  if (plan.children.length === 0) throw contradictory(site.path, 'the union has no branch.')
  const branches = inSeededOrder(plan, site)
  if (wish) return drawWishedBranch(plan, site, [...new Set([...branches, ...plan.children])], wish, base)

  let first: Refusal | undefined
  for (const branch of base ? byFit(plan.children, base.value) : branches) {
    try {
      return draw(branch, site, undefined, base)
    } catch (error) {
      const refusal = site.run.survive(error)
      // A generator's value may suit another branch, as one for a discriminator does.
      if (!refusal.isAvoidable && refusal.code !== 'invalid-override') throw refusal
      first ??= refusal
    }
  }
  throw first
}

/** The branches, with the one that `value` fits best in front. Equals keep their order. */
export function byFit(branches: readonly Plan[], value: unknown): Plan[] {
  const scores = new Map(
    branches.map((branch) => [branch, misfit(branch, value) + missingKeys(branch, value)]),
  )
  return branches.toSorted((a, b) => (scores.get(a) as number) - (scores.get(b) as number))
}

/** Among branches that a whole value fits, one that needs no further key fits best. */
function missingKeys({ core }: Plan, value: unknown): number {
  if (!core.is('object') || typeof value !== 'object' || value === null) return 0
  const { keys, plans } = core.layout
  return keys.some((key, i) => !(key in value) && !plans[i]?.is('optional') && !plans[i]?.is('default'))
    ? MISFIT.check / 2
    : 0
}

/** The branch that the seed chooses, then the ones to fall back on. */
function inSeededOrder(plan: Plan<'union'>, site: Site): readonly Plan[] {
  const { usual, exits, absent } = (plan.prepared ??= sortBranches(plan)) as Branches
  const random = site.random(SALT.branch)
  const isExit = mustExit(plan, site)
  const choices = isExit ? exits : usual
  const start = random.below(choices.length)
  const order = start === 0 ? choices : [...choices.slice(start), ...choices.slice(0, start)]
  if (!absent) return order
  const presence = site.scope.wild ? 0.8 : site.scope.settings.optional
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
