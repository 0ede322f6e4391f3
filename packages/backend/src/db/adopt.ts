import type { Spot } from '../layout/spots'
import { keyIn, linksIn, targetOf } from '../rows/links'
import type { Changes, Store } from '../store/store'
import type { Content, Row, Table } from '../store/table'

/** Adds to `changes` the rows whose loose references held the key of `row` before it did. */
export function adopt(store: Store, changes: Changes, { layout }: Table, row: Row, { key }: Content): void {
  // A chain of embedded parents that became a loop would have no end.
  for (const reference of layout.incoming.filter(({ isTree, isEmbedded }) => !isTree || !isEmbedded)) {
    const table = store.table(reference.from)
    for (const holder of table.straysOf(reference, key)) {
      if (holder === row) continue
      const content = changes.get(holder)?.content ?? holder.content
      const holding = { store, table, row: holder, input: content.input }
      const isIt = (spot: Spot): boolean => spot.reference.to === layout && keyIn(holding, spot) === key
      const links = linksIn(holding, (spot) => (isIt(spot) ? row : targetOf(holding, spot, content.links)))
      changes.set(holder, { table, content: { ...content, ...links } })
    }
  }
}
