import { isDate, type Outline } from '@mocksmith/core/adapter'
import { instantOf, writeInstant } from '../values/instants'
import { countingOf } from './serial'

/** A range of whole numbers beyond this is varied by chance instead of being gone through. */
const MAX_LISTED = 2_000_000
const DAY = 86_400_000

/** All the values that a field can hold. */
export interface Domain {
  readonly size: number
  readonly at: (index: number) => unknown
}

/** `undefined` where there are too many to go through. */
export function domainOf(outline: Outline): Domain | undefined {
  const { choices, range } = outline
  if (choices) return { size: choices.length, at: (i) => choices[i] }
  const counting =
    range?.isWhole && range.max - range.min <= MAX_LISTED ? countingOf(outline, -Infinity) : undefined
  if (!counting) return undefined
  const { first, step, last, cast } = counting
  return { size: Math.floor((last - first) / step) + 1, at: (i) => cast(first + step * i) }
}

/** Values like `value` that differ for each `number`, the most believable first: "Desk Lamp 2". */
export function variantsOf(value: unknown, outline: Outline, number: number): unknown[] {
  if (typeof value === 'number') return [value + number * (outline.range?.step ?? 1)]
  if (typeof value === 'bigint') return [value + BigInt(number * (outline.range?.step ?? 1))]
  const instant = isDate(value) || typeof value === 'string' ? instantOf(value) : undefined
  if (instant !== undefined) return [writeInstant(instant - number * DAY, outline, value, Math.floor)]
  if (typeof value !== 'string') return []
  const marks = /^[\p{Ll}\d_-]+$/u.test(value) ? ['-', ''] : [' ', '-', '']
  const at = value.indexOf('@')
  const variants =
    at > 0 ? [value.slice(0, at) + number + value.slice(at)] : marks.map((mark) => value + mark + number)
  return [...variants, value.slice(0, -String(number).length) + number]
}
