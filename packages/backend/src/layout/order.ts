import { referenceAt, type Layout, type Reference } from './layout'

/** Tables that are built together: one table, or several that refer to each other. */
export type Batch = readonly Layout[]

/** The tables in batches, each after those that it refers to. Marks the references that lie on a cycle. */
export function inBatches(layouts: readonly Layout[]): Batch[] {
  const reach = new Map(layouts.map((layout) => [layout, reachedFrom(layout, () => true)]))
  const reaches = (a: Layout, b: Layout): boolean => reach.get(a)?.has(b) === true
  for (const reference of layouts.flatMap(({ references }) => references))
    reference.isCyclic = !reference.isOwner && reaches(reference.to, reference.from)

  const batches: Batch[] = []
  const placed = new Set<Layout>()
  const place = (layout: Layout): void => {
    if (placed.has(layout)) return
    const batch = layouts.filter((other) => reaches(layout, other) && reaches(other, layout))
    for (const member of batch) placed.add(member)
    for (const { to } of batch.flatMap(({ references }) => references)) place(to)
    batches.push(withinCycle(batch))
  }
  layouts.forEach(place)
  return batches
}

/** The table itself, and all that the references which pass `follows` lead to. */
function reachedFrom(start: Layout, follows: (reference: Reference) => boolean): Set<Layout> {
  const reached = new Set([start])
  for (const { references } of reached) for (const { to } of references.filter(follows)) reached.add(to)
  return reached
}

/**
 * A table comes after those whose keys its own key is made of, then after those that it requires. The
 * names settle the rest, so that the order in which tables are written changes no data.
 */
function withinCycle(batch: Batch): Batch {
  const isKey = (reference: Reference): boolean =>
    reference.from.key.some((field) => referenceAt(reference.from, [field]) === reference)
  const needs = (layout: Layout, follows: (reference: Reference) => boolean): number =>
    reachedFrom(layout, (reference) => reference.isCyclic && follows(reference)).size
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
