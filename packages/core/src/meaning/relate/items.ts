// A term that sums the items of a list. It reads them, or else they share out what it must come to.
import { getOwn } from '../../base/plain'
import type { OpenRecord } from '../../suggest/fields'
import type { Sense } from '../read'
import { relationsOf } from './relations'
import { objectsIn } from './scene'
import type { System, Term } from './system'
import { valueIn } from './terms'

const SPLIT = 0x73706c74

/** The relations of the items of a list, and the term that is summed in each. */
export interface Items {
  readonly key: string
  readonly system: System
  readonly part: Term
}

/** `of` is the field that is summed. Without one, it is what each item's goods come to. */
export function itemsOf(
  list: Sense | undefined,
  of: Sense | undefined,
  realistic: boolean,
): Items | undefined {
  const reading = list?.reading.inner(list.key)
  const system = reading && relationsOf(reading, realistic)
  const part = of ? system?.termOf(of) : system?.goods
  return system && part && { key: list?.key as string, system, part }
}

export function sumOf(list: unknown, { part, system }: Items): number {
  return Array.isArray(list)
    ? objectsIn(list).reduce((sum, item) => sum + (valueIn(item, part, system) || 0), 0)
    : NaN
}

/** Whether an override of a list says what any of its items comes to, so that they cannot give way to a total. */
export function isPriced(written: unknown, { part, system }: Items): boolean {
  const says = (item: object, term: Term | undefined): boolean =>
    term !== undefined &&
    ((term.field && getOwn(item, term.name) !== undefined) ||
      says(item, system.equations.get(term)?.parts[0]?.term))
  return (
    Array.isArray(written) && (written.length === 0 || objectsIn(written).some((item) => says(item, part)))
  )
}

/** An item's share of `whole`. It is the stretch between two cuts, so that the items add up without reading each other. */
export function portionOf(whole: number, index: number, count: number, outer: OpenRecord): number {
  const steps = whole < 10 * count && Math.abs(whole - Math.round(whole)) > 1e-6 ? 100 : 1
  const cut = (at: number): number =>
    at === count
      ? whole
      : at &&
        Math.floor((whole * steps * (at + 0.6 * outer.random(SPLIT + at).float() - 0.3)) / count) / steps
  return cut(index + 1) - cut(index)
}
