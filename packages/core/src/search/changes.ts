import { isEmptyValue } from '../base/empty'
import type { Slot } from './slot'

/** A place whose value the search has changed, and what it held before. */
export interface Change {
  readonly slot: Slot
  readonly before: unknown
}

/** The single values that differ between two versions of a value, and the lists and objects that were emptied. */
export function changesBetween(before: Slot, after: Slot): Change[] {
  if (before.value === after.value) return []
  const isWhole = after.children.length === 0 || isEmptyValue(before.value) || before.core !== after.core
  if (isWhole) return [{ slot: after, before: before.value }]
  return after.children.flatMap((part, i) => {
    const earlier = before.children[i]
    return earlier && earlier.key === part.key ? changesBetween(earlier, part) : []
  })
}
