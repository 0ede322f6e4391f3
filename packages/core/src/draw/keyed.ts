import { isPlain, keysOf, setOwn, type Plain } from '../base/plain'
import { notFound, rejectedValue, unknownKey } from '../errors/refusals'
import { takeBase, takeGiven } from '../overrides/whole-values'
import { transforms } from '../plan/edges'
import { layoutOf, namedLayoutOf, planOf, type Layout, type Plan } from '../plan/plan'
import { judge } from '../run/judge'
import { forked, mustExit } from '../run/recursion'
import type { Site } from '../run/site'
import { plainBase, type Base, type Wish } from '../run/steering'
import { ANY_NODE } from '../schema/node'
import { withNothingCaught } from './catches'
import { draw } from './draw'
import { Fields } from './fields'
import { chooseSize, expectSize, listIn, reserve, type Collection } from './sizes'
import { isOmissible } from './wrappers'

/** Draws that may repeat an earlier member before a collection is taken to have no more room. */
const SPARE_DRAWS = 30
/** In the unit of `Run.effort`. */
const LONG_SEARCH = 1000

export function drawSet(
  plan: Plan<'set'>,
  site: Site,
  wish: Wish | undefined,
  base: Base | undefined,
): unknown {
  const taken = takeWhole(plan, site, wish, base)
  if (taken) return taken.value
  const set = new Set<unknown>()
  const isNew = noveltyTest(plan.inner)
  fill(plan, site, wish, set, (at, item) => {
    const member = draw(plan.inner, at, item)
    if (isNew(member, at)) set.add(member)
  })
  return set
}

/** Members that differ as input are one member if a transform makes them alike. */
function noveltyTest(plan: Plan): (member: unknown, site: Site) => boolean {
  if (!transforms(plan.node)) return () => true
  const outputs = new Set<unknown>()
  return (member, site) => {
    const verdict = judge(plan, site, member)
    return !verdict.ok || outputs.size < outputs.add(verdict.output).size
  }
}

export function drawMap(
  plan: Plan<'map'>,
  site: Site,
  wish: Wish | undefined,
  base: Base | undefined,
): unknown {
  const taken = takeWhole(plan, site, wish, base)
  if (taken) return taken.value
  const map = new Map<unknown, unknown>()
  const isNew = noveltyTest(plan.inner)
  fill(plan, site, wish, map, (at, item) => {
    const key = draw(plan.inner, at.field('key'))
    if (!map.has(key) && isNew(key, at)) map.set(key, draw(plan.children[1] as Plan, at, item))
  })
  return map
}

export function drawRecord(
  plan: Plan<'record'>,
  site: Site,
  wish: Wish | undefined,
  given: Base | undefined,
): unknown {
  const base = plainBase(given)
  if (wish && isPlain(wish.value)) {
    const keys = keysOf(wish.value).filter((key) => (wish.value as Plain)[key] !== undefined)
    return new Fields(layoutFor(plan, site, keys, wish), site, wish, base).build()
  }
  if (wish && !listIn(wish, site)) return takeGiven(plan, site, wish)
  if (base && !wish)
    return new Fields(layoutFor(plan, site, keysOf(base.value as Plain)), site, wish, base).build()
  const everyKey = wish || site.scope.wild || mustExit(plan, site) ? undefined : everyKeyOf(plan)
  if (everyKey) return new Fields(everyKey, forked(plan, site, everyKey.plans), undefined, undefined).build()

  const values = plan.children[1] as Plan
  const record: Plain = {}
  const keys = new Set<PropertyKey>()
  fill(plan, site, wish, keys, (at, item, list) => {
    const drawn = draw(plan.inner, at)
    const key = typeof drawn === 'symbol' ? drawn : String(drawn)
    if (keys.has(key)) return
    const value = draw(values, list.itemAt(at.position as number, key), item)
    keys.add(key)
    if (value !== undefined || !isOmissible(values)) setOwn(record, key, value)
  })
  return record
}

function takeWhole(
  plan: Collection,
  site: Site,
  wish: Wish | undefined,
  base: Base | undefined,
): { value: unknown } | undefined {
  if (wish)
    return listIn(wish, site)
      ? undefined
      : { value: withNothingCaught(plan, site, wish, takeGiven(plan, site, wish)) }
  return base && takeBase(plan, site, base)
}

/** Adds members until there are enough, or until they only repeat. */
function fill(
  plan: Collection,
  at: Site,
  wish: Wish | undefined,
  members: { readonly size: number },
  add: (site: Site, item: Wish | undefined, list: Site) => void,
): void {
  const list = listIn(wish, at)
  const { count, site } = list ? reserve(plan, at, list.count) : chooseSize(plan, at)
  const required = list ? count : plan.node.size.min
  const addUpTo = (wanted: number, from: Site): void => {
    // The more members there are, the longer it takes to hit upon the last few that remain.
    for (let i = 0, repeats = 0; members.size < wanted && repeats < SPARE_DRAWS + 4 * members.size; i++) {
      const [{ size }, { searched }] = [members, site.run]
      add(from.itemAt(i), list?.item, from)
      repeats = members.size > size ? repeats / 2 : repeats + 1
      // A search that finds the same member twice would only go on finding it.
      if (members.size === size && size >= required && site.run.searched - searched > LONG_SEARCH) break
    }
  }
  try {
    addUpTo(count, site)
    // A name may suggest fewer values than the schema requires.
    if (members.size < required) addUpTo(required, site.again(1, true))
  } catch (error) {
    if (members.size < required) throw error
    site.run.avoid(error)
  }
  if (members.size < required) throw notFound(at.path, `${required} distinct members, only ${members.size}`)
  if (wish) expectSize(plan, at, wish, members, count, plan.node.size)
}

/** The fields of a record with these keys. A default's bad key is dropped, an override's is refused. */
function layoutFor(plan: Plan<'record'>, site: Site, keys: Layout['keys'], wish?: Wish): Layout {
  const [keyPlan, values] = plan.children as [Plan, Plan]
  const everyKey = everyKeyOf(plan)
  const planFor = (key: string | symbol): Plan | undefined => {
    const verdict = judge(keyPlan, site, key)
    const isNumeric = typeof key === 'string' && String(Number(key)) === key
    if (verdict.ok || (isNumeric && judge(keyPlan, site, Number(key)).ok)) {
      return everyKey?.plans[everyKey.indexes.get(key) ?? -1] ?? values
    }
    if (plan.node.loose) return planOf(ANY_NODE, values.name)
    if (!wish) return undefined
    if (keyPlan.is('choice')) throw unknownKey(site.path, key, keyPlan.node.values as PropertyKey[])
    throw rejectedValue([...site.path, key], wish.source, key, verdict.issues)
  }
  const plans = keys.map(planFor)
  return layoutOf(
    keys.filter((_, i) => plans[i]),
    plans.filter((field) => field !== undefined),
  )
}

/** For a Zod 3 record of enum keys, the layout that the same record has on Zod 4. */
function everyKeyOf(plan: Plan<'record'>): Layout | undefined {
  const [keys, values] = plan.children as [Plan, Plan]
  if (!plan.node.full || !keys.is('choice') || keys.node.opaque || values.facts.size === Infinity)
    return undefined
  const names = keys.node.values.filter((key) => typeof key === 'string')
  return (plan.prepared ??= namedLayoutOf(names, () => values.node, plan.name.key)) as Layout
}
