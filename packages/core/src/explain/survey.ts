// Walks a schema, and says for each place which source of values has the first say there.
import { show } from '../base/show'
import type { Explanation } from '../base/types/explanation'
import type { Path } from '../base/types/options'
import { textPlanOf } from '../generate/text/plan-cache'
import { generatorFor } from '../overrides/generators'
import type { Plan } from '../plan/plan'
import type { Site } from '../run/site'
import type { ObjectType, ScalarType } from '../suggest/fields'
import type { KnownRecord, Reason } from '../suggest/suggester'

/** A schema may name far more places than any mock of it has. */
const MOST_PLACES = 10_000

const BY_TYPE: Reason = { source: 'type', reason: 'Only its type and checks decide.' }

interface Place {
  readonly path: Path
  readonly outer: KnownRecord | undefined
  /** The plans that it lies in, so that a recursive schema is followed only once. */
  readonly trail: readonly Plan[]
}

function scalarTypeOf({ node }: Plan): ScalarType | undefined {
  if (node.kind === 'string') return { kind: 'string', rules: node.rules, text: textPlanOf(node.rules) }
  if (node.kind === 'choice') return node.values.length > 1 ? node : undefined
  return node.kind === 'number' || node.kind === 'date' || node.kind === 'bigint' ? node : undefined
}

const ownersOf = (record: KnownRecord | undefined): ObjectType[] =>
  record ? [...ownersOf(record.outer), record.type] : []
const isEmpty = ({ core: { node } }: Plan): boolean =>
  node.kind === 'choice' && (node.values[0] ?? null) === null

/** The explanations of a schema, in the order of its fields. Of the branches of a union, the first to have a place explains it. */
export function survey(root: Plan, site: Site): Explanation[] {
  const { settings } = site.scope
  const found = new Map<string, Explanation>()
  const add = ({ path }: Place, reason: Reason): void => {
    const id = JSON.stringify(path.map(String))
    if (!found.has(id)) found.set(id, { path, ...reason })
  }

  /** What the user or the schema states, which comes before any guess. */
  function stated({ layers }: Plan, place: Place): Reason | undefined {
    if (layers.some((layer) => generatorFor(layer, site, true)))
      return { source: 'generator', reason: 'A generator in the options gives it.' }
    if (settings.defaults && layers.some((layer) => layer.is('default')))
      return { source: 'default', reason: 'Its schema has a default.' }
    const examples = layers.find((layer) => layer.hasExamples)?.node.examples
    if (!examples?.length || settings.ahead?.decides(place)) return undefined
    return { source: 'example', reason: `Its schema has examples, such as ${show(examples[0])}.` }
  }

  function guessed({ core }: Plan, place: Place): Reason {
    const type = scalarTypeOf(core)
    const own = type
      ? settings.suggester.explain(ownersOf(place.outer), core.name, type, settings, core.node.description)
      : BY_TYPE
    const known =
      own.source === 'relation' || !settings.ahead?.decides(place) ? undefined : settings.ahead.explain(place)
    return known === undefined ? own : { source: 'profile', reason: known }
  }

  function visit(plan: Plan, place: Place): void {
    const { core } = plan
    if (found.size >= MOST_PLACES || place.trail.some(({ node }) => node === core.node)) return
    const trail = [...place.trail, core]
    const below = (key: PropertyKey, outer = place.outer): Place => ({
      path: [...place.path, key],
      outer,
      trail,
    })
    const given = stated(plan, place)
    if (given) return add(place, given)
    if (core.is('object')) {
      const { keys, plans, type } = core.layout
      const record = { type, path: place.path, outer: place.outer }
      add(place, settings.suggester.explainObject(ownersOf(record)))
      keys.forEach((key, i) => visit(plans[i] as Plan, below(key, record)))
    } else if (core.is('union')) {
      for (const branch of core.children.filter((each) => !isEmpty(each))) visit(branch, { ...place, trail })
    } else if (core.is('array') || core.is('set') || core.is('tuple')) {
      core.children.forEach((item, i) => visit(item, below(i)))
    } else if (core.is('record') || core.is('map')) {
      visit(core.children[1] as Plan, below('*'))
    } else add(place, guessed(plan, place))
  }

  visit(root, { path: [], outer: undefined, trail: [] })
  return [...found.values()]
}
