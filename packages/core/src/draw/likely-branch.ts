import { memoized } from '../base/lazy'
import type { Plan } from '../plan/plan'
import type { Site } from '../run/site'
import type { Suggester } from '../suggest/suggester'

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
function planChooser(suggester: Suggester, union: Plan<'union'>): Choose {
  const branches = union.children.filter((branch) => !isNull(branch))
  const tags = branches.map((branch) => tagOf(union, branch))
  const values = tags.map((tag) => tag && valuesOf(tag)[0])
  if (!tags[0] || values.some((value) => typeof value !== 'string')) return () => undefined
  const tag = suggester.prepare(tags[0].name, { kind: 'choice', values })
  return (site) => branches[values.indexOf(tag.value(site, site.scope.settings))]
}

const choosersOf = memoized((suggester: Suggester) =>
  memoized((union: Plan<'union'>) => planChooser(suggester, union)),
)

/** Beside a record that has an id, text is that id. An API sends it unless it is asked for the record. */
function idAmong(choices: readonly Plan[]): Plan | undefined {
  const hasRecord = choices.some(({ core }) => core.is('object') && core.layout.indexes.has('id'))
  return hasRecord ? choices.find(({ core }) => core.is('string')) : undefined
}

/** The branch among `choices` that realistic data takes, where the seed alone would take `drawn`. */
export function likelyBranch(union: Plan<'union'>, site: Site, choices: readonly Plan[], drawn: Plan): Plan {
  const { settings } = site.scope
  const empty = settings.nullable === undefined ? choices.find(isNull) : undefined
  if (empty && !settings.suggester.isPresent(union.name, site, settings)) return empty
  const real = choices.filter(({ core }) => settings.ahead?.prefersKind(site, core.kind))
  if (real.length > 0) return real.includes(drawn) ? drawn : (real[0] as Plan)
  const id = idAmong(choices)
  if (id) return id
  const chosen =
    union.name.item && union.node.discriminator === undefined
      ? undefined
      : choosersOf(settings.suggester)(union)(site)
  if (chosen && choices.includes(chosen) && (empty || !isNull(drawn))) return chosen
  return drawn === empty ? (choices.find((branch) => branch !== empty) ?? drawn) : drawn
}
