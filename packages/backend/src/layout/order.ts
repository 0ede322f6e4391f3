import { passedBy } from './bonds'
import { referenceAt, type Layout, type Reference } from './layout'

/** Tables that are built together: one table, or several that refer to each other. */
export type Batch = readonly Layout[]

/** The tables in batches, each after those that it refers to. Marks the references that lie on a cycle. */
export function inBatches(layouts: readonly Layout[]): Batch[] {
  const batches = parentsFirst(layouts, (layout) => [...targetsOf(layout, () => true), ...passedBy(layout)])
  for (const batch of batches)
    for (const reference of batch.flatMap(({ references }) => references))
      reference.isCyclic = !reference.isOwner && batch.includes(reference.to)
  return batches.map(withinCycle)
}

/**
 * Tables in groups, each after those that hold its parents. A group has several tables only if they form a
 * cycle. For authors of tools that insert rows.
 */
export function parentsFirst<T>(tables: readonly T[], parentsOf: (table: T) => readonly T[]): T[][] {
  const reach = new Map(tables.map((table) => [table, reachedFrom(table, parentsOf)]))
  const reaches = (a: T, b: T): boolean => reach.get(a)?.has(b) === true
  const groups: T[][] = []
  const placed = new Set<T>()
  const place = (table: T): void => {
    if (placed.has(table) || !reach.has(table)) return
    const group = tables.filter((other) => reaches(table, other) && reaches(other, table))
    for (const member of group) placed.add(member)
    for (const parent of group.flatMap((member) => parentsOf(member))) place(parent)
    groups.push(group)
  }
  tables.forEach(place)
  return groups
}

/** The table itself, and all its ancestors. */
function reachedFrom<T>(start: T, parentsOf: (table: T) => readonly T[]): Set<T> {
  const reached = new Set([start])
  for (const table of reached) for (const parent of parentsOf(table)) reached.add(parent)
  return reached
}

function targetsOf({ references }: Layout, follows: (reference: Reference) => boolean): Layout[] {
  return references.filter(follows).map(({ to }) => to)
}

/**
 * A table comes after those whose keys its own key is made of, then after those that it requires. The
 * names settle the rest, so that the order in which tables are written changes no data.
 */
function withinCycle(batch: Batch): Batch {
  const isKey = (reference: Reference): boolean =>
    reference.from.key.some((field) => referenceAt(reference.from, [field]) === reference)
  const needs = (layout: Layout, follows: (reference: Reference) => boolean): number =>
    reachedFrom(layout, (each) => targetsOf(each, (reference) => reference.isCyclic && follows(reference)))
      .size
  const compare = (a: Layout, b: Layout, follows: (reference: Reference) => boolean): number =>
    needs(a, follows) - needs(b, follows)
  return batch.toSorted(
    (a, b) =>
      compare(a, b, isKey) ||
      compare(a, b, ({ isOptional, isLoose }) => !isOptional && !isLoose) ||
      compare(a, b, ({ isLoose }) => !isLoose) ||
      (a.name < b.name ? -1 : 1),
  )
}
