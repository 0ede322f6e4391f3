import { Refusal } from '../errors/refusal'
import type { Plan } from '../plan/plan'
import type { Override } from '../run/override'
import type { Preset } from '../run/preset'
import type { Site } from '../run/site'
import { draw } from './draw'

const isPromise = (value: unknown): boolean => Object.prototype.toString.call(value) === '[object Promise]'

/** A resolved promise. An override is either a promise, or what the promise should hold. */
export function drawPromise(
  plan: Plan,
  site: Site,
  override: Override | undefined,
  preset: Preset | undefined,
): unknown {
  const given = override ?? preset
  if (isPromise(given?.value)) return given?.value
  return Promise.resolve(draw(plan.inner, site, override))
}

/** A function that returns a mock of its result schema, the same at each call. */
export function drawFunction(plan: Plan, site: Site): () => unknown {
  const result = plan.inner
  const returnsNothing = result.is('any') && !result.node.opaque
  return () => {
    if (returnsNothing) return undefined
    const own = site.field('returns').apart()
    try {
      // Zod 4 cannot parse a promise synchronously, so only what it holds is judged here.
      return result.is('promise') ? Promise.resolve(draw(result.inner, own)) : draw(result, own)
    } catch (error) {
      throw error instanceof Refusal ? error.toError() : error
    }
  }
}
