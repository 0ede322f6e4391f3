// Chooses targets so that the references of a row which have a bond agree.
import type { Bond, Reference } from '../layout/layout'
import type { Spot } from '../layout/spots'
import type { Row } from '../store/table'
import type { Choice, Job, Work } from './job'

/** After this many fresh starts, agreeing gives way to `unique` and the refinements. */
export const AGREEING_ROUNDS = 30

/** Sets of spots in the order to choose in: the given, then always one that is bonded to an earlier one, if any is. */
export function inOrderOfChoice(sets: readonly Spot[][], isGiven: (set: Spot[]) => boolean): Spot[][] {
  const [given, rest]: [Spot[][], Spot[][]] = [[], []]
  for (const set of sets) (isGiven(set) ? given : rest).push(set)
  // A guess comes after what is certain, so as not to sway it.
  rest.sort(([a], [b]) => Number(a?.reference.isLoose) - Number(b?.reference.isLoose))
  if (!sets.some((set) => set.some(({ reference }) => reference.bonds.length > 0))) return [...given, ...rest]
  const referencesIn = (some: readonly Spot[][]): Set<Reference> =>
    new Set(some.flat().map((spot) => spot.reference))
  const done = referencesIn(given)
  // The narrower target goes first, since it always has a wider one: an order has products.
  const lateness = ({ bonds, isList }: Reference): number =>
    100 * Number(isList) + bonds.filter(({ isFromNarrower }) => isFromNarrower).length
  const waiting = [...referencesIn(rest)].sort((a, b) => lateness(a) - lateness(b))
  const turns = new Map<Reference, number>()
  while (waiting.length > 0) {
    const isNext = (reference: Reference): boolean =>
      reference.isList === waiting[0]?.isList && reference.bonds.some(({ other }) => done.has(other))
    const [next] = waiting.splice(Math.max(0, waiting.findIndex(isNext)), 1) as [Reference]
    done.add(next)
    turns.set(next, turns.size)
  }
  const turnOf = (set: readonly Spot[]): number =>
    Math.min(...set.map((spot) => turns.get(spot.reference) as number))
  return [...given, ...rest.sort((a, b) => turnOf(a) - turnOf(b))]
}

/** The rows that agree with the targets chosen so far, or with as many of them as can be. `undefined` if none binds. */
export function agreeingRows(
  job: Job,
  set: readonly Spot[],
  choices: readonly Choice[],
): readonly Row[] | undefined {
  if (job.round >= AGREEING_ROUNDS) return undefined
  let rows: readonly Row[] | undefined
  for (const spot of set) {
    for (const bond of spot.reference.bonds) {
      for (const { spot: other, target } of choices) {
        if (other.reference !== bond.other || target === job.row || !areRelated(spot, other)) continue
        const allowed = reached(job.work, bond, target)
        // A target that has no parent, or none yet, rules nothing out.
        if (allowed.size === 0 && !bond.steps.at(-1)?.isBack) continue
        const both = rows?.filter((row) => allowed.has(row))
        rows = both ? (both.length > 0 ? both : rows) : job.work.listOf(allowed)
      }
    }
  }
  return rows
}

/** Whether naming `row` leaves each reference that is bonded to this one something to agree with. */
export function leavesRoom({ work }: Job, reference: Reference, row: Row): boolean {
  return reference.bonds.every(({ other }) => {
    if (other.isCyclic || (other.isOptional && !other.isList)) return true
    return reached(work, other.bonds.find((bond) => bond.other === reference) as Bond, row).size > 0
  })
}

function areRelated(a: Spot, b: Spot): boolean {
  return (
    !a.reference.isList ||
    !b.reference.isList ||
    (a.holder !== undefined && a.holder.value === b.holder?.value)
  )
}

function reached(work: Work, bond: Bond, start: Row): ReadonlySet<Row> {
  const known = work.reached.get(bond) ?? new Map<Row, ReadonlySet<Row>>()
  let rows = known.get(start)
  if (rows) return rows
  rows = new Set([start])
  for (const { reference, isBack } of bond.steps) {
    const next: ReadonlySet<Row>[] = [...rows].map((row) =>
      isBack
        ? work.store.table(reference.from).holdersOf(reference, row)
        : new Set(row.content.links.flatMap((link) => (link.reference === reference ? [link.target] : []))),
    )
    rows = next.length === 1 ? (next[0] as ReadonlySet<Row>) : new Set(next.flatMap((each) => [...each]))
  }
  // Within a cycle the rows on the way are still being made.
  const isSettled =
    !bond.other.isCyclic && !bond.steps.some(({ reference }) => reference.from === bond.other.from)
  if (bond.steps.length > 1 && isSettled) work.reached.set(bond, known.set(start, rows))
  return rows
}
