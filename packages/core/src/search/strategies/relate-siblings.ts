import { interleave, offer } from '../moves'
import type { Move, Problem } from '../problem'
import { byScale, compare, inOrder, inSteps, neighbours, scaleOf } from '../quantities'
import type { Slot } from '../slot'

type Pair = readonly [target: Slot, source: Slot]

const MAX_SLOTS = 40

/** Makes fields equal, ordered, a step apart, or built from each other, as `confirm` and `endDate` are. */
export function relateSiblings(problem: Problem): Iterable<Move> {
  const fields = problem.all
    .filter((slot) => slot.parent && !slot.parent.core.is('array') && !slot.isEmpty)
    .slice(0, MAX_SLOTS)
  const pairs = pairsOf(problem, fields)
  const families = [...new Set(fields.map((slot) => slot.parent as Slot))].map((parent) => parent.children)
  return interleave([
    ordered(problem, families, pairs),
    equal(problem, pairs),
    interleave(families.map((family) => flags(problem, family))),
    composed(problem, pairs),
  ])
}

const wordsOf = ({ path }: Slot): string[] =>
  path.flatMap(
    (key) =>
      String(key)
        .toLowerCase()
        .match(/[a-z]{3,}/g) ?? [],
  )

/** Whether one key holds a good part of the other, as `confirmPassword` and `newPassword` do. */
function areAlike(a: Slot, b: Slot): boolean {
  const parts = (slot: Slot): string[] =>
    String(slot.key)
      .split(/(?=[A-Z])|[^A-Za-z]+/)
      .map((word) => word.toLowerCase())
  return parts(a).some((word) => word.length > 2 && wordsOf(b).some((other) => other.includes(word)))
}

/** Free slots, each with another of its type. Those that are named, alike or side by side come first. */
function pairsOf(problem: Problem, fields: readonly Slot[]): Pair[] {
  const distance = ([target, source]: Pair): number => {
    const siblings = target.parent === source.parent ? (target.parent as Slot).children : undefined
    const gap = siblings ? siblings.indexOf(target) - siblings.indexOf(source) : 4
    const lateness = Math.min(4, fields.indexOf(target), fields.indexOf(source) + 1)
    return (gap < 0 ? 1.5 - gap : gap) + lateness + (areAlike(target, source) ? 0 : 4)
  }
  const pairs = fields
    .filter((target) => problem.isFree(target))
    .flatMap((target) =>
      fields
        .filter((source) => source !== target && source.type === target.type)
        .map((source): Pair => [target, source]),
    )
  return pairs
    .map((pair) => ({ pair, distance: distance(pair) }))
    .sort((a, b) => a.distance - b.distance)
    .map(({ pair }) => pair)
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

/** All booleans true, exactly one, or none. */
function* flags(problem: Problem, family: readonly Slot[]): Iterable<Move> {
  const booleans = family.filter((slot) => slot.type === 'boolean')
  if (booleans.length < 2) return
  yield problem.setSome(booleans.map((slot) => [slot, true]))
  for (const chosen of [...problem.random.shuffle(booleans), undefined])
    yield problem.setSome(booleans.map((slot) => [slot, slot === chosen]))
}

/** Text made from other text: a slug, a full name, an address at a domain. */
function* composed(problem: Problem, pairs: readonly Pair[]): Iterable<Move> {
  for (const [target, source] of pairs) {
    if (!target.core.is('string') || typeof source.value !== 'string') continue
    const [own, other] = [target.value as string, source.value]
    const siblings = (source.parent as Slot).children
    const next = siblings[siblings.indexOf(source) + 1]
    const lower = other.toLowerCase()
    yield* offer(problem, target, [
      lower.replace(/\s+/g, '-'),
      lower.replace(/[^a-z\d]+/g, '-').replace(/^-|-$/g, ''),
      ...(next !== target && typeof next?.value === 'string' ? [`${other} ${next.value}`] : []),
      ...(own.includes('@') ? [own.replace(/@.*/, () => `@${other}`)] : []),
      other + own,
      own + other,
      other + own.slice(other.length),
      `${own}.${other}`,
      other.toUpperCase(),
    ])
  }
}
