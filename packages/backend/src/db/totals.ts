import { MockError } from '@mocksmith/core'
import type { Made } from '@mocksmith/core/adapter'
import { oneOf, wordsOf } from '../layout/names'
import { declared, exactly, withUndeclared } from '../rows/exact'
import type { Row, Table } from '../store/table'
import type { Plain } from '../values/paths'

const isSumWord = oneOf('total subtotal sum amount tax vat discount count due balance')
const ALWAYS = { probability: 1 }

/**
 * A row that has lost an item, with its totals worked out again. A field counts as a total if core, asked
 * for it alone, arrives at the value that it had. `undefined` if there are none, or no valid row comes of it.
 */
export function withNewTotals({ layout, maker }: Table, row: Row, next: Plain): Made | undefined {
  const { outline, key, route, groups } = layout
  const before = row.content.input
  const isFixed = (field: string): boolean =>
    key.includes(field) || route.fields.has(field) || groups.flat().some(({ path }) => path[0] === field)
  const sums = Object.keys(next).filter(
    (field) =>
      ['number', 'string', 'bigint'].includes(typeof next[field]) &&
      wordsOf(field).some(isSumWord) &&
      !isFixed(field),
  )
  const drawn = (input: Plain, free: readonly string[]): Made | undefined => {
    const overrides = exactly(declared(input, outline), outline) as Plain
    for (const field of free) Reflect.deleteProperty(overrides, field)
    try {
      const made = maker
        .row(row.index, overrides, { optional: ALWAYS, nullable: ALWAYS, defaults: false })
        .draw()
      return { ...made, input: withUndeclared(made.input, input, outline) }
    } catch (error) {
      if (error instanceof MockError) return undefined
      throw error
    }
  }
  const totals = sums.filter(
    (field) => (drawn(before, [field])?.input as Plain | undefined)?.[field] === before[field],
  )
  const made = totals.length > 0 ? drawn(next, totals) : undefined
  return made ?? (sums.length > totals.length && !outline.accepts(next) ? drawn(next, sums) : undefined)
}
