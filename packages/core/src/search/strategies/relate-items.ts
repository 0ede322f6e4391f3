import { arrangeColumn } from '../columns'
import { interleave } from '../moves'
import type { Move, Problem } from '../problem'
import { byScale, columnsOf, inOrder, inSteps } from '../quantities'
import { resized } from '../resize'
import type { Slot } from '../slot'

const MAX_LISTS = 12
const MAX_WALK = 2000
const SIZES = [1, 2, 3, 4, 5, 0, 6, 8, 10]

/** Makes the items of a list distinct, ordered, alike, alternating, numbered, closed in a ring, or of another number. */
export function relateItems(problem: Problem): Iterable<Move> {
  const lists = problem.all
    .filter((slot) => columnsOf(slot).length > 0 || slot.core.is('array'))
    .slice(0, MAX_LISTS)

  return interleave([
    acrossLists(problem),
    interleave(
      lists.flatMap((list) => [
        wholeList(problem, list),
        interleave(columnsOf(list).map((column) => arrangeColumn(problem, list, column))),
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
    const others = [...cohorts.values()].flatMap((cohort) =>
      cohort.length === 1 ? [cohort[0]?.children.length ?? 0] : [],
    )
    for (const size of new Set([Math.min(...lengths), lists.length, ...others])) {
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
