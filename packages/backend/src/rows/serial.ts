import type { Outline } from '@mocksmith/core/adapter'
import { referenceAt, type Field, type Group } from '../layout/layout'
import { oneOf, wordsOf } from '../layout/names'
import type { Table } from '../store/table'
import type { Edit } from '../values/paths'
import type { RowRequest, Work } from './job'

/** After this many numbers in a row that a refinement rejects, the key is left to core. */
const MAX_REJECTED = 1000

const countsWithin = oneOf('id no number num line seq sequence position index rank version revision')

/** The whole numbers that a field allows, from 1 or else from its minimum. */
export interface Counting {
  readonly first: number
  readonly step: number
  readonly last: number
  readonly cast: (number: number) => unknown
}

export function countingOf({ types, range }: Outline, from = 1): Counting | undefined {
  if (!range || types.size > 1) return undefined
  const { min, max, step } = range
  const first = Math.ceil(Math.max(from, min) / step) * step
  const last = Math.min(max, Number.MAX_SAFE_INTEGER)
  return first <= last ? { first, step, last, cast: types.has('bigint') ? BigInt : Number } : undefined
}

const counted = new WeakMap<Table['maker'], (Field & Counting) | undefined>()

/** The field of the key that counts up: the whole key, or a line's number within its order. */
export function countedField({ layout, maker }: Table): (Field & Counting) | undefined {
  if (counted.has(maker)) return counted.get(maker)
  const key = layout.groups[0] as Group
  const field = key.findLast(({ path, outline }) => {
    const name = path[0] as string
    const isCounter = key.length === 1 || (countsWithin(wordsOf(name).at(-1)) && !/.id$/i.test(name))
    return (
      isCounter && countingOf(outline) && !referenceAt(layout, path) && !maker.hasGenerator(name, outline)
    )
  })
  counted.set(maker, field && { ...field, ...(countingOf(field.outline) as Counting) })
  return counted.get(maker)
}

/** The number that a new row's key starts with. If the row's own is taken, the lowest that is free. */
export function serialKey(work: Work, { table, row, position }: RowRequest): Edit | undefined {
  const field = countedField(table)
  if (!field) return undefined
  const { path, outline, first, step, last, cast } = field
  const key = table.layout.groups[0] as Group
  if (key.length > 1) return { path, value: cast(first) }

  const isFree = (number: number): boolean => table.isFree(key, table.markOf(key, [cast(number)]), row)
  const next = Math.max(first, (Math.floor(table.lastKey / step) + 1) * step)
  const scan = (from: number): number => {
    for (let number = from, rejected = 0; number <= last && rejected < MAX_REJECTED; number += step) {
      rejected = outline.accepts(cast(number)) ? 0 : rejected + 1
      if (rejected === 0 && isFree(number)) return number
    }
    return Infinity
  }
  let number = position === undefined ? scan(next) : first + step * position
  if (number > last || !outline.accepts(cast(number)) || !isFree(number)) {
    const cursors = work.cursorsOf(key)
    number = scan(cursors.get('serial') ?? first)
    cursors.set('serial', number)
  }
  return number === Infinity ? undefined : { path, value: cast(number) }
}
