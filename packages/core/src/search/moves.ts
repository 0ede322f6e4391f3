import { isHeavy } from '../draw/recursion'
import { LIMITS } from '../plan/limits'
import { planOf } from '../plan/plan'
import { ANY_NODE } from '../read/node'
import { textPlanOf } from '../plan/text'
import { ANY_TEXT, bothTexts, type TextRules } from '../read/rules'
import { isPlain, keysOf, setOwn } from '../values/plain'
import { NOTHING, type Move, type Problem } from './problem'
import type { Slot } from './slot'

const MAX_RESIZE = LIMITS.items / 100
const MAX_TEXT = LIMITS.characters / 100

/** One move from each source in turn, so that no slot waits for all the moves of another. */
export function* interleave(sources: readonly Iterable<Move>[]): Iterable<Move> {
  for (let active = sources.map((source) => source[Symbol.iterator]()); active.length > 0;) {
    const unfinished: Iterator<Move>[] = []
    for (const source of active) {
      const next = source.next()
      if (next.done) continue
      unfinished.push(source)
      yield next.value
    }
    active = unfinished
  }
}

/** A move for each of the values that the slot takes. */
export function* offer(problem: Problem, slot: Slot, values: Iterable<unknown>): Iterable<Move> {
  for (const value of values) yield problem.set(slot, value)
}

/** Whether a slot takes text. */
export function takesText({ core }: Slot): boolean {
  return core.is('string') || core.is('any')
}

/** Text for a slot that meets further rules beside its own, or `NOTHING`. */
export function textWith(problem: Problem, { core }: Slot, more: Partial<TextRules>): unknown {
  const rules = bothTexts(core.is('string') ? core.node.rules : ANY_TEXT, more)
  if (rules.min > Math.min(rules.max, MAX_TEXT)) return NOTHING
  // Solving text costs about as much as several parses.
  problem.task.site.run.searched += 100
  return textPlanOf(rules).draw(problem.random, problem.refDate) ?? NOTHING
}

/** A slot's array or record with `size` members, keeping those that it has, or `NOTHING`. */
export function resized(problem: Problem, { core, site, value }: Slot, size: number): unknown {
  if (!Number.isInteger(size) || size < 0 || size > MAX_RESIZE) return NOTHING
  if (core.is('array') && Array.isArray(value)) {
    if (size > value.length + 1 && isHeavy(core.inner)) return NOTHING
    const items = Array.from({ length: size }, (_, i) =>
      i < value.length ? value[i] : problem.drawAt(core.inner, site.itemAt(i)),
    )
    return items.includes(NOTHING) ? NOTHING : items
  }
  if (!core.is('record') || !isPlain(value)) return NOTHING
  const record = Object.fromEntries(
    keysOf(value)
      .slice(0, size)
      .map((key) => [key, value[key]]),
  )
  for (let i = 0, held = keysOf(record).length; held < size && i < 2 * size; i++) {
    const [key, item] = core.children.map((part) => problem.drawAt(part, site.itemAt(i)))
    if (key === NOTHING || item === NOTHING) return NOTHING
    if (!Object.hasOwn(record, key as PropertyKey)) held++
    setOwn(record, key as PropertyKey, item)
  }
  return record
}

/** A slot's value with `size` characters or members, or `NOTHING`. */
export function withSize(problem: Problem, slot: Slot, size: number): unknown {
  if (!slot.core.is('string')) return resized(problem, slot, size)
  return Number.isInteger(size) && size >= 0 ? textWith(problem, slot, { min: size, max: size }) : NOTHING
}

/** A slot's record, loose object or unknown object with one more key. */
export function withKey(problem: Problem, { core, site, value }: Slot, key: PropertyKey): unknown {
  const anything = core.is('any') ? planOf(ANY_NODE, core.name) : undefined
  const values = core.is('record') ? core.children[1] : core.is('object') ? core.catchall : anything
  if (!values || !isPlain(value) || Object.hasOwn(value, key)) return NOTHING
  const item = problem.drawAt(values, site.field(key))
  return item === NOTHING ? NOTHING : { ...value, [key]: item }
}
