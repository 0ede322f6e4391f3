import type { Changes } from '../../store/store'
import { Resource } from '../read/resource'
import type { Planned } from './create'
import { noteName, type Scope } from './row'
import { Shelves, type Found } from './shelves'

/** Deletes a row, and the rows beneath it. What only refers to it stays. */
export function planDelete(shelves: Shelves, found: Found, changes: Changes = new Map()): Planned {
  const { resource, scope, shelf, row } = found
  const before = shelves.rowIn(found)
  changes.set(row, { table: shelf, content: undefined })
  if (resource.isOpen) shelves.setNote(changes, noteName(resource, scope, row.content.key), 'deleted')
  deleteBeneath(
    shelves,
    resource,
    changes,
    (own, i) => own[i] === row.content.key && scope.every((text, n) => n >= i || text === own[n]),
  )
  return { changes, row: before }
}

export function planClear(shelves: Shelves, resource: Resource): Changes {
  const changes: Changes = new Map()
  for (const scope of resource.depth === 0 ? [[]] : shelves.stock.scopes(resource, [])) {
    const table = shelves.open(resource, scope)
    for (const row of table.rows) changes.set(row, { table, content: undefined })
  }
  deleteBeneath(shelves, resource, changes, () => true)
  shelves.setNote(changes, resource.name, 'cleared')
  return changes
}

function deleteBeneath(
  shelves: Shelves,
  parent: Resource,
  changes: Changes,
  isIt: (scope: Scope, position: number) => boolean,
): void {
  for (const child of shelves.stock.tableNames.flatMap((name) => parent.catalog.named(name) ?? [])) {
    const position = child.parentTables.indexOf(parent)
    for (const scope of position < 0
      ? []
      : shelves.stock.scopes(child, []).filter((each) => isIt(each, position))) {
      const table = shelves.open(child, scope)
      for (const row of table.rows) changes.set(row, { table, content: undefined })
    }
  }
}
