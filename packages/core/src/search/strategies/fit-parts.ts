import { figuresOf, isNumber } from '../figures'
import { interleave } from '../moves'
import type { Move, Problem } from '../problem'
import { columnsOf, shareOut, tidy } from '../quantities'
import { resized } from '../resize'
import type { Slot } from '../slot'

const USUAL_TOTALS = [100, 1]

/** Changes the parts to suit a total or a ratio, which is the only way when that is fixed. */
export function fitParts(problem: Problem): Iterable<Move> {
  const { numbers, lists, targets } = figuresOf(problem)
  if (numbers.length + lists.length === 0) return []
  return interleave([toTotals(problem, targets, lists), inRatio(problem, numbers)])
}

function* toTotals(problem: Problem, targets: readonly Slot[], lists: readonly Slot[]): Iterable<Move> {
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
  for (const target of targets.toSorted((a, b) => Number(problem.isFree(a)) - Number(problem.isFree(b)))) {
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
