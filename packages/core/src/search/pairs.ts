import type { Problem } from './problem'
import type { Slot } from './slot'

export type Pair = readonly [target: Slot, source: Slot]

const MAX_FIELDS = 40

/** The fields that hold a value, and so can be related to each other. */
export function fieldsOf(problem: Problem): Slot[] {
  return problem.all
    .filter((slot) => slot.parent && !slot.parent.core.is('array') && !slot.isEmpty)
    .slice(0, MAX_FIELDS)
}

/** The words of a slot's key, and its whole path, in lower case. */
interface Spelling {
  readonly words: readonly string[]
  readonly path: string
}

/** Worked out once for each slot, since each is compared with many others. */
const spellings = new WeakMap<Slot, Spelling>()

function spellingOf(slot: Slot): Spelling {
  let spelling = spellings.get(slot)
  if (spelling) return spelling
  const words = String(slot.key)
    .split(/(?=[A-Z])|[^A-Za-z]+/)
    .filter((word) => word.length > 2)
  spelling = {
    words: words.map((word) => word.toLowerCase()),
    path: slot.path.map(String).join(' ').toLowerCase(),
  }
  spellings.set(slot, spelling)
  return spelling
}

/** Whether one key holds a good part of the other, as `confirmPassword` and `newPassword` do. */
export function areAlike(a: Slot, b: Slot): boolean {
  const { path } = spellingOf(b)
  return spellingOf(a).words.some((word) => path.includes(word))
}

/** Free slots, each with another of its type. Those that are named, alike or side by side come first. */
export function pairsOf(problem: Problem, fields: readonly Slot[]): Pair[] {
  const distance = ([target, source]: Pair): number => {
    const siblings = target.parent === source.parent ? (target.parent as Slot).children : undefined
    const gap = siblings ? siblings.indexOf(target) - siblings.indexOf(source) : 4
    const lateness = Math.min(4, fields.indexOf(target), fields.indexOf(source) + 1)
    return (gap < 0 ? 1.5 - gap : gap) + lateness + (areAlike(target, source) ? 0 : 4)
  }
  const pairs = fields
    .filter((target) => problem.isFree(target))
    .flatMap((target) =>
      fields
        .filter((source) => source !== target && source.type === target.type)
        .map((source): Pair => [target, source]),
    )
  return pairs
    .map((pair) => ({ pair, distance: distance(pair) }))
    .sort((a, b) => a.distance - b.distance)
    .map(({ pair }) => pair)
}
