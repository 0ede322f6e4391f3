import { isContainer, isDate } from '../base/plain'
import type { Move, Problem } from './problem'
import { compare, inOrder, inSteps, scaleOf } from './quantities'
import type { Slot } from './slot'

const DRAWS_PER_REPEAT = 40

/** Moves that make one column of a list distinct, ordered, numbered, alternating, alike, or alike but for one. */
export function* arrangeColumn(problem: Problem, list: Slot, column: readonly Slot[]): Iterable<Move> {
  const first = column[0] as Slot
  yield withoutRepeats(problem, column)
  if (scaleOf(first.value) !== undefined) {
    yield* [
      sortedBy(problem, list, column, 1),
      sortedBy(problem, list, column, -1),
      inOrder(problem, column, 1),
      inSteps(problem, column, 0),
    ]
  }
  if (first.type === 'number')
    for (const start of [0, 1]) yield problem.setAll(column.map((slot, i) => [slot, start + i]))
  if (first.core.is('choice')) {
    const { values } = first.core.node
    for (const special of values.slice(0, 8)) {
      const others = values.filter((value) => value !== special)
      const chosen =
        column.find((slot) => slot.value === special && !problem.isFree(slot)) ??
        column.find((slot) => problem.isFree(slot))
      yield problem.setSome(
        column.map((slot, i) => [slot, slot === chosen ? special : others[i % others.length]]),
      )
    }
    const few = values.slice(0, 4)
    for (const turns of few.flatMap((a) => few.filter((b) => b !== a).map((b) => [a, b])))
      yield problem.setAll(column.map((slot, i) => [slot, turns[i % 2]]))
    if (list.core.is('array') && first.parent === list) yield problem.set(list, values)
  }
  const model = column.find((slot) => !problem.isFree(slot)) ?? first
  yield problem.setAll(column.map((slot) => [slot, model.value]))
  if (first.parent === list)
    yield problem.set(list, [...new Map(column.map(({ value }) => [identity(value), value])).values()])
}

function sortedBy(problem: Problem, list: Slot, column: readonly Slot[], direction: 1 | -1): Move {
  const items = list.children
  if (column.length !== items.length) return undefined
  const order = [...items.keys()].sort((a, b) => direction * compare(column[a]?.value, column[b]?.value))
  return problem.setAll(items.map((item, i) => [item, items[order[i] as number]?.value]))
}

/** Draws each repeated value again until it is new. Fixed values are counted first, as they cannot move. */
function withoutRepeats(problem: Problem, column: readonly Slot[]): Move {
  const seen = new Set(column.filter((slot) => !problem.isFree(slot)).map((slot) => identity(slot.value)))
  const changes: [Slot, unknown][] = []
  for (const slot of column.filter((each) => problem.isFree(each))) {
    const choices = slot.core.is('choice') ? slot.core.node.values : undefined
    let value =
      seen.has(slot.value) && choices
        ? (choices.find((choice) => !seen.has(choice)) ?? slot.value)
        : slot.value
    for (let i = 0; seen.has(identity(value)); i++) {
      if (choices || i > DRAWS_PER_REPEAT + 4 * column.length) return undefined
      value = problem.drawFor(slot, i > DRAWS_PER_REPEAT / 4)
    }
    seen.add(identity(value))
    changes.push([slot, value])
  }
  return problem.setAll(changes)
}

/** The same for equal values. */
function identity(value: unknown): unknown {
  if (isDate(value)) return value.getTime()
  if (!isContainer(value)) return value
  return JSON.stringify(value, (_, part) => (typeof part === 'bigint' ? `${part}n` : part))
}
