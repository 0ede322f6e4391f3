import { interleave, offer } from '../moves'
import { areAlike, fieldsOf, pairsOf, type Pair } from '../pairs'
import type { Move, Problem } from '../problem'
import { apart, byScale, compare, inOrder, inSteps, neighbours, scaleOf } from '../quantities'
import type { Slot } from '../slot'

const MAX_GAPS = 4
const MAX_GAP_PAIRS = 8

/** Makes fields equal, ordered, or a step apart, as `confirm` and `endDate` are. */
export function relateSiblings(problem: Problem): Iterable<Move> {
  const fields = fieldsOf(problem)
  const pairs = pairsOf(problem, fields)
  const families = [...new Set(fields.map((slot) => slot.parent as Slot))].map((parent) => parent.children)
  return interleave([
    ordered(problem, families, pairs),
    equal(problem, pairs),
    interleave(families.map((family) => flags(problem, family))),
  ])
}

function* equal(problem: Problem, pairs: readonly Pair[]): Iterable<Move> {
  const alike = new Map<Slot, Slot>()
  for (const [target, source] of pairs) {
    if (
      areAlike(target, source) &&
      !alike.has(target) &&
      !alike.has(source) &&
      ![...alike.values()].includes(target)
    )
      alike.set(target, source)
  }
  for (const [i, [target, source]] of pairs.entries()) {
    yield problem.set(target, source.value)
    if (i === 3 && alike.size > 1)
      yield problem.setSome([...alike].map(([copy, original]) => [copy, original.value]))
  }
}

function* ordered(
  problem: Problem,
  families: readonly (readonly Slot[])[],
  pairs: readonly Pair[],
): Iterable<Move> {
  const groups = families.flatMap(byScale).filter((group) => scaleOf(group[0]?.value) !== 'text')
  const comparable = pairs.filter(
    ([a, b]) => scaleOf(a.value) === scaleOf(b.value) && scaleOf(a.value) !== undefined,
  )
  const swaps = comparable.filter(([a, b]) => compare(a.value, b.value) < 0 || !problem.isFree(b))
  yield* interleave([
    swaps.slice(0, 3).map(([a, b]) =>
      problem.setAll([
        [a, b.value],
        [b, a.value],
      ]),
    ),
    wholeGroups(problem, groups),
    interleave(comparable.map(([target, source]) => beside(problem, target, source))),
    statedGaps(problem, comparable),
  ])
}

function* wholeGroups(problem: Problem, groups: readonly Slot[][]): Iterable<Move> {
  if (groups.length > 1)
    yield groups.flatMap((group) => inOrder(problem, group, 1) ?? inSteps(problem, group, 1) ?? [])
  for (const group of groups)
    yield* [
      inOrder(problem, group, 1),
      inSteps(problem, group, 0),
      inSteps(problem, group, 1),
      inOrder(problem, group, -1),
    ]
}

function* beside(problem: Problem, target: Slot, source: Slot): Iterable<Move> {
  yield* interleave([
    offer(problem, target, neighbours(source.value, 1)),
    offer(problem, target, neighbours(source.value, -1)),
  ])
  yield problem.setAll([
    [target, source.value],
    [source, target.value],
  ])
}

/** Puts one field as far from another as the check says: 90 days, 4 hours, 100 more. */
function* statedGaps(problem: Problem, pairs: readonly Pair[]): Iterable<Move> {
  for (const [target, source] of pairs.slice(0, MAX_GAP_PAIRS)) {
    for (const gap of problem.clues.numbers.filter((number) => number > 1).slice(0, MAX_GAPS))
      yield* offer(problem, target, [...apart(source.value, gap), ...apart(source.value, -gap)])
  }
}

/** All booleans true, exactly one, or none. */
function* flags(problem: Problem, family: readonly Slot[]): Iterable<Move> {
  const booleans = family.filter((slot) => slot.type === 'boolean')
  if (booleans.length < 2) return
  yield problem.setSome(booleans.map((slot) => [slot, true]))
  for (const chosen of [...problem.random.shuffle(booleans), undefined])
    yield problem.setSome(booleans.map((slot) => [slot, slot === chosen]))
}
