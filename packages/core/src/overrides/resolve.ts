import { markerKind } from '../base/markers'
import { isContainer, isPlain, isRegExp } from '../base/plain'
import type { FieldGenerator, MockContext, Path } from '../base/types/options'
import { emptyValueAt } from '../draw/wrappers'
import { Refusal } from '../errors/refusal'
import { callbackThrew, invalidOverride } from '../errors/refusals'
import { applyOptions, DEFAULT_SETTINGS } from '../options/settings'
import { narrowed, stripsAllOf } from '../plan/narrowed'
import type { Plan } from '../plan/plan'
import { judge } from '../run/judge'
import { SALT, type Site } from '../run/site'
import type { Wish } from '../run/steering'
import { read } from '../zod/read'
import { refuseCycles } from './cycles'
import { sourceOf } from './factory-source'
import { layer, Stack } from './layers'

/** What a factory with no defaults or traits asks for: a value, any value. */
export const NO_WISH = Symbol('no wish')

type Callback = (context: MockContext) => unknown

interface Resolved {
  readonly value: unknown
  /** A factory gives what lies beneath it an index and options of its own. */
  readonly site: Site
  /** A factory of another schema than the field's adds its own rules. */
  readonly plan: Plan
}

/** What is wished at a site once callbacks, factories and generators have been run, if anything. */
export function resolveWish(
  plan: Plan,
  site: Site,
  given: Wish | undefined,
): { wish: Wish; site: Site; plan: Plan } | undefined {
  if (given && site.scope.settings.generators.length === 0 && isLiteral(given.value))
    return { wish: given, site, plan }
  const own =
    given && (given.resolved ? { value: given.value, site, plan } : resolve(plan, site, given.value))
  const isSettled = given && (given.generated || !isPlain(own?.value))
  const generate = isSettled ? undefined : generatorFor(plan, own?.site ?? site, given !== undefined)
  const generated = generate && resolveResult(plan, site, call(generate, own?.site ?? site, site.path))
  const where = own ?? generated
  if (!where) return undefined
  const value = generated && own ? layer(generated.value, own.value) : where.value
  const wish: Wish = {
    value,
    source: given?.source ?? 'generator',
    side: given?.side ?? 'input',
    generated: generated !== undefined || given?.generated === true,
    resolved: true,
  }
  return { wish, site: where.site, plan: where.plan }
}

/** Whether a value is certainly no callback, factory or stack of layers. */
function isLiteral(value: unknown): boolean {
  return typeof value === 'object' ? value === null || isContainer(value) : typeof value !== 'function'
}

/** The first generator that names this plan's schema or its key. */
export function generatorFor(plan: Plan, site: Site, isWished: boolean): FieldGenerator[1] | undefined {
  const { key } = plan.name
  for (const [match, generate] of site.scope.settings.generators) {
    if (typeof match !== 'string' && !isRegExp(match)) {
      if (plan.node.aliases.includes(match)) return generate
    } else if (
      plan.isField &&
      key !== undefined &&
      (typeof match === 'string' ? key === match : key.search(match) >= 0)
    ) {
      // A generator says what a field holds. Whether it is there at all is for the options to say.
      return !isWished && emptyValueAt(plan, site) ? undefined : generate
    }
  }
  return undefined
}

/** Runs user code, and names the place if it throws. */
export function guarded(site: Site, compute: () => unknown): unknown {
  let value: unknown
  try {
    value = compute()
  } catch (error) {
    throw error instanceof Refusal ? error : callbackThrew(site.path, error)
  }
  if (typeof value === 'object') refuseCycles(value, site.path)
  return value
}

function resolve(plan: Plan, site: Site, value: unknown): Resolved {
  if (typeof value === 'function') {
    if (acceptsFunction(plan, site, value)) return { value, site, plan }
    const { path } = site
    return resolveResult(
      plan,
      site,
      site.run.remember(value, path, () => call(value as Callback, site, path)),
    )
  }
  if (value instanceof Stack) {
    const upper = resolve(plan, site, value.upper)
    if (!isPlain(upper.value) && upper.value !== NO_WISH) return upper
    const lower = resolve(plan, site, value.lower)
    return {
      value: upper.value === NO_WISH ? lower.value : layer(lower.value, upper.value),
      site: upper.site === site ? lower.site : upper.site,
      plan: upper.plan === plan ? lower.plan : upper.plan,
    }
  }
  return markerKind(value) === 'factory' ? resolveFactory(plan, site, value) : { value, site, plan }
}

/** A callback may return a factory, but a function that it returns is a value. */
function resolveResult(plan: Plan, site: Site, result: unknown): Resolved {
  return typeof result === 'function' ? { value: result, site, plan } : resolve(plan, site, result)
}

function resolveFactory(plan: Plan, at: Site, factory: unknown): Resolved {
  const source = sourceOf(factory)
  const { run, scope } = at
  const options = source.options && [source.options, ...scope.settings.sources]
  const site = at.within({
    settings:
      options?.reduce((base, more) => applyOptions(base, more, true), DEFAULT_SETTINGS) ?? scope.settings,
  })
  const takeIndex = (): number =>
    run.isPure ? run.unusedIndex(source.counter, at.index) : run.once(() => source.counter.take(1))
  site.index = run.remember(source.counter, at.path, takeIndex)
  const node = read(source.schema)
  if (stripsAllOf(plan, node)) {
    const reason = "the factory's schema has no key in common with this one."
    throw invalidOverride(at.path, reason, "Give a factory of this field's schema.")
  }
  return resolve(narrowed(plan, node), site, source.overrides ?? NO_WISH)
}

function call(callback: Callback, site: Site, path: Path): unknown {
  const { locale, refDate } = site.scope.settings
  const compute = (): unknown =>
    locale.withFaker(site.random(SALT.callback), refDate, (faker) =>
      callback({ faker, index: site.index, path: [...path] }),
    )
  return guarded(site, () => site.run.once(compute))
}

/** Only a schema that could be meant for a function is asked: `z.coerce.string()` would take one too. */
function acceptsFunction(plan: Plan, site: Site, value: unknown, seen: Plan[] = []): boolean {
  const { core } = plan
  if (seen.includes(core)) return false
  if (core.is('union'))
    return core.children.some((branch) => acceptsFunction(branch, site, value, [...seen, core]))
  if (plan.layers.some((outer) => outer.is('pipe')) && !core.is('function')) return false
  return core.is('function') || (core.is('any') && judge(core, site, value).ok)
}
