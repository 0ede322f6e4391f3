import { MockError } from '@mocksmith/core'
import { totalsOf, type Made, type RowOptions } from '@mocksmith/core/adapter'
import type { Layout } from '../layout/layout'
import { oneOf, wordsOf } from '../layout/names'
import type { Row, Table } from '../store/table'
import { edited, type Edit, type Plain } from '../values/paths'
import { declared, exactly, withUndeclared } from './exact'
import type { Job } from './job'

const isSumWord = oneOf('total subtotal sum amount tax vat discount count due balance')
const ALWAYS = { probability: 1 }
const ADDING_UP: RowOptions = { optional: ALWAYS, nullable: ALWAYS, defaults: false, realistic: true }

/** A row that has lost an item, with its totals worked out again. `undefined` if no valid row comes of it. */
export function withNewTotals(table: Table, row: Row, next: Plain): Made | undefined {
  const { layout } = table
  const input = edited(next, totalsIn(layout, next, row.content.input)) as Plain
  const { faults, output } = layout.outline.parse(input)
  return faults ? withSumsRedrawn(table, row, next) : { input, output }
}

/** Without `realistic`: the edits that make a total add up from the prices that were copied into its lines. */
export function totalEdits({ table: { layout, maker }, isStated }: Job, input: Plain): Edit[] {
  const hasCopiedLines = layout.references.some(({ isList, copies }) => isList && copies.length > 0)
  return maker.isRealistic || !hasCopiedLines
    ? []
    : totalsIn(layout, input).filter(({ path }) => !isStated(path))
}

const isFixed = ({ route, groups }: Layout, field: unknown): boolean =>
  route.fields.has(field as string) || groups.flat().some(({ path }) => path[0] === field)

function totalsIn(layout: Layout, input: Plain, before?: Plain): Edit[] {
  return totalsOf(layout.schema, input, before).filter(({ path }) => !isFixed(layout, path[0])) as Edit[]
}

/** Where a refinement has a sum of its own in mind, core's search looks for it. */
function withSumsRedrawn({ layout, maker }: Table, row: Row, input: Plain): Made | undefined {
  const { outline } = layout
  const isSum = (field: string): boolean =>
    ['number', 'string', 'bigint'].includes(typeof input[field]) &&
    wordsOf(field).some(isSumWord) &&
    !isFixed(layout, field)
  const sums = Object.keys(input).filter(isSum)
  if (sums.length === 0) return undefined
  const overrides = exactly(declared(input, outline), outline) as Plain
  for (const field of sums) Reflect.deleteProperty(overrides, field)
  try {
    const made = maker.row(row.index, overrides, ADDING_UP).draw()
    return { ...made, input: withUndeclared(made.input, input, outline) }
  } catch (error) {
    if (error instanceof MockError) return undefined
    throw error
  }
}
