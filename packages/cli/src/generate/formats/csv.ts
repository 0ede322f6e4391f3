import { toWire } from '@mocksmith/backend'
import { stringify } from 'csv-stringify/sync'
import type { GenerateFlags } from '../../arguments'
import { withColumns } from '../columns'
import type { Sheet } from '../sheets'
import type { Chunks } from '../write'

/** What a spreadsheet runs, in full-width forms too. Some skip leading space first. */
const FORMULA = /^(?:[\t\r]|\s*[=+\-@\uFF1D\uFF0B\uFF0D\uFF20])/
const PLAIN_NUMBER = /^[+-]?(?:\d+(?:[.,]\d+)*|\.\d+)(?:e[+-]?\d+)?$/i
const PHONE_NUMBER = /^\+(?:[ ().-]{0,3}\d){6,17}(?: ?(?:x|ext\.?) ?\d{1,6})?$/

export async function* csv(sheet: Sheet, flags: GenerateFlags): Chunks {
  const cell = (value: unknown): string | undefined => cellOf(value, flags.escapeFormulas)
  let isFirst = true
  for await (const [rows, columns] of withColumns(sheet, { flattens: true, case: flags.case })) {
    const records = rows.map((row) => columns.map(({ valueIn }) => cell(valueIn(row))))
    if (isFirst) records.unshift(columns.map(({ name }) => cell(name)))
    isFirst = false
    // Empty text is quoted, which tells it from no value. So is a lone empty cell, since readers skip a blank line.
    yield stringify(records, { quoted_match: /^$/, quoted_empty: columns.length === 1 || undefined })
  }
}

function cellOf(value: unknown, escapesFormulas: boolean): string | undefined {
  if (typeof value === 'string') return escapesFormulas && isFormula(value) ? `'${value}` : value
  if (typeof value === 'number' || typeof value === 'boolean') return String(value)
  const wire = toWire(value)
  if (wire === undefined || wire === null) return undefined
  return typeof wire === 'object' ? JSON.stringify(wire) : cellOf(wire, escapesFormulas)
}

function isFormula(text: string): boolean {
  return FORMULA.test(text) && !PLAIN_NUMBER.test(text) && !PHONE_NUMBER.test(text)
}
