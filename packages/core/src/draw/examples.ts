import { isContainer, isPlain, keysOf, setOwn, type Plain } from '../base/plain'
import { lookalike } from '../generate/text/lookalike'
import type { Plan } from '../plan/plan'
import { judge } from '../run/judge'
import type { Preset } from '../run/preset'
import { SALT, type Site } from '../run/site'
import { documentedValue, shownExample } from './documented'
import { withPicture } from './pictures'
import { drawScalar } from './scalars'
import { suggestionFor } from './suggestions'

/** One of the node's examples. A single value that the schema rejects is passed over. */
export function exampleFor(plan: Plan, site: Site): Preset | undefined {
  const example = chooseExample(plan, site)
  return example && { ...example, value: withPicture(plan, site, example.value) }
}

/** Whether an example gives the value here, so that related fields must fit around it. */
export function isExemplified(plan: Plan, site: Site): boolean {
  return (
    !site.scope.settings.ahead?.decides(site) && (!plan.node.origin || shownExample(plan, site) !== undefined)
  )
}

function chooseExample(plan: Plan, site: Site): Preset | undefined {
  if (site.scope.wide || site.scope.settings.ahead?.decides(site)) return undefined
  if (plan.node.origin) {
    const value = documentedValue(plan, site)
    return value === undefined ? undefined : { value, side: 'input' }
  }
  const all = plan.node.examples ?? []
  const examples = site.random(SALT.example).shuffle(all)
  const at = examples.findIndex((example) => isContainer(example) || judge(plan, site, example).ok)
  if (at < 0) return undefined
  const { position } = site
  if (position === undefined) return { value: examples[at], side: 'input' }
  // Only the first rows show an id or an email as it is documented. A list within a row is in every row.
  const shown = !site.isInList && position < all.length ? all[position] : undefined
  const isIdentity = identifies(plan.core, site)
  if (shown !== undefined && (isContainer(shown) || (isIdentity && judge(plan, site, shown).ok)))
    return { value: shown, side: 'input' }
  const last = isIdentity ? all.findLast((example) => judge(plan, site, example).ok) : undefined
  return { value: withOwnIdentity(plan, site, last ?? examples[at]), side: 'input' }
}

/** Whether the field's values must differ from row to row, as ids, emails and usernames do. */
function identifies(plan: Plan, site: Site): boolean {
  return suggestionFor(plan, site)?.isDistinct(site) ?? false
}

/** `example`, with each id or email in it replaced by one that this row alone has, where the schema takes that. */
function withOwnIdentity(plan: Plan, site: Site, example: unknown): unknown {
  const { core } = plan
  if (core.is('array') && Array.isArray(example))
    return example.map((item, i) => withOwnIdentity(core.inner, site.itemAt(i), item))
  if (core.is('object') && isPlain(example)) {
    const own: Plain = {}
    for (const key of keysOf(example)) {
      const field = core.layout.plans[core.layout.indexes.get(key) ?? -1]
      setOwn(own, key, field ? withOwnIdentity(field, site.field(key), example[key]) : example[key])
    }
    return own
  }
  if (!identifies(core, site) || typeof example !== core.kind) return example
  for (const value of standIns(core, site, example as string | number))
    if (value !== undefined && judge(plan, site, value).ok) return value
  return example
}

function* standIns(core: Plan, site: Site, example: string | number): Iterable<unknown> {
  const step = site.serial
  if (typeof example === 'number') yield example + step
  else if (!example.includes('@')) yield lookalike(example, site.distinctRandom(), step)
  try {
    const drawn = drawScalar(core as Plan<'string' | 'number'>, site, undefined)
    yield drawn
    // A rule may ask for the example's domain.
    if (typeof example === 'string' && example.includes('@'))
      yield String(drawn).replace(/@.*/, '') + example.slice(example.indexOf('@'))
  } catch (error) {
    site.run.budget.avoid(error)
  }
}
