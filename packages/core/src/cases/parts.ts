import { setAt } from '../base/path'
import { isMap, isSet } from '../base/plain'
import { draw } from '../draw/draw'
import { drawPresent } from '../draw/wrappers'
import type { Plan } from '../plan/plan'
import type { Site } from '../run/site'
import { NOTHING } from '../search/problem'
import { Slot } from '../search/slot'
import { describeBranch } from './names'
import type { Place } from './places'
import { drawn, sizeOf, withCount } from './sized'

type Part = Omit<Place, 'isFree'>

const LARGE = 500

/** Whether a mock of it would hold hundreds of values. Anything that leads to recursion counts. */
export const isLarge = ({ facts }: Plan): boolean => facts.bulk > LARGE

/** What lies directly inside a place: its branches, its fields, or one member to stand for all. */
export function partsOf(place: Place, root: Site): Iterable<Part> {
  const { core } = place.slot.plan
  if (core.is('union')) return branchesOf(place, core)
  if (!('size' in core.node) || core.is('file'))
    return place.slot.children.map((field) => child(place, field))

  const stocked = { ...place, slot: place.isFree ? withMember(place.slot) : place.slot }
  if (core.is('set') || core.is('map')) return place.isFree ? firstMemberOf(stocked) : []
  const items = stocked.slot.children
  // What an override fixes in the first item, one that it leaves alone can show.
  const shown = new Set([
    items[0],
    items.find((item) => root.isFreeAt(item.path) || item.children.every(({ path }) => root.isFreeAt(path))),
  ])
  return [...shown].flatMap((item) => (item ? [child(stocked, item)] : []))
}

/** The slot with a value, if its schema has one. */
export function filled(slot: Slot): Slot {
  const value = drawn(() => drawPresent(slot.plan, siteFor(slot.plan, slot)))
  return value === NOTHING ? slot : slot.with(value)
}

/** A large part that is added for a case's sake is drawn lean. What that leaves out is added in its turn. */
function siteFor(plan: Plan, { site }: Slot): Site {
  if (!isLarge(plan)) return site
  return site.within({
    settings: { ...site.scope.settings, optional: 0, maxDepth: 0, array: { min: 1, max: 1 } },
  })
}

function withMember(slot: Slot): Slot {
  const value = sizeOf(slot.value) === 0 ? withCount(slot.core, siteFor(slot.core, slot), 1) : NOTHING
  return value === NOTHING ? slot : slot.with(value)
}

/** The branch that the value is in comes first. */
function* branchesOf(place: Place, union: Plan<'union'>): Iterable<Part> {
  const { slot, isFree } = place
  for (const branch of new Set([slot.branch, ...(isFree ? union.children : [])])) {
    if (!branch) continue
    const value = branch === slot.branch ? slot.value : drawn(() => draw(branch, siteFor(branch, slot)))
    const within = describeBranch(branch, union.node.discriminator)
    if (value !== NOTHING) yield { ...place, slot: slot.inBranch(branch, value), within, branchOf: union }
  }
}

function child({ slot: parent, embed, within, holder }: Place, slot: Slot): Part {
  return {
    slot,
    within,
    holder,
    embed: (value) => embed(setAt(parent.value, [slot.key as PropertyKey], value)),
  }
}

function firstMemberOf({ slot, embed, within, holder = slot }: Place): Part[] {
  const { core, site, path, value } = slot
  const member = (side: number, held: unknown, rebuild: (held: unknown) => unknown, name = within): Part => ({
    slot: new Slot(core.children[side] as Plan, site.itemAt(0), held, [...path, 0], slot),
    embed: (other) => embed(rebuild(other)),
    within: name,
    holder,
  })
  if (isSet(value) && value.size > 0) {
    const [first, ...rest] = value
    return [member(0, first, (other) => (value.has(other) ? value : new Set([other, ...rest])))]
  }
  const [first, ...rest] = isMap(value) ? value : []
  if (!first || !isMap(value)) return []
  const [key, item] = first
  return [
    member(0, key, (other) => (value.has(other) ? value : new Map([[other, item], ...rest])), 'key'),
    member(1, item, (other) => new Map([[key, other], ...rest]), 'value'),
  ]
}
