import type { Sheet } from '../sheets'

/** The references that a database can hold as foreign keys: those with a column to themselves. */
function foreignKeysOf({ references }: Sheet): Sheet['references'] {
  return references.filter(({ path, list, embedded }) => !list && !embedded && !path.includes('.'))
}

/** The tables in groups, parents first. A group has several tables only if their foreign keys form a cycle. */
export function insertionOrder(sheets: readonly Sheet[]): Sheet[][] {
  const ancestors = new Map(sheets.map((sheet) => [sheet, ancestorsOf(sheet, sheets)]))
  const needs = (child: Sheet, parent: Sheet): boolean => ancestors.get(child)?.has(parent) ?? false
  const groups: Sheet[][] = []
  for (let waiting = [...sheets]; waiting.length > 0;) {
    const next = waiting.find((sheet) =>
      waiting.every((other) => !needs(sheet, other) || needs(other, sheet)),
    ) as Sheet
    const group = waiting.filter((sheet) => sheet === next || needs(next, sheet))
    groups.push(group)
    waiting = waiting.filter((sheet) => !group.includes(sheet))
  }
  return groups
}

function ancestorsOf(child: Sheet, sheets: readonly Sheet[]): Set<Sheet> {
  const found = new Set([child])
  for (const sheet of found) {
    const names = foreignKeysOf(sheet).map(({ table }) => table)
    for (const parent of sheets) if (names.includes(parent.name)) found.add(parent)
  }
  return found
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
