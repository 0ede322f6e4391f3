import { parentsFirst } from '@mocksmith/backend'
import type { Sheet } from '../sheets'

/** The references that a database can hold as foreign keys: those with a column to themselves. */
function foreignKeysOf({ references }: Sheet): Sheet['references'] {
  return references.filter(({ path, list, embedded }) => !list && !embedded && !path.includes('.'))
}

/** The tables in groups, parents first. A group has several tables only if their foreign keys form a cycle. */
export function insertionOrder(sheets: readonly Sheet[]): Sheet[][] {
  return parentsFirst(sheets, (child) =>
    sheets.filter(({ name }) => foreignKeysOf(child).some(({ table }) => table === name)),
  )
}

/** Whether a row of the group refers to one that would be inserted after it. */
export function refersAhead([sheet, ...others]: readonly Sheet[]): boolean {
  if (others.length > 0) return true
  if (!sheet?.rows) return false
  const paths = foreignKeysOf(sheet).flatMap(({ path, table }) => (table === sheet.name ? path : []))
  const inserted = new Set(['null', 'undefined'])
  return (sheet.rows as Record<string, unknown>[]).some((row) => {
    inserted.add(String(row[sheet.key[0] as string]))
    return paths.some((path) => !inserted.has(String(row[path])))
  })
}
