import { draw } from '../draw/draw'
import { Run } from '../draw/run'
import type { Site } from '../draw/site'
import { wishOf } from '../draw/steering'
import { drawPresent } from '../draw/wrappers'
import { Refusal } from '../errors/refusal'
import { list } from '../overrides/markers'
import type { Plan } from '../plan/plan'
import type { Node } from '../read/node'
import { Pins } from '../search/pins'
import { NOTHING } from '../search/problem'
import { Slot } from '../search/slot'
import { formatPath, setAt } from '../values/path'
import { isMap, isSet } from '../values/plain'
import { describeBranch } from './names'

/** A part of a schema, shown by a value that a case can vary. */
export interface Place {
  readonly slot: Slot
  /** The whole input, with `value` here. */
  readonly embed: (value: unknown) => unknown
  /** Whether no override or generator decides anything in it. */
  readonly isFree: boolean
  /** The union branch that it lies in, to tell apart two cases of one name. */
  readonly within: string | undefined
  /** Set where the place is a whole branch of a union. */
  readonly branchOf: Plan<'union'> | undefined
  /** The set or map that holds it. No path leads inside one. */
  readonly holder: Slot | undefined
}

type Surroundings = Omit<Place, 'slot' | 'isFree'>

/** Each part of the schema once, whether or not the base mock has it: absent fields and other branches too. */
export function placesIn(root: Slot): Place[] {
  const pins = new Pins(root.site)
  const places: Place[] = []
  const seen = new Map<Node, Set<string>>()

  const isNew = ({ node, facts }: Plan, slot: Slot): boolean => {
    const paths = seen.get(node) ?? new Set<string>()
    // A recursive part is shown at its first level only. A field that branches share is shown once.
    const path = facts.lap === undefined ? formatPath(slot.path) : ''
    return !paths.has(path) && Boolean(seen.set(node, paths.add(path)))
  }

  const visit = (given: Slot, around: Surroundings): void => {
    const isFree = pins.isFree(given.path)
    const slot = given.isEmpty && isFree ? filled(given) : given
    const isFirst = isNew(slot.plan, slot)
    if (!isFirst && slot.plan.facts.lap === undefined) return
    places.push({ ...around, slot, isFree })
    const { core } = slot.plan
    if (core !== slot.plan ? !isNew(core, slot) && core.facts.lap !== undefined : !isFirst) return
    if (core.is('union')) visitBranches(core, slot, around, isFree)
    else visitParts(slot, { ...around, branchOf: undefined }, isFree)
  }

  const visitBranches = (union: Plan<'union'>, slot: Slot, around: Surroundings, isFree: boolean): void => {
    const current = slot.branch
    for (const branch of new Set([current, ...(isFree ? union.children : [])])) {
      const value = branch === current ? slot.value : drawn(() => draw(branch as Plan, slot.site))
      if (!branch || value === NOTHING) continue
      visit(slot.inBranch(branch, value), { ...around, within: describeBranch(branch), branchOf: union })
    }
  }

  const visitParts = (given: Slot, around: Surroundings, isFree: boolean): void => {
    const { core, site } = given
    const isCollection = 'size' in core.node && core.node.kind !== 'file'
    const one = isCollection && isFree && sizeOf(given.value) === 0 ? withCount(core, site, 1) : NOTHING
    const slot = one === NOTHING ? given : given.with(one)
    const { value } = slot
    for (const part of isCollection ? slot.children.slice(0, 1) : slot.children) {
      visit(part, {
        ...around,
        embed: (inner) => around.embed(setAt(value, [part.key as PropertyKey], inner)),
      })
    }
    if (!isFree || !(isSet(value) || isMap(value)) || value.size === 0 || !isCollection) return

    const [first, ...rest] = [...value]
    const holder = around.holder ?? slot
    const member = (plan: Plan, held: unknown, rebuild: (inner: unknown) => unknown): void =>
      visit(new Slot(plan, site.itemAt(0), held, [...slot.path, 0], slot), {
        ...around,
        holder,
        embed: (inner) => around.embed(rebuild(inner)),
      })
    if (isSet(value))
      return member(core.inner, first, (inner) => (value.has(inner) ? value : new Set([inner, ...rest])))
    const [[key, item], entries] = [first as [unknown, unknown], rest as [unknown, unknown][]]
    member(core.inner, key, (inner) => (value.has(inner) ? value : new Map([[inner, item], ...entries])))
    member(core.children[1] as Plan, item, (inner) => new Map([[key, inner], ...entries]))
  }

  visit(root, { embed: (value) => value, within: undefined, branchOf: undefined, holder: undefined })
  return places
}

/** What `drawValue` gives, or `NOTHING` if the schema has no such value. */
export function drawn(drawValue: () => unknown): unknown {
  try {
    return drawValue()
  } catch (error) {
    if (error instanceof Refusal) return NOTHING
    throw error
  }
}

/** A collection with `count` members, keeping those of `current` if it is an array. Or `NOTHING`. */
export function withCount(plan: Plan, site: Site, count: number, current?: unknown): unknown {
  const base = Array.isArray(current) ? { value: current, side: 'input' as const } : undefined
  // A run of its own keeps this wish from pinning the place for the cases that follow.
  return drawn(() => draw(plan, site.within({ run: new Run(true) }), wishOf(list(count)), base))
}

/** The number of characters, items or entries in a value. */
export function sizeOf(value: unknown): number | undefined {
  if (typeof value === 'string' || Array.isArray(value)) return value.length
  if (typeof value !== 'object' || value === null) return undefined
  return isSet(value) || isMap(value) ? value.size : Reflect.ownKeys(value).length
}

function filled(slot: Slot): Slot {
  const value = drawn(() => drawPresent(slot.plan, slot.site))
  return value === NOTHING ? slot : slot.with(value)
}
