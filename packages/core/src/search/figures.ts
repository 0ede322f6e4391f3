import type { Problem } from './problem'
import type { Slot } from './slot'

const MAX_NUMBERS = 12

/** The parts of a value that arithmetic can relate. None lies inside a list. */
export interface Figures {
  readonly fields: readonly Slot[]
  readonly numbers: readonly Slot[]
  readonly lists: readonly Slot[]
  /** The numbers, with those likeliest to be a result first. */
  readonly targets: readonly Slot[]
}

export const isNumber = (slot: Slot): boolean => typeof slot.value === 'number'

export function figuresOf(problem: Problem): Figures {
  const fields = problem.all.filter(
    (slot) => slot.parent && !slot.path.slice(0, -1).some((key) => typeof key === 'number'),
  )
  const numbers = fields
    .filter((slot) => isNumber(slot) && !slot.parent?.core.is('array'))
    .slice(0, MAX_NUMBERS)
  const lists = problem.all
    .filter((slot) => slot.core.is('array') || slot.core.is('record'))
    .slice(0, MAX_NUMBERS)
  // A total is usually declared after its parts.
  const isBlamed = (slot: Slot): boolean => problem.issues.some(({ path }) => problem.slotAt(path) === slot)
  const targets = numbers.toReversed().sort((a, b) => Number(isBlamed(b)) - Number(isBlamed(a)))
  return { fields, numbers, lists, targets }
}
