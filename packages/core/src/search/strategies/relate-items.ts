import { isEqual } from '../../values/equal'
import { isContainer, isDate } from '../../values/plain'
import { interleave, resized } from '../moves'
import type { Move, Problem } from '../problem'
import { byScale, columnsOf, compare, inOrder, inSteps, scaleOf } from '../quantities'
import type { Slot } from '../slot'

const MAX_LISTS = 12
const MAX_WALK = 2000
const DRAWS_PER_REPEAT = 40
const SIZES = [1, 2, 3, 4, 5, 0, 6, 8, 10]

/** Makes the items of a list distinct, ordered, alike, numbered, closed in a ring, or of another number. */
export function relateItems(problem: Problem): Iterable<Move> {
  const lists = problem.all
    .filter((slot) => columnsOf(slot).length > 0 || slot.core.is('array'))
    .slice(0, MAX_LISTS)

  return interleave([
    acrossLists(problem),
    interleave(
      lists.flatMap((list) => [
        wholeList(problem, list),
        interleave(columnsOf(list).map((column) => oneColumn(problem, list, column))),
      ]),
    ),
  ])
}

/** Treats alike all the lists that come from one schema, such as the rows of a matrix. */
function* acrossLists(problem: Problem): Iterable<Move> {
  const cohorts = new Map<unknown, Slot[]>()
  const slots = [problem.root]
  for (let i = 0; i < slots.length && slots.length < MAX_WALK; i++) {
    const slot = slots[i] as Slot
    const { core } = slot
    if (core.is('array')) cohorts.set(core.node, [...(cohorts.get(core.node) ?? []), slot])
    if (!core.is('array') || core.inner.facts.edges.length > 0)
      slots.push(...slot.children.slice(0, MAX_WALK))
  }
  for (const lists of [...cohorts.values()].filter((cohort) => cohort.length > 1).reverse()) {
    const lengths = lists.map((list) => (list.value as unknown[] | undefined)?.length ?? 0)
    for (const size of new Set([Math.min(...lengths), lists.length])) {
      yield problem.setAll(lists.map((list) => [list, resized(problem, list, size)]))
    }
    const closed = lists.flatMap((list) => ring(problem, list) ?? [])
    if (closed.length > 0) yield closed
  }
}

function* wholeList(problem: Problem, list: Slot): Iterable<Move> {
  const items = list.children
  if (items.length > 1) {
    yield ring(problem, list)
    // Ranges that must not overlap: all their ends are dealt out in one rising order.
    for (const ends of byScale(items.flatMap((item) => item.children)))
      yield* [inOrder(problem, ends, 1), inSteps(problem, ends, 1)]
    yield problem.setAll(items.map((item, i) => [item, items.at(-1 - i)?.value]))
  }
  // One item is sorted, distinct and closed already, so it waits until the relations have had a turn.
  yield* Array.from<undefined>({ length: 6 })
  for (const size of SIZES) {
    const value = resized(problem, list, size)
    yield problem.set(list, value)
    if (size >= 4 && Array.isArray(value)) yield problem.set(list, [...value.slice(0, -1), value[0]])
  }
}

function ring(problem: Problem, { children }: Slot): Move {
  const [first, last] = [children[0], children.at(-1)]
  return first && last && (problem.set(last, first.value) ?? problem.set(first, last.value))
}

function* oneColumn(problem: Problem, list: Slot, column: readonly Slot[]): Iterable<Move> {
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
    if (list.core.is('array') && first.parent === list) yield problem.set(list, values)
  }
  const model = column.find((slot) => !problem.isFree(slot)) ?? first
  yield problem.setAll(column.map((slot) => [slot, model.value]))
  if (first.parent === list)
    yield problem.set(
      list,
      column
        .map((slot) => slot.value)
        .filter((value, i) => column.findIndex((slot) => isEqual(slot.value, value)) === i),
    )
}

function sortedBy(problem: Problem, list: Slot, column: readonly Slot[], direction: 1 | -1): Move {
  const items = list.children
  if (column.length !== items.length) return undefined
  const order = [...items.keys()].sort((a, b) => direction * compare(column[a]?.value, column[b]?.value))
  return problem.setAll(items.map((item, i) => [item, items[order[i] as number]?.value]))
}

/** Draws each repeated value again until it is new. Fixed values are counted first, as they cannot move. */
function withoutRepeats(problem: Problem, column: readonly Slot[]): Move {
  const identity = (value: unknown): unknown =>
    isDate(value)
      ? value.getTime()
      : isContainer(value)
        ? JSON.stringify(value, (_, part) => (typeof part === 'bigint' ? `${part}n` : part))
        : value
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
