import type { Made } from '@mocksmith/core/adapter'
import { refusal } from '../errors'
import { waysToEmpty } from '../layout/spots'
import { linksIn, targetOf } from '../rows/links'
import { withNewTotals } from '../rows/totals'
import type { Changes, Store } from '../store/store'
import type { Content, Link, Row, Table } from '../store/table'
import { edited, REMOVED, type Edit, type Plain } from '../values/paths'

/** All that deleting some rows changes: the rows that require them go too, and the others let go of them. */
export function cascade(store: Store, table: Table, rows: readonly Row[]): Changes {
  const changes: Changes = new Map()
  const gone = new Set<Row>()
  /** The rows that go, and whose holders have not been looked at yet. */
  const waiting = new Map<Row, Table>()
  /** The holders that may stay. Each is rewritten once for all that it has lost by then, not once for each loss. */
  const touched = new Map<Row, Table>()
  const change = (row: Row, table: Table, content: Content | undefined): void => {
    changes.set(row, { table, content })
    touched.delete(row)
    if (content) return
    gone.add(row)
    waiting.set(row, table)
  }

  for (const row of rows) change(row, table, undefined)
  while (waiting.size > 0) {
    for (const [target, { layout }] of waiting) {
      for (const reference of layout.incoming) {
        const holding = store.table(reference.from)
        for (const holder of holding.holdersOf(reference, target)) {
          if (gone.has(holder)) continue
          if (reference.from.restricts && !reference.isLoose) {
            const own = `row ${target.content.key} of "${layout.name}"`
            const whom = !rows.includes(target) ? `${own}, which would go too` : rows.length > 1 ? own : 'it'
            throw restricted(holder, holding, whom)
          }
          const isEssential =
            !reference.isList &&
            lostLinks(holder, gone).some((link) => waysOut(holding, holder, link).length === 0)
          if (isEssential) change(holder, holding, undefined)
          else touched.set(holder, holding)
        }
      }
    }
    waiting.clear()
    for (const [holder, holding] of touched) change(holder, holding, without(store, holding, holder, gone))
  }
  return changes
}

function restricted({ content }: Row, { layout }: Table, whom: string): Error {
  return refusal(
    'conflict',
    [],
    `Row ${content.key} of "${layout.name}" refers to ${whom}`,
    `Delete or change that row first: its table has onDelete: 'restrict'.`,
  )
}

/** The links that must be taken out of a row. A loose reference keeps its value, and only names nothing. */
function lostLinks({ content }: Row, gone: ReadonlySet<Row>): Link[] {
  return content.links.filter(({ reference, target }) => gone.has(target) && !reference.isLoose)
}

function waysOut({ layout }: Table, { content }: Row, { path }: Link): Edit[] {
  return layout.key.includes(path[0] as string) ? [] : waysToEmpty(layout.outline, content.input, path)
}

/** The row rid of some targets, losing as little as its schema allows. `undefined` if it cannot do without them. */
function without(store: Store, table: Table, row: Row, gone: ReadonlySet<Row>): Content | undefined {
  const { input, links } = row.content
  const ways = lostLinks(row, gone).map((link) => waysOut(table, row, link))
  const made = ways.length === 0 ? row.content : emptied(table, row, input, ways)
  if (!made) return undefined
  const holding = { store, table, row, input: made.input }
  const remaining = linksIn(holding, (spot) => {
    const target = targetOf(holding, spot, links)
    return target && gone.has(target) ? undefined : target
  })
  return table.contentOf(made.input as Plain, made.output, remaining, row.content)
}

/** Tries the first of each link's ways, then the second, until a valid row comes of it. */
function emptied(table: Table, row: Row, input: Plain, ways: readonly Edit[][]): Made | undefined {
  if (ways.some(({ length }) => length === 0)) return undefined
  for (let level = 0; ways.some(({ length }) => level < length); level++) {
    const edits = ways.map((each) => each[Math.min(level, each.length - 1)] as Edit)
    const next = edited(input, edits) as Plain
    const added = edits.some(({ value }) => value === REMOVED) ? withNewTotals(table, row, next) : undefined
    if (added) return added
    const { faults, output } = table.layout.outline.parse(next)
    if (!faults) return { input: next, output }
  }
  return undefined
}
