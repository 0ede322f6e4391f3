import { isEmptyValue } from '../base/empty'
import { memoized } from '../base/lazy'
import { LIMITS } from '../base/limits'
import { Gap, type Refusal } from '../errors/refusal'
import { contradictory } from '../errors/refusals'
import { drawStatedBranch } from '../overrides/unions'
import { isFallback } from '../plan/fallbacks'
import { byFit } from '../plan/misfit'
import type { Plan } from '../plan/plan'
import { catchIn } from '../plan/wrappers'
import { chanceOfValue } from '../run/absence'
import { allowGap } from '../run/gaps'
import { judge } from '../run/judge'
import type { Override } from '../run/override'
import type { Preset } from '../run/preset'
import { isHeavy, mustExit } from '../run/recursion'
import { SALT, type Site } from '../run/site'
import { followsRealData } from '../suggest/suggester'
import { draw } from './draw'
import { likelyBranch } from './likely-branch'

interface Branches {
  /** Those that can have a value, leaving out the empty ones beside others. */
  readonly usual: readonly Plan[]
  /** Those that leave the recursion, or else lead out of it soonest. */
  readonly exits: readonly Plan[]
  /** A bare `undefined`, and those that turn a missing value into a fallback. The options say when one is taken. */
  readonly empties: readonly Plan[]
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
  const order = preset ? byFit(plan.children, preset.value) : branches
  for (const branch of order) {
    try {
      const isLast = branch === order.at(-1)
      const value = drawBranch(
        plan,
        branch,
        isDoubtful(branch) && !isLast ? site.within({ hurried: true }) : site,
        preset,
      )
      if (first?.isAvoidable && isEmptyValue(value)) allowGap(site, first)
      return value
    } catch (error) {
      const refusal = site.run.budget.survive(error)
      if (refusal instanceof Gap) throw refusal
      // A generator's value may suit another branch, as one for a discriminator does.
      if (!refusal.isAvoidable && refusal.code !== 'invalid-override') throw refusal
      first ??= refusal
    }
  }
  throw first
}

const branchesOf = memoized(sortBranches)

/**
 * An `instanceof`, a `custom` or a document's branch that must not match another is often past solving, so it gets
 * little effort while other branches remain.
 */
const isDoubtful = ({ core }: Plan): boolean =>
  core.isOpaque && (core.is('any') || core.node.origin !== undefined)

/** A fallback that is declared to take anything takes only a missing value, which needs no search. */
function drawBranch(union: Plan<'union'>, branch: Plan, site: Site, preset: Preset | undefined): unknown {
  if (preset || !branch.core.is('any') || !branchesOf(union).empties.includes(branch))
    return draw(branch, site, undefined, preset)
  return judge(branch, site, null).ok ? null : undefined
}

/** The branch that the seed chooses, then the ones to fall back on. */
function inSeededOrder(plan: Plan<'union'>, site: Site): readonly Plan[] {
  const { usual, exits, empties } = branchesOf(plan)
  const random = site.random(SALT.branch)
  const isExit = mustExit(plan, site)
  const choices = isExit ? exits : usual
  const drawn = random.pick(choices)
  const isRealistic = followsRealData(site.scope.settings) && !site.scope.wide && !isExit
  const start = choices.indexOf(isRealistic ? likelyBranch(plan, site, choices, drawn) : drawn)
  const rotated = start === 0 ? choices : [...choices.slice(start), ...choices.slice(0, start)]
  const isRetry = site.scope.attempt !== 0 && !site.scope.wide
  const order = isRetry ? rotated.toSorted((a, b) => Number(isDoubtful(a)) - Number(isDoubtful(b))) : rotated
  if (empties.length === 0) return order
  const isTaken = (branch: Plan): boolean => {
    const kind = isOnly(branch.core, null) ? 'nullable' : 'optional'
    return isExit || !site.random(SALT[kind]).chance(site.scope.wide ? 0.8 : chanceOfValue(plan, site, kind))
  }
  return [...empties.filter(isTaken), ...order, ...empties.filter((branch) => !isTaken(branch))]
}

const isOnly = ({ node }: Plan, value: unknown): boolean =>
  node.kind === 'choice' && node.values.length === 1 && node.values[0] === value

function sortBranches({ children, node }: Plan<'union'>): Branches {
  const preferring = (branches: readonly Plan[], test: (branch: Plan) => boolean): readonly Plan[] =>
    branches.some(test) ? branches.filter(test) : branches
  const fallbacks = children.filter(isFallback)
  // Beside a fallback, a bare `null` is how a lenient client spells `.nullable()`.
  const empties = children.filter(
    (branch) =>
      isOnly(branch, undefined) ||
      (fallbacks.length > 0 && isOnly(branch, null)) ||
      fallbacks.includes(branch),
  )
  // A `.catch()` accepts everything, so no value reaches a branch after it.
  const reachable = children.slice(0, children.findIndex((branch) => catchIn(branch)) + 1 || undefined)
  const possible = preferring(
    reachable,
    ({ facts }) => facts.size <= LIMITS.values && facts.height <= LIMITS.nesting,
  )
  const filled = preferring(possible, (branch) => !empties.includes(branch))
  const usual = preferring(filled, (branch) => node.usual?.includes(branch.node) ?? true)
  const lowest = filled.reduce((least, { facts }) => Math.min(least, facts.height), Infinity)
  const leaving = preferring(
    filled.filter(({ facts }) => facts.lap === undefined || facts.height === lowest),
    (branch) => usual.includes(branch),
  )
  const exits = preferring(
    preferring(leaving, ({ facts }) => facts.lap === undefined),
    (branch) => !isHeavy(branch),
  )
  return { usual, exits, empties }
}
