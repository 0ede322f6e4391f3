import { DAY } from '../../scalar/date'
import { interleave, offer, resized } from '../moves'
import type { Move, Problem } from '../problem'
import { columnsOf, roundings, scaleOf, shareOut, tidy, total } from '../quantities'
import type { Slot } from '../slot'

const MAX_NUMBERS = 12
const MAX_SIGNED = 5
const USUAL_TOTALS = [100, 1]

const isNumber = (slot: Slot): boolean => typeof slot.value === 'number'
const valuesOf = (slots: readonly Slot[]): number[] => slots.map((slot) => slot.value as number)

/** Makes a number the count, sum, difference or product of other fields, or makes them add up to it. */
export function arithmetic(problem: Problem): Iterable<Move> {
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
  const results = targets.map((target) => resultsFor(target, numbers, lists, fields))
  return interleave([
    interleave(
      targets.map((target, i) =>
        problem.isFree(target) ? offer(problem, target, results[i] as Iterable<number>) : [],
      ),
    ),
    fitParts(problem, targets, lists),
    allAtOnce(problem, targets, lists),
    inRatio(problem, numbers),
  ])
}

/** The sums of a list: of each number column, and of the products of two. */
function sumsOf(list: Slot): number[] {
  const columns = columnsOf(list)
    .filter((column) => column.every(isNumber))
    .map(valuesOf)
  const products = columns.flatMap((a, i) =>
    columns.slice(i + 1).map((b) => total(a.map((value, row) => value * (b[row] ?? 0)))),
  )
  return [...products, ...columns.map(total)]
}

function* resultsFor(
  target: Slot,
  numbers: readonly Slot[],
  lists: readonly Slot[],
  fields: readonly Slot[],
): Iterable<number> {
  const siblings = (target.parent as Slot).children.filter((slot) => slot !== target && isNumber(slot))
  const others = valuesOf([...new Set([...siblings, ...numbers])].filter((slot) => slot !== target))
  const near = valuesOf(siblings).slice(-MAX_SIGNED)
  const sums = lists.flatMap(sumsOf)

  yield* lists.map((list) => list.children.length)
  yield* [...sums, total(near)].flatMap(roundings)
  for (const [i, a] of others.entries()) {
    for (const b of others.slice(i + 1)) yield* [a * b, a + b, a - b].flatMap(roundings)
  }
  for (const start of [0, ...sums]) yield* signedSums(start, near).flatMap(roundings)
  yield* lists.flatMap((list) => [list.children.length - 1, 0])
  for (const a of others) {
    for (const b of others)
      yield* [
        a - b,
        a / b,
        Math.ceil(a / b),
        (a * b) / 100,
        a * (1 + b),
        a * (1 - b / 100),
        (a - 1) * b,
      ].flatMap(roundings)
  }
  for (const column of lists
    .flatMap(columnsOf)
    .filter((slots) => slots.every(isNumber))
    .map(valuesOf)) {
    yield* [Math.max(...column), Math.min(...column), total(column) / column.length]
  }
  yield* fields.flatMap((slot) => (typeof slot.value === 'string' ? [slot.value.length] : []))
  const times = fields
    .filter((slot) => ['date', 'iso'].includes(scaleOf(slot.value) ?? ''))
    .map((slot) => new Date(slot.value as string).getTime())
  for (const [i, from] of times.entries()) {
    for (const to of times.slice(i + 1))
      yield* [DAY, 60_000, 1000, 1].map((unit) => Math.round((to - from) / unit))
  }
}

/** `start` with each term added, subtracted or left out. Those with the fewest subtractions come first. */
function signedSums(start: number, terms: readonly number[]): number[] {
  let sums = [{ sum: start, oddity: 0 }]
  for (const term of terms) {
    sums = sums.flatMap(({ sum, oddity }) => [
      { sum: sum + term, oddity },
      { sum: sum - term, oddity: oddity + 1 },
      { sum, oddity: oddity + 1 },
    ])
  }
  return sums.sort((a, b) => a.oddity - b.oddity).map(({ sum }) => sum)
}

/** Changes the parts to suit the total, which is the only way when the total is fixed. */
function* fitParts(problem: Problem, targets: readonly Slot[], lists: readonly Slot[]): Iterable<Move> {
  const families = [...new Set(targets.map((slot) => slot.parent as Slot))].map((parent) =>
    parent.children.filter(isNumber),
  )
  const named = targets.filter(({ key }) => problem.clues.mentions(String(key)))
  const columns = lists.flatMap(columnsOf).filter((column) => column.every(isNumber))
  const groups = [...columns, ...families, named].filter((group) => group.length > 0)
  for (const sum of new Set([
    ...problem.clues.numbers.filter((value) => value >= 1).slice(0, 3),
    ...USUAL_TOTALS,
  ])) {
    for (const group of groups) yield* shareOut(problem, group, sum)
  }
  for (const target of targets.filter((slot) => !problem.isFree(slot))) {
    const value = target.value as number
    for (const list of lists) yield problem.set(list, resized(problem, list, value))
    for (const group of groups)
      yield* shareOut(
        problem,
        group.filter((slot) => slot !== target),
        value,
      )
    // Where the total is a sum of products, one factor takes it and the others become 1.
    for (const column of columns) {
      const factors = columns
        .filter((other) => other !== column && other[0]?.parent === column[0]?.parent)
        .flat()
      const ones = problem.setSome(factors.map((slot) => [slot, 1])) ?? []
      for (const move of shareOut(problem, column, value)) yield move && [...move, ...ones]
    }
  }
}

/** For several totals in one check: each takes one of the counts and sums. */
function* allAtOnce(problem: Problem, targets: readonly Slot[], lists: readonly Slot[]): Iterable<Move> {
  const results = lists.flatMap((list) => [list.children.length, ...sumsOf(list)])
  for (let i = 0; results.length > 1 && targets.length > 1 && i < 24; i++) {
    yield problem.setSome(targets.map((target) => [target, problem.random.pick(results)]))
  }
}

/** Puts two numbers in a ratio that the check states, such as 16:9. */
function* inRatio(problem: Problem, numbers: readonly Slot[]): Iterable<Move> {
  const terms = problem.clues.numbers.filter((term) => term > 0).slice(0, 4)
  for (const [a, b] of terms.flatMap((x) => terms.filter((y) => y !== x).map((y) => [x, y] as const))) {
    for (const [i, first] of numbers.entries()) {
      const second = numbers[i + 1]
      if (!second) continue
      const scales = [(first.value as number) / a, (second.value as number) / b]
      for (const scale of new Set([...scales.map(Math.ceil), ...scales])) {
        yield problem.setAll([
          [first, tidy(a * scale)],
          [second, tidy(b * scale)],
        ])
      }
    }
  }
}
