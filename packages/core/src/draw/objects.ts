import { isPlain, keysOf, type Plain } from '../base/plain'
import { unknownKey } from '../errors/refusals'
import { takeGiven } from '../overrides/whole-values'
import { layoutOf, type Layout, type Plan } from '../plan/plan'
import { forked, refuseOversize } from '../run/recursion'
import type { Site } from '../run/site'
import { plainBase, type Base, type Wish } from '../run/steering'
import { Fields } from './fields'

export function drawObject(
  plan: Plan<'object'>,
  at: Site,
  wish: Wish | undefined,
  given: Base | undefined,
): unknown {
  if (wish && !isPlain(wish.value)) return takeGiven(plan, at, wish)
  const base = plainBase(given)
  if (!wish) refuseOversize(plan, at)
  const layout = wish || base ? withUnknownKeys(plan, at, wish, base) : plan.layout
  const site = forked(plan, at, layout.plans)
  return new Fields(layout, site, wish, base).build()
}

/** The object's layout, with the further keys that an override or a default gives a loose object. */
function withUnknownKeys(
  plan: Plan<'object'>,
  site: Site,
  wish: Wish | undefined,
  base: Base | undefined,
): Layout {
  const { layout } = plan
  if (!base && keysOf(wish?.value as Plain).every((key) => layout.indexes.has(key))) return layout
  const { catchall } = plan
  const unknownIn = (part: Wish | Base | undefined): (string | symbol)[] =>
    part ? keysOf(part.value as Plain).filter((key) => !layout.indexes.has(key)) : []
  const wished = unknownIn(wish)
  if (!catchall) {
    if (wished[0] !== undefined) throw unknownKey(site.path, wished[0], layout.keys)
    return layout
  }
  const isRemoved = (key: string | symbol): boolean =>
    wished.includes(key) && (wish?.value as Plain)[key] === undefined
  const more = [...new Set([...unknownIn(base), ...wished])].filter((key) => !isRemoved(key))
  return more.length === 0
    ? layout
    : layoutOf([...layout.keys, ...more], [...layout.plans, ...more.map(() => catchall)])
}
