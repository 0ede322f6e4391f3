import { takeGiven } from '../overrides/whole-values'
import type { Plan } from '../plan/plan'
import { judge } from '../run/judge'
import { forked, mustExit, refuseOversize } from '../run/recursion'
import { SALT, type Site } from '../run/site'
import { noteCompleted, partOfBase, partOfWish, type Base, type Wish } from '../run/steering'
import { draw } from './draw'
import { chooseSize, expectSize, isWithin, listIn, reserve } from './sizes'

/** What an override and a default say about the items of an array or tuple. */
interface Items {
  /** The length that the override sets. */
  readonly wished: number | undefined
  readonly defaults: readonly unknown[] | undefined
  draw(plan: Plan, site: Site, index: number): unknown
}

export function drawArray(
  plan: Plan<'array'>,
  at: Site,
  wish: Wish | undefined,
  base: Base | undefined,
): unknown {
  const { size } = plan.node
  const items = itemsIn(at, wish, base)
  if (wish && items.wished === undefined) return takeGiven(plan, at, wish)
  const length =
    items.wished ??
    (items.defaults && isWithin(items.defaults.length, size) ? items.defaults.length : undefined)
  if (length === undefined) noteCompleted(base)
  if (!wish && size.min > 0 && plan.facts.height > 1) refuseOversize(plan, at)

  // The items of a written array differ, so one large item says nothing of the others.
  const areAlike = !Array.isArray(wish?.value)
  const { count, site } =
    length === undefined ? chooseSize(plan, at) : reserve(plan, at, length, length, areAlike)
  const result: unknown[] = []
  try {
    for (let i = 0; i < count; i++) result.push(items.draw(plan.inner, site.itemAt(i), i))
  } catch (error) {
    if (wish || result.length < size.min) throw error
    site.run.avoid(error)
  }
  if (wish) expectSize(plan, at, wish, result, count, size)
  return result
}

export function drawTuple(
  plan: Plan<'tuple'>,
  at: Site,
  wish: Wish | undefined,
  base: Base | undefined,
): unknown {
  const { length } = plan.node
  const items = itemsIn(at, wish, base)
  if (wish && items.wished === undefined) return takeGiven(plan, at, wish)
  if (!wish) refuseOversize(plan, at)
  const site = forked(plan, at, plan.children)
  const rest = plan.children[length]
  const given = items.wished ?? items.defaults?.length
  if (wish && !rest && (given as number) > length)
    expectSize(plan, at, wish, wish.value, given as number, { min: 0, max: length })

  const result = plan.children.slice(0, length).map((part, i) => {
    const isLeftOut = given !== undefined && i >= given && part.is('optional')
    return isLeftOut ? undefined : items.draw(part, site.field(i), i)
  })
  if (rest && given !== undefined) {
    reserve(plan, site, given, 1)
    for (let i = length; i < given; i++) result.push(items.draw(rest, site.itemAt(i), i))
  } else if (rest && !result.includes(undefined)) {
    return [...result, ...drawRest(plan, rest, site)]
  }
  // Zod 4 lets optional items at the end be left out. Zod 3 wants them, as undefined.
  const trimmed = result.slice(0, result.findLastIndex((item) => item !== undefined) + 1)
  return trimmed.length < result.length && plan.node.parsers.length > 0 && judge(plan, site, trimmed).ok
    ? trimmed
    : result
}

function drawRest(tuple: Plan<'tuple'>, rest: Plan, site: Site): unknown[] {
  const count = mustExit(tuple, site)
    ? 0
    : site.random(SALT.size).int(site.scope.settings.array.min, site.scope.settings.array.max)
  const within = reserve(tuple, site, count, 1).site
  try {
    return Array.from({ length: count }, (_, i) => draw(rest, within.itemAt(tuple.node.length + i)))
  } catch (error) {
    site.run.avoid(error)
    return []
  }
}

const UNSTEERED: Items = { wished: undefined, defaults: undefined, draw: (plan, site) => draw(plan, site) }

function itemsIn(at: Site, wish: Wish | undefined, base: Base | undefined): Items {
  if (!wish && !base) return UNSTEERED
  const list = listIn(wish, at)
  const written = Array.isArray(wish?.value) ? (wish.value as unknown[]) : undefined
  const defaults = Array.isArray(base?.value) ? (base.value as unknown[]) : undefined
  return {
    wished: list?.count ?? written?.length,
    defaults,
    draw: (plan, site, i) => {
      const part = written && i in written ? partOfWish(wish as Wish, written[i]) : list?.item
      return draw(
        plan,
        site,
        part,
        defaults && i < defaults.length ? partOfBase(base as Base, defaults[i]) : undefined,
      )
    },
  }
}
