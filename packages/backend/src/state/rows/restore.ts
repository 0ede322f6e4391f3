import { isPlain, show } from '@mocksmith/core/adapter'
import { readSaved, type SavedTable } from '../../db/snapshot'
import { attempting, badOption } from '../../errors'
import { declared, exactly, STORED, withUndeclared } from '../../rows/exact'
import type { Store } from '../../store/store'
import type { Table } from '../../store/table'
import { isEmpty, type Plain } from '../../values/paths'
import { fromTagged } from '../../values/tagged'
import { expectPlainData } from '../../values/untrusted'
import { fromWire } from '../../values/wire'
import type { Catalog } from '../read/catalog'
import { entry } from '../read/memo'
import type { Resource } from '../read/resource'
import { parentTextIn } from './ownership'
import { declaredPart, fieldOf, keyTextIn, readShelfName, shelfName, type Scope } from './row'
import type { Shelves } from './shelves'
import { contentOf, NOTES, place } from './stock'

/** Fills empty shelves from a snapshot or a `db.json`. A shelf that was not saved is generated when it is needed. */
export function restore(shelves: Shelves, catalog: Catalog, data: unknown): Store {
  const resourceOf = (savedName: string): Resource | undefined =>
    savedName === NOTES ? undefined : catalog.named(readShelfName(savedName).table)
  const saved = readSaved(data, {
    tableFor: (name) => (name === NOTES || resourceOf(name) ? name : undefined),
    names: () => catalog.all().map(({ name }) => name),
  })
  for (const [name, table] of saved.tables) {
    const resource = resourceOf(name)
    const { scope } = readShelfName(name)
    if (resource) restoreRows(shelves, resource, scope, table)
    else
      for (const note of table.rows.filter(isPlain))
        place(shelves.stock.notes(), contentOf({ ...note }, String(note.name)))
  }
  shelves.store.clock = Math.max(shelves.store.clock, saved.clock ?? -Infinity)
  return shelves.store
}

function restoreRows(
  shelves: Shelves,
  resource: Resource,
  scope: Scope,
  { rows, isTagged, created, lastKey }: SavedTable,
): void {
  const { name, parents, depth } = resource
  const filled = new Map<string, Table>()
  const shelfAt = (at: Scope): Table =>
    entry(filled, shelfName(resource, at), () => shelves.stock.add(resource, at))
  if (scope.length === depth) shelfAt(scope)
  else if (scope.length > 0)
    throw badOption(
      `Cannot restore "${shelfName(resource, scope)}": the rows of "${name}" lie beneath ${depth} parents.`,
    )
  for (const [position, given] of rows.entries()) {
    attempting(
      () => `restore the row at index ${position} of "${shelfName(resource, scope)}"`,
      () => {
        if (!isPlain(given)) throw badOption(`A row must be an object, but is ${show(given)}.`)
        if (!isTagged) expectPlainData(given)
        const row = mended(
          shelves,
          resource,
          fromWire(isTagged ? fromTagged(given) : given, resource.record) as Plain,
          position,
        )
        // A db.json has one list for all parents.
        const at =
          scope.length === depth
            ? scope
            : parents.map((owner) => parentTextIn(row, owner) ?? lacks(owner.field))
        if (!resource.isSingle && isEmpty(fieldOf(row, resource.key.field))) lacks(resource.key.field)
        const [shelf, key] = [shelfAt(at), keyTextIn(resource, row)]
        if (shelf.find(key)) throw badOption(`An earlier row has the key ${show(key)} too.`)
        place(shelf, contentOf(row, key))
      },
    )
  }
  if (scope.length < depth) place(shelves.stock.notes(), contentOf({ name, is: 'cleared' }, name))
  for (const shelf of filled.values()) {
    shelf.nextIndex = Math.max(shelf.nextIndex, created)
    shelf.lastKey = Math.max(shelf.lastKey, lastKey)
  }
}

function lacks(field: string): never {
  throw badOption(`It has no "${field}".`)
}

/** A saved row, with the fields that its schema has gained since. It throws if the schema rejects what it has. */
function mended(
  { seeds: { drawer } }: Shelves,
  { record, name }: Resource,
  row: Plain,
  index: number,
): Plain {
  const own = declaredPart(row, record)
  if (record.accepts(own) || drawer.faultOf(record, name)) return row
  const { input } = drawer
    .makerOf(record, name)
    .row(index, exactly(declared(own, record), record), STORED)
    .draw()
  return { ...row, ...(withUndeclared(input, own, record) as Plain) }
}
