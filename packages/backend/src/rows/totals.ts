import { MockError } from '@mocksmith/core'
import type { Made, RowOptions } from '@mocksmith/core/adapter'
import type { Layout } from '../layout/layout'
import { oneOf, wordsOf } from '../layout/names'
import type { Row, Table } from '../store/table'
import type { Edit, Plain } from '../values/paths'
import { declared, exactly, withUndeclared } from './exact'
import type { Job } from './job'

const isSumWord = oneOf('total subtotal sum amount tax vat discount count due balance')
const ALWAYS = { probability: 1 }
/** Core adds up a total that has no subtotal beside it only with `realistic`. */
const ADDING_UP: RowOptions = { optional: ALWAYS, nullable: ALWAYS, defaults: false, realistic: true }

/**
 * A row that has lost an item, with its totals worked out again. A field counts as a total if core, asked
 * for it alone, arrives at the value that it had. `undefined` if there are none, or no valid row comes of it.
 */
export function withNewTotals(table: Table, row: Row, next: Plain): Made | undefined {
  const before = row.content.input
  const sums = sumsIn(table.layout, next)
  const totals = sums.filter(
    (field) => (redrawn(table, row, before, [field])?.input as Plain | undefined)?.[field] === before[field],
  )
  const made = totals.length > 0 ? redrawn(table, row, next, totals) : undefined
  const isStuck = !made && sums.length > totals.length && !table.layout.outline.accepts(next)
  return isStuck ? redrawn(table, row, next, sums) : made
}

/** Without `realistic`: the edits that make a total add up from the prices that were copied into its lines. */
export function totalEdits({ table, row, isStated }: Job, input: Plain): Edit[] {
  const { layout, maker } = table
  if (maker.isRealistic || !layout.references.some(({ isList, copies }) => isList && copies.length > 0))
    return []
  const totals = sumsIn(layout, input).filter(
    (field) => wordsOf(field).includes('total') && !isStated([field]),
  )
  const added =
    totals.length > 0 ? (redrawn(table, row, input, totals)?.input as Plain | undefined) : undefined
  return totals.flatMap((field) =>
    added && added[field] !== input[field] ? [{ path: [field], value: added[field] }] : [],
  )
}

function sumsIn({ route, groups }: Layout, input: Plain): string[] {
  const isFixed = (field: string): boolean =>
    route.fields.has(field) || groups.flat().some(({ path }) => path[0] === field)
  return Object.keys(input).filter(
    (field) =>
      ['number', 'string', 'bigint'].includes(typeof input[field]) &&
      wordsOf(field).some(isSumWord) &&
      !isFixed(field),
  )
}

/** The row with only the `free` fields left to core. */
function redrawn(
  { layout: { outline }, maker }: Table,
  row: Row,
  input: Plain,
  free: readonly string[],
): Made | undefined {
  const overrides = exactly(declared(input, outline), outline) as Plain
  for (const field of free) Reflect.deleteProperty(overrides, field)
  try {
    const made = maker.row(row.index, overrides, ADDING_UP).draw()
    return { ...made, input: withUndeclared(made.input, input, outline) }
  } catch (error) {
    if (error instanceof MockError) return undefined
    throw error
  }
}
