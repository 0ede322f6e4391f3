// `(context) => value`: the callback's result, which is an override in its turn.
import { LIMITS } from '../base/limits'
import type { MockContext } from '../base/types/options'
import { Refusal } from '../errors/refusal'
import { callbackThrew } from '../errors/refusals'
import type { Plan } from '../plan/plan'
import { judge } from '../run/judge'
import { SALT, type Site } from '../run/site'
import { isStackOverflow } from '../schema/verdict'
import { refuseCycles } from './cycles'

export type Callback = (context: MockContext) => unknown

/** Calls a callback or a generator with the context of `site`. */
export function call(callback: Callback, site: Site): unknown {
  const { locale, refDate } = site.scope.settings
  const compute = (): unknown =>
    locale.withFaker(site.random(SALT.callback), refDate, (faker) =>
      callback({ faker, index: site.index, path: site.path }),
    )
  return guarded(site, () => site.run.once(compute))
}

/** Runs user code, and names the place if it throws. */
export function guarded(site: Site, compute: () => unknown): unknown {
  let value: unknown
  try {
    value = compute()
  } catch (error) {
    // This deep, it is the nesting that has used up the stack, wherever the last call was made.
    const isTooDeep = site.depth > LIMITS.nesting && isStackOverflow(error)
    throw error instanceof Refusal || isTooDeep ? error : callbackThrew(site.path, error)
  }
  if (typeof value === 'object') refuseCycles(value, site.path)
  return value
}

/**
 * Whether a function is the value here, rather than a callback. Only a schema that could be meant for a
 * function is asked: `z.coerce.string()` would take one too.
 */
export function acceptsFunction(plan: Plan, site: Site, value: unknown, seen: Plan[] = []): boolean {
  const { core } = plan
  if (seen.includes(core)) return false
  if (core.is('union'))
    return core.children.some((branch) => acceptsFunction(branch, site, value, [...seen, core]))
  if (plan.layers.some((outer) => outer.is('pipe')) && !core.is('function')) return false
  return core.is('function') || (core.is('any') && judge(core, site, value).ok)
}
