import { isDate } from '../base/plain'
import { DAY, YEAR } from '../generate/date'
import type { Move, Problem } from './problem'
import type { Slot } from './slot'

const ISO_DATE = /^\d{4}-\d\d-\d\d(?:T|$)/
const CLOCK_TIME = /^\d\d:\d\d/
const HOUR = DAY / 24
/** A longer gap between two dates comes of reading its number in the wrong unit. */
const GAP_IN_YEARS = { usual: 25, most: 120 }
const STEPS = [HOUR, DAY, 7 * DAY, HOUR / 2, 2 * DAY, 30 * DAY, 365 * DAY]

/** What a value can be compared with, or `undefined` if it has no order. */
export function scaleOf(value: unknown): string | undefined {
  if (typeof value === 'string')
    return ISO_DATE.test(value) ? 'iso' : CLOCK_TIME.test(value) ? 'clock' : 'text'
  if (typeof value === 'number' || typeof value === 'bigint') return typeof value
  return isDate(value) ? 'date' : undefined
}

/** For values of one scale. */
export function compare(a: unknown, b: unknown): number {
  return (a as number) < (b as number) ? -1 : (a as number) > (b as number) ? 1 : 0
}

/** Values a little after (`direction` 1) or before (-1) a value, written in the same way. */
export function neighbours(value: unknown, direction: 1 | -1): unknown[] {
  if (typeof value === 'number')
    return [value + direction, value + 10 * direction, value * 2 ** direction].map(tidy)
  if (typeof value === 'bigint') return [value + BigInt(direction)]
  return STEPS.flatMap((step) => later(value, step * direction))
}

/** The values that lie `gap` from a value: for a time, in each usual unit, and then a day further. */
export function apart(value: unknown, gap: number): unknown[] {
  if (typeof value === 'number') return [value + gap, value * Math.abs(gap) ** Math.sign(gap)].map(tidy)
  const exact = [DAY, HOUR, HOUR / 60, 1000, 1].map((unit) => gap * unit)
  const steps = [...exact, ...exact.map((step) => step + Math.sign(step) * DAY)]
  const within = (from: number, to: number): number[] =>
    steps.filter((step) => Math.abs(step) > from * YEAR && Math.abs(step) <= to * YEAR)
  return [...within(0, GAP_IN_YEARS.usual), ...within(GAP_IN_YEARS.usual, GAP_IN_YEARS.most)].flatMap(
    (step) => later(value, step),
  )
}

/** A date, timestamp or time of day moved on and written as it was, if that changes it. */
function later(value: unknown, milliseconds: number): unknown[] {
  if (isDate(value)) return [new Date(value.getTime() + milliseconds)]
  const scale = scaleOf(value)
  if (typeof value !== 'string' || scale === 'text') return []
  // Only the wall-clock part is moved, so precision and zone stay as they were written.
  const day = scale === 'clock' ? '2000-01-01T' : ''
  const clock = (day + value).slice(0, 16)
  const moved = new Date(Date.parse(clock.length === 16 ? `${clock}Z` : clock) + milliseconds)
  if (Number.isNaN(moved.getTime())) return []
  const text = moved.toISOString().slice(day.length, clock.length) + value.slice(clock.length - day.length)
  return text === value ? [] : [text]
}

/** Rounds off the noise of float arithmetic. */
export function tidy(value: number): number {
  return Number(value.toPrecision(12))
}

export function total(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0)
}

/** A result as code would compute it: exactly, tidied, or rounded to cents. */
export function roundings(value: number): number[] {
  return [...new Set([tidy(value), value, Math.round(value * 100) / 100])]
}

/** Moves that make number slots add up to `target`. Fixed slots keep their share. */
export function* shareOut(problem: Problem, slots: readonly Slot[], target: number): Iterable<Move> {
  const free = slots.filter((slot) => problem.isFree(slot))
  const rest =
    target - total(slots.filter((slot) => !problem.isFree(slot)).map((slot) => slot.value as number))
  const values = free.map((slot) => slot.value as number)
  // Which one takes up the slack is up to the seed, so that such mocks vary.
  const taker = problem.random.below(free.length)
  const dealt = (shares: readonly number[]): Move => {
    const slack = tidy(rest - total(shares) + (shares[taker] ?? 0))
    const hasTurned = slack * rest < 0 || (slack === 0 && rest !== 0)
    return hasTurned
      ? undefined
      : problem.setAll(free.map((slot, i) => [slot, i === taker ? slack : shares[i]]))
  }
  yield dealt(values)
  const drawn = total(values.map(Math.abs)) || 1
  for (const weights of [values.map((value) => Math.abs(value) / drawn), values.map(() => 1 / free.length)]) {
    // Binary fractions add up exactly, where hundredths may not.
    for (const unit of [1, 0.01, 1 / 16, 1 / 1024]) {
      const shares = weights.map((weight) => tidy(Math.floor((rest * weight) / unit) * unit))
      if (unit < 0.01 || rest === 0 || !shares.includes(0)) yield dealt(shares)
    }
  }
  yield problem.setAll(free.map((slot, i) => [slot, i === taker ? tidy(rest) : 0]))
}

/** A move that deals the slots' values out again, in rising or falling order. */
export function inOrder(problem: Problem, slots: readonly Slot[], direction: 1 | -1): Move {
  const values = slots.map((slot) => slot.value).sort((a, b) => direction * compare(a, b))
  return problem.setAll(slots.map((slot, i) => [slot, values[i]]))
}

/** A move that makes each slot a step after the one before, starting from one that is fixed if any is. */
export function inSteps(problem: Problem, slots: readonly Slot[], step: number): Move {
  const anchor = Math.max(
    0,
    slots.findIndex((slot) => !problem.isFree(slot)),
  )
  const values = slots.map((slot) => slot.value)
  const next = (value: unknown, direction: 1 | -1): unknown =>
    neighbours(value, direction)[step] ?? neighbours(value, direction)[0] ?? value
  for (let i = anchor + 1; i < slots.length; i++)
    if (problem.isFree(slots[i] as Slot)) values[i] = next(values[i - 1], 1)
  for (let i = anchor - 1; i >= 0; i--) values[i] = next(values[i + 1], -1)
  return problem.setAll(slots.map((slot, i) => [slot, values[i]]))
}

/** The groups of two or more slots whose values can be compared with each other. */
export function byScale(slots: readonly Slot[]): Slot[][] {
  const groups = new Map<string, Slot[]>()
  for (const slot of slots) {
    const scale = scaleOf(slot.value)
    if (scale === undefined || (slot.core.is('choice') && scale === 'text')) continue
    if (!groups.has(scale)) groups.set(scale, [])
    groups.get(scale)?.push(slot)
  }
  return [...groups.values()].filter((group) => group.length > 1)
}

const knownColumns = new WeakMap<Slot, Slot[][]>()

/** The same place in each item of a list: the items themselves, or one field of each. */
export function columnsOf(list: Slot): Slot[][] {
  const columns = knownColumns.get(list) ?? findColumns(list)
  knownColumns.set(list, columns)
  return columns
}

function findColumns(list: Slot): Slot[][] {
  const isList = list.core.is('array') || list.core.is('record') || list.core.is('tuple')
  if (!isList || list.children.length === 0) return []
  const columns = [[...list.children]]
  for (let i = 0; i < columns.length && columns.length < 40; i++) {
    const column = columns[i] as Slot[]
    const first = column[0] as Slot
    if (!first.core.is('object') && !first.core.is('tuple')) continue
    for (const { key } of first.children) columns.push(column.flatMap((item) => item.child(key) ?? []))
  }
  return columns
}
