import { LIMITS } from '../base/limits'
import { isMap, isPlain, isSet, keysOf } from '../base/plain'
import { planOf, type Plan } from '../plan/plan'
import { isHeavy } from '../run/recursion'
import { ANY_NODE } from '../schema/node'
import { textWith } from './moves'
import { NOTHING, type Problem } from './problem'
import type { Slot } from './slot'

const MAX_RESIZE = LIMITS.items / 100

/** A slot's array, set, map or record with `size` members, keeping those that it has, or `NOTHING`. */
export function resized(problem: Problem, slot: Slot, size: number): unknown {
  const { core, site, value } = slot
  if (!Number.isInteger(size) || size < 0 || size > MAX_RESIZE || !problem.isFree(slot)) return NOTHING
  if (core.is('array') && Array.isArray(value)) {
    if (size > value.length + 1 && isHeavy(core.inner)) return NOTHING
    const items = Array.from({ length: size }, (_, i) =>
      i < value.length ? value[i] : problem.drawAt(core.inner, site.itemAt(i)),
    )
    return items.includes(NOTHING) ? NOTHING : items
  }
  const held = entriesOf(slot)
  if (!held) return NOTHING
  const entries = new Map(held.slice(0, size))
  for (let i = 0; entries.size < size && i < 2 * size; i++) {
    const [key, item] = core.children.map((part) => problem.drawAt(part, site.itemAt(i)))
    if (key === NOTHING || item === NOTHING) return NOTHING
    // A record's number key is the same as its text.
    entries.set(core.is('record') && typeof key === 'number' ? String(key) : key, item)
  }
  return core.is('set') ? new Set(entries.keys()) : core.is('map') ? entries : Object.fromEntries(entries)
}

function entriesOf({ core, value }: Slot): [unknown, unknown][] | undefined {
  if (core.is('record') && isPlain(value)) return keysOf(value).map((key) => [key, value[key]])
  return (core.is('set') && isSet(value)) || (core.is('map') && isMap(value))
    ? [...value.entries()]
    : undefined
}

/** A slot's value with `size` characters or members, or `NOTHING`. */
export function withSize(problem: Problem, slot: Slot, size: number): unknown {
  if (!slot.core.is('string')) return resized(problem, slot, size)
  return Number.isInteger(size) && size >= 0 ? textWith(problem, slot, { min: size, max: size }) : NOTHING
}

/** A slot's set, map, record, loose object or unknown object with one more key. */
export function withKey(problem: Problem, { core, site, value }: Slot, key: PropertyKey): unknown {
  if (core.is('set') && isSet(value)) return new Set([...value, key])
  if (core.is('map') && isMap(value)) {
    const item = problem.drawAt(core.children[1] as Plan, site.field(key))
    return item === NOTHING ? NOTHING : new Map([...value, [key, item]])
  }
  const anything = core.is('any') ? planOf(ANY_NODE, core.name) : undefined
  const values = core.is('record') ? core.children[1] : core.is('object') ? core.catchall : anything
  if (!values || !isPlain(value) || Object.hasOwn(value, key)) return NOTHING
  const item = problem.drawAt(values, site.field(key))
  return item === NOTHING ? NOTHING : { ...value, [key]: item }
}
