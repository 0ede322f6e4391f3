import { DAY } from '../../generate/date'
import { figuresOf, isNumber } from '../figures'
import { interleave, offer } from '../moves'
import type { Move, Problem } from '../problem'
import { columnsOf, roundings, scaleOf, total } from '../quantities'
import type { Slot } from '../slot'

const MAX_SIGNED = 5

const valuesOf = (slots: readonly Slot[]): number[] => slots.map((slot) => slot.value as number)

/** Makes a number the count, sum, difference or product of other fields. */
export function arithmetic(problem: Problem): Iterable<Move> {
  const { fields, numbers, lists, targets } = figuresOf(problem)
  const results = targets.map((target) => resultsFor(target, numbers, lists, fields))
  return interleave([
    interleave(
      targets.map((target, i) =>
        problem.isFree(target) ? offer(problem, target, results[i] as Iterable<number>) : [],
      ),
    ),
    allAtOnce(problem, targets, lists),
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
        a * (1 + b / 100),
        a * (1 - b / 100),
        a * (1 - b),
        (a - 1) * b,
      ].flatMap(roundings)
  }
  for (const column of lists
    .flatMap(columnsOf)
    .filter((slots) => slots.every(isNumber))
    .map(valuesOf)) {
    yield* [
      column.reduce((a, b) => Math.max(a, b)),
      column.reduce((a, b) => Math.min(a, b)),
      total(column) / column.length,
    ]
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

/** For several totals in one check: each takes one of the counts and sums. */
function* allAtOnce(problem: Problem, targets: readonly Slot[], lists: readonly Slot[]): Iterable<Move> {
  const results = lists.flatMap((list) => [list.children.length, ...sumsOf(list)])
  for (let i = 0; results.length > 1 && targets.length > 1 && i < 24; i++) {
    yield problem.setSome(targets.map((target) => [target, problem.random.pick(results)]))
  }
}
