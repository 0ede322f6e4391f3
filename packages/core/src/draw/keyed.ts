import { isPlain, setOwn, type Plain } from '../base/plain'
import { notFound } from '../errors/refusals'
import { expectSize } from '../overrides/arrays'
import { listIn } from '../overrides/lists'
import { recordLayout } from '../overrides/records'
import { transforms } from '../plan/edges'
import type { Plan } from '../plan/plan'
import { everyKeyOf } from '../plan/records'
import { isOmissible } from '../plan/wrappers'
import { allowGap } from '../run/gaps'
import { judge } from '../run/judge'
import type { Override } from '../run/override'
import { plainPreset, type Preset } from '../run/preset'
import { forked, mustExit } from '../run/recursion'
import type { Site } from '../run/site'
import { takePreset } from './defaults'
import { draw } from './draw'
import { Fields } from './fields'
import { chooseSize, reserve, type Collection } from './sizes'

/** Draws that may repeat an earlier member before a collection is taken to have no more room. */
const SPARE_DRAWS = 30
/** In the unit of `Budget.effort`. */
const LONG_SEARCH = 1000

export function drawSet(
  plan: Plan<'set'>,
  site: Site,
  override: Override | undefined,
  preset: Preset | undefined,
): unknown {
  const taken = !override && preset && takePreset(plan, site, preset)
  if (taken) return taken.value
  const set = new Set<unknown>()
  const isNew = noveltyTest(plan.inner)
  fill(plan, site, override, set, (at, item) => {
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
  override: Override | undefined,
  preset: Preset | undefined,
): unknown {
  const taken = !override && preset && takePreset(plan, site, preset)
  if (taken) return taken.value
  const map = new Map<unknown, unknown>()
  const isNew = noveltyTest(plan.inner)
  fill(plan, site, override, map, (at, item) => {
    const key = draw(plan.inner, at.field('key'))
    if (!map.has(key) && isNew(key, at)) map.set(key, draw(plan.children[1] as Plan, at, item))
  })
  return map
}

export function drawRecord(
  plan: Plan<'record'>,
  site: Site,
  override: Override | undefined,
  given: Preset | undefined,
): unknown {
  const preset = plainPreset(given)
  if (override ? isPlain(override.value) : preset)
    return new Fields(recordLayout(plan, site, override, preset), site, override, preset).build()
  const everyKey = override || site.scope.wide || mustExit(plan, site) ? undefined : everyKeyOf(plan)
  if (everyKey) return new Fields(everyKey, forked(plan, site, everyKey.plans), undefined, undefined).build()

  const values = plan.children[1] as Plan
  const record: Plain = {}
  const keys = new Set<PropertyKey>()
  fill(plan, site, override, keys, (at, item, list) => {
    const drawn = draw(plan.inner, at)
    const key = typeof drawn === 'symbol' ? drawn : String(drawn)
    if (keys.has(key)) return
    const value = draw(values, list.itemAt(at.position as number, key), item)
    keys.add(key)
    if (value !== undefined || !isOmissible(values)) setOwn(record, key, value)
  })
  return record
}

/** Adds members until there are enough, or until they only repeat. */
function fill(
  plan: Collection,
  at: Site,
  override: Override | undefined,
  members: { readonly size: number },
  add: (site: Site, item: Override | undefined, list: Site) => void,
): void {
  const list = listIn(override, at)
  const { count, site } = list ? reserve(plan, at, list.count) : chooseSize(plan, at)
  const required = list ? count : plan.node.size.min
  const addUpTo = (wanted: number, from: Site): void => {
    // The more members there are, the longer it takes to hit upon the last few that remain.
    for (let i = 0, repeats = 0; members.size < wanted && repeats < SPARE_DRAWS + 4 * members.size; i++) {
      const [{ size }, { searched }] = [members, site.run.budget]
      add(from.itemAt(i), list?.item, from)
      repeats = members.size > size ? repeats / 2 : repeats + 1
      // A search that finds the same member twice would only go on finding it.
      if (members.size === size && size >= required && site.run.budget.searched - searched > LONG_SEARCH)
        break
    }
  }
  try {
    addUpTo(count, site)
    // A name may suggest fewer values than the schema requires.
    if (members.size < required) addUpTo(required, site.again(1, true))
  } catch (error) {
    if (members.size < required) throw error
    allowGap(site, error)
  }
  if (members.size < required) throw notFound(at.path, `${required} distinct members, only ${members.size}`)
  if (override) expectSize(plan, at, override, members, count, plan.node.size)
}
