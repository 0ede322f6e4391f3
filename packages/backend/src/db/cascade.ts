import type { Made } from '@mocksmith/core/adapter'
import { refusal } from '../errors'
import { spotsOf, waysToEmpty } from '../layout/spots'
import { targetOf } from '../rows/links'
import { withNewTotals } from '../rows/totals'
import type { Changes, Store } from '../store/store'
import type { Content, Link, Row, Table } from '../store/table'
import { edited, isEmpty, REMOVED, type Edit, type Plain } from '../values/paths'

/** All that deleting a row changes: the rows that require it go too, and the others let go of it. */
export function cascade(store: Store, table: Table, row: Row): Changes {
  const changes: Changes = new Map([[row, { table, content: undefined }]])
  const gone = new Map([[row, table]])
  for (const [target, { layout }] of gone) {
    for (const reference of layout.incoming) {
      const holding = store.table(reference.from)
      for (const holder of holding.holdersOf(reference, target)) {
        if (gone.has(holder)) continue
        if (reference.from.restricts) {
          const whom =
            target === row ? 'it' : `row ${target.content.key} of "${layout.name}", which would go too`
          const reason = `Row ${holder.content.key} of "${reference.from.name}" refers to ${whom}`
          throw refusal(
            'conflict',
            [],
            reason,
            `Delete or change that row first: its table has onDelete: 'restrict'.`,
          )
        }
        const content = without(store, holding, holder, (link) => gone.has(link.target))
        changes.set(holder, { table: holding, content })
        if (!content) gone.set(holder, holding)
      }
    }
  }
  return changes
}

/** The row rid of some links, losing as little as its schema allows. `undefined` if it cannot do without them. */
function without(store: Store, table: Table, row: Row, isLost: (link: Link) => boolean): Content | undefined {
  const { layout } = table
  const { input, links } = row.content
  const lost = links.filter(isLost)
  if (lost.some(({ path }) => layout.key.includes(path[0] as string))) return undefined
  const ways = lost.map(({ path }) => waysToEmpty(layout.outline, input, path))
  if (ways.some(({ length }) => length === 0)) return undefined

  for (let level = 0; ways.some(({ length }) => level < length); level++) {
    const edits = ways.map((each) => each[Math.min(level, each.length - 1)] as Edit)
    const next = edited(input, edits) as Plain
    const { faults, output } = layout.outline.parse(next)
    const hasLostItem = edits.some(({ value }) => value === REMOVED)
    const made: Made | undefined =
      (hasLostItem ? withNewTotals(table, row, next) : undefined) ??
      (faults ? undefined : { input: next, output })
    if (!made) continue
    const holding = { store, table, row, input: made.input }
    const kept = links.filter((link) => !isLost(link))
    const remaining = spotsOf(layout, made.input)
      .filter(({ value }) => !isEmpty(value))
      .map((spot) => ({
        reference: spot.reference,
        path: spot.path,
        target: targetOf(holding, spot, kept) as Row,
      }))
    return table.contentOf(made.input as Plain, made.output, remaining)
  }
  return undefined
}
