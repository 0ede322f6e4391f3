// A term that sums the items of a list. It reads them, or else they share out what it must come to.
import { getOwn, type Plain } from '../../base/plain'
import type { OpenRecord } from '../../suggest/fields'
import type { Reading, Sense } from '../read'
import { relationsOf } from './relations'
import { objectsIn } from './scene'
import type { System, Term } from './system'
import { valueIn } from './terms'

const SPLIT = 0x73706c74

/** One object that an item may be: its relations, and the term that is summed in it, if it has one. */
interface Shape {
  readonly reading: Reading
  readonly system: System
  readonly part: Term | undefined
}

/** The items of a list. They have several shapes where they are a union. */
export interface Items {
  readonly key: string
  readonly shapes: readonly Shape[]
}

/** `of` is the field that is summed. Without one, it is what each item's goods come to. */
export function itemsOf(
  list: Sense | undefined,
  of: Sense | undefined,
  realistic: boolean,
): Items | undefined {
  if (!list) return undefined
  const shapes = list.reading.items(list.key).map((reading) => {
    const [system, field] = [relationsOf(reading, realistic), of && reading.sense(of.key)]
    return { reading, system, part: of ? field && system.termOf(field) : system.goods }
  })
  return shapes.some(({ part }) => part) ? { key: list.key as string, shapes } : undefined
}

/** The shape of a finished item: of those whose choices allow it, the one that has most of its keys, then fewest others. */
function shapeOf(item: Plain, { shapes }: Items): Shape {
  const misfit = ({ reading: { senses } }: Shape): number =>
    senses.reduce((count, { key, type, heldAt }) => {
      const value = getOwn(item, key as string)
      if (value === undefined) return count + 1 / senses.length
      return type.kind === 'choice' && !heldAt && value !== null && !type.values.includes(value)
        ? Infinity
        : count - 1
    }, 0)
  return shapes.reduce((best, shape) => (misfit(shape) < misfit(best) ? shape : best))
}

export function sumOf(list: unknown, items: Items): number {
  if (!Array.isArray(list)) return NaN
  return objectsIn(list).reduce((sum, item) => {
    const { part, system } = shapeOf(item, items)
    return sum + ((part && valueIn(item, part, system)) || 0)
  }, 0)
}

/** Whether an override of a list says what any of its items comes to, so that they cannot give way to a total. */
export function isPriced(written: unknown, { shapes }: Items): boolean {
  const says = (item: object, term: Term | undefined, system: System): boolean =>
    term !== undefined &&
    ((term.field && getOwn(item, term.name) !== undefined) ||
      says(item, system.equations.get(term)?.parts[0]?.term, system))
  const hasPrice = (item: object): boolean => shapes.some(({ part, system }) => says(item, part, system))
  return Array.isArray(written) && (written.length === 0 || objectsIn(written).some(hasPrice))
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
