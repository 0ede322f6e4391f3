import { Refusal } from '../errors/refusal'
import { callbackThrew } from '../errors/refusals'
import { applyOptions, DEFAULT_SETTINGS } from '../options/settings'
import { refuseCycles } from '../overrides/cycles'
import { sourceOf } from '../overrides/factory-source'
import { layer, Stack } from '../overrides/layers'
import { markerKind } from '../overrides/markers'
import type { Plan } from '../plan/plan'
import type { FieldGenerator, MockContext, Path } from '../types/options'
import { isPlain, isRegExp } from '../values/plain'
import { judge } from './judge'
import { SALT, type Site } from './site'
import { wishOf, type Wish } from './steering'
import { emptyValueAt } from './wrappers'

/** What a factory with no defaults or traits asks for: a value, any value. */
export const NO_WISH = Symbol('no wish')

type Callback = (context: MockContext) => unknown

interface Resolved {
  readonly value: unknown
  /** A factory gives what lies beneath it an index and options of its own. */
  readonly site: Site
}

/** What is wished at a site once callbacks, factories and generators have been run, if anything. */
export function resolveWish(
  plan: Plan,
  at: Site,
  given: Wish | undefined,
): { wish: Wish; site: Site } | undefined {
  let wish = given
  let site = at
  if (wish && !wish.resolved) {
    const resolved = resolve(plan, at, wish.value)
    site = resolved.site
    wish = {
      value: resolved.value,
      source: wish.source,
      side: wish.side,
      generated: wish.generated,
      resolved: true,
    }
  }
  if (wish && (wish.generated || !isPlain(wish.value))) return { wish, site }

  const generate = generatorFor(plan, site, wish !== undefined)
  if (!generate) return wish && { wish, site }
  const generated = resolveResult(plan, site, call(generate, site, site.path))
  if (!wish)
    return { wish: { ...wishOf(generated.value, 'generator'), resolved: true }, site: generated.site }
  return { wish: { ...wish, value: layer(generated.value, wish.value), generated: true }, site }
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
    if (acceptsFunction(plan, site, value)) return { value, site }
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
    }
  }
  return markerKind(value) === 'factory' ? resolveFactory(plan, site, value) : { value, site }
}

/** A callback may return a factory, but a function that it returns is a value. */
function resolveResult(plan: Plan, site: Site, result: unknown): Resolved {
  return typeof result === 'function' ? { value: result, site } : resolve(plan, site, result)
}

function resolveFactory(plan: Plan, at: Site, factory: unknown): Resolved {
  const source = sourceOf(factory)
  const { run, scope } = at
  const options = source.options && [source.options, ...scope.settings.sources]
  const site = at.within({
    settings:
      options?.reduce((base, more) => applyOptions(base, more, true), DEFAULT_SETTINGS) ?? scope.settings,
  })
  if (!run.isPure) site.index = run.remember(source, at.path, () => run.once(() => source.takeIndex()))
  return resolve(plan, site, source.overrides ?? NO_WISH)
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
