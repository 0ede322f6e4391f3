import { toWire } from '@mocksmith/backend'
import type { Sheet } from '../sheets'
import type { Chunks } from '../write'

/** An array of rows. `indent` is that of the line on which it opens. */
export async function* jsonArray(sheet: Sheet, indent = '', after = '\n'): Chunks {
  let separator = '['
  for await (const rows of sheet.batches()) {
    const items = JSON.stringify(rows.map(toWire), null, 2).slice('['.length, -'\n]'.length)
    yield separator + (indent ? items.replaceAll('\n', `\n${indent}`) : items)
    separator = ','
  }
  yield `${separator === '[' ? '[' : `\n${indent}`}]${after}`
}

/** An array for each table, as in json-server's db.json. */
export async function* jsonTables(sheets: readonly Sheet[]): Chunks {
  yield '{\n'
  for (const [i, sheet] of sheets.entries()) {
    yield `  ${JSON.stringify(sheet.name)}: `
    yield* jsonArray(sheet, '  ', i < sheets.length - 1 ? ',\n' : '\n')
  }
  yield '}\n'
}

export async function* ndjson(sheet: Sheet): Chunks {
  for await (const rows of sheet.batches())
    yield rows.map((row) => `${JSON.stringify(toWire(row) ?? null)}\n`).join('')
}
