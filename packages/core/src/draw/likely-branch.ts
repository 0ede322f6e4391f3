import { memoized } from '../base/lazy'
import { planChoice } from '../meaning/state/choices'
import { isPresent } from '../meaning/state/presence'
import type { Plan } from '../plan/plan'
import type { Site } from '../run/site'

type Choose = (site: Site) => Plan | undefined

const valuesOf = ({ core }: Plan): readonly unknown[] => (core.is('choice') ? core.node.values : [])
const isNull = (branch: Plan): boolean => valuesOf(branch).length === 1 && valuesOf(branch)[0] === null

/** The plan of the literal that tells a branch from the others: its discriminator, or the branch itself. */
function tagOf(union: Plan<'union'>, branch: Plan): Plan | undefined {
  const { discriminator } = union.node
  const { core } = branch
  if (discriminator === undefined || !core.is('object')) return branch
  return core.layout.plans[core.layout.indexes.get(discriminator) ?? -1]
}

/** A union of literals, or one with a discriminator, is an enum by another spelling. */
const chooserOf = memoized((union: Plan<'union'>): Choose => {
  const branches = union.children.filter((branch) => !isNull(branch))
  const tags = branches.map((branch) => tagOf(union, branch))
  const values = tags.map((tag) => tag && valuesOf(tag)[0])
  if (!tags[0] || values.some((value) => typeof value !== 'string')) return () => undefined
  const choose = planChoice(tags[0].name, values)
  return (site) => branches[values.indexOf(choose(site))]
})

/** The branch among `choices` that realistic data takes, where the seed alone would take `drawn`. */
export function likelyBranch(union: Plan<'union'>, site: Site, choices: readonly Plan[], drawn: Plan): Plan {
  const empty = site.scope.settings.nullable === undefined ? choices.find(isNull) : undefined
  if (empty && !isPresent(union.name, site)) return empty
  const chosen =
    union.name.item && union.node.discriminator === undefined ? undefined : chooserOf(union)(site)
  if (chosen && choices.includes(chosen) && (empty || !isNull(drawn))) return chosen
  return drawn === empty ? (choices.find((branch) => branch !== empty) ?? drawn) : drawn
}
