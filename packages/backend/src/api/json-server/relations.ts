import type { Layout, Reference } from '../../layout/layout'
import { inflected, phraseOf } from '../../layout/names'
import { nounOfTable } from '../../layout/nouns'
import type { Store } from '../../store/store'
import type { Row } from '../../store/table'

/** The rows that `_embed`, `_expand` and `/users/1/orders` reach from a row. */
export interface Relation {
  readonly to: Layout
  readonly isList: boolean
  /** The references of `to` that name the row, where the related rows are its children. */
  readonly back: readonly Reference[]
  readonly rowsOf: (store: Store, row: Row) => Row[]
}

const known = new WeakMap<Layout, Map<string, Relation>>()

/** A table's relations by name: `buyer` and `user` for `buyerId`, `tags` for `tagIds`, `reviews` for its children. */
export function relationsOf(layout: Layout): ReadonlyMap<string, Relation> {
  let relations = known.get(layout)
  if (relations) return relations
  known.set(layout, (relations = new Map<string, Relation>()))
  // A guess takes no name from a reference that is certain, and adds no rows to its relation.
  addRelations(relations, layout, ({ isOwner, isLoose }) => !isOwner && !isLoose)
  addRelations(relations, layout, ({ isOwner }) => !isOwner)
  return relations
}

function addRelations(
  relations: Map<string, Relation>,
  layout: Layout,
  counts: (reference: Reference) => boolean,
): void {
  const add = (name: string, relation: Relation): unknown =>
    relations.has(name) || relations.set(name, relation)
  const references = layout.references.filter(counts)
  const own = references.filter(({ path, field }) => path === field)

  for (const reference of own) add(reference.name, targets([reference]))
  for (const from of new Set(layout.incoming.map((reference) => reference.from))) {
    const all = layout.incoming.filter((reference) => reference.from === from && counts(reference))
    const named = all.filter(({ name, isTree }) => isTree || phraseOf(name) === nounOfTable(layout))
    if (all.length > 0) add(from.name, children(named.length > 0 ? named : all))
    if (from === layout && named.length > 0) add('children', children(named))
  }
  for (const to of new Set(references.map((reference) => reference.to))) {
    const all = references.filter((reference) => reference.to === to)
    const single = all.find(({ isList }) => !isList)
    if (single) add(inflected(to.name, 'singular'), targets([single]))
    if (all.some(({ isList }) => isList)) add(to.name, targets(all.filter(({ isList }) => isList)))
  }
}

function targets(references: readonly Reference[]): Relation {
  const { to, isList } = references[0] as Reference
  const rowsOf = (_: Store, { content }: Row): Row[] => [
    ...new Set(
      content.links.filter(({ reference }) => references.includes(reference)).map(({ target }) => target),
    ),
  ]
  return { to, isList, back: [], rowsOf }
}

function children(back: readonly Reference[]): Relation {
  const { from } = back[0] as Reference
  const rowsOf = (store: Store, row: Row): Row[] =>
    [...new Set(back.flatMap((reference) => [...store.table(from).holdersOf(reference, row)]))].sort(
      (a, b) => a.index - b.index,
    )
  return { to: from, isList: true, back, rowsOf }
}
