import { isPlain, show } from '@mocksmith/core/adapter'
import { merged } from '../../db/merge'
import { badOption, refusal } from '../../errors'
import { STORED } from '../../rows/exact'
import type { Changes } from '../../store/store'
import { newRow } from '../../store/table'
import { clone } from '../../values/clone'
import type { Plain } from '../../values/paths'
import type { Owner } from '../read/owners'
import type { Resource } from '../read/resource'
import { stepsFrom } from '../read/tree'
import { isIdName } from '../read/words'
import { overlaid } from '../values/fit'
import type { Planned } from './create'
import { withWrittenLists } from './current'
import { isSaidIn, withTargets } from './linking'
import { namedTarget } from './named-target'
import { parentFields } from './ownership'
import { declaredPart, fieldOf, keyTextIn, noteName, pick, withHidden, withKey, type Scope } from './row'
import { sentParts, type Sent } from './sent'
import type { Found, Shelves } from './shelves'
import { statedParts } from './stated'
import { contentOf } from './stock'
import { stamped } from './times'

/** Lays what a client sent over a row, as far as the record takes it. */
export function planUpdate(shelves: Shelves, found: Found, sent: Sent): Planned {
  const { resource, row } = found
  const { record, name, key, parents } = resource
  const before = shelves.rowIn(found)
  const given = sentParts(resource, sent)
  const isFixed = (field: string): boolean =>
    field === key.field || parents.some((owner) => owner.field === field && !given.own[field])
  const patch = pick(given.own, (field) => resource.isSingle || !isFixed(field))
  const wanted = overlaid(declaredPart(before, record), patch)
  const own = shelves.seeds.drawer.complete(record, { name, index: row.index, wanted, source: record })
  const after = { ...undeclaredPart(resource, before), ...given.others, ...(own as Plain) }
  // A name may change, and an id may not.
  const renamed =
    given.key !== undefined && !isIdName(key.field) && key.source !== 'hidden' ? given.key : undefined
  const kept = renamed ?? fieldOf(before, key.field)
  return finished(
    shelves,
    found,
    resource.isSingle ? after : withKey(resource, after, kept),
    pick(sent.value, (field) => !isFixed(field)),
  )
}

/** Lays the user's patch over a row, or throws. */
export function planPatch(shelves: Shelves, found: Found, patch: unknown): Planned {
  if (!isPlain(patch) && typeof patch !== 'function')
    throw badOption(`The patch must be an object of the fields to change, but is ${show(patch)}.`)
  const { resource, row } = found
  const { record, name, key } = resource
  const before = shelves.rowIn(found)
  const stated = statedParts(resource, patch)
  const lay = (fields: unknown): unknown => merged(declaredPart(before, record), fields, record)
  const overrides = typeof patch === 'function' ? (context: unknown) => lay(patch(context)) : lay(stated.own)
  const { input } = shelves.seeds.drawer.makerOf(record, name).row(row.index, overrides, STORED).draw()
  const after = withHidden(
    { ...undeclaredPart(resource, before), ...stated.others, ...(clone(input) as Plain) },
    stated.hidden,
  )
  if (isIdName(key.field) && keyTextIn(resource, after) !== row.content.key)
    throw refusal(
      'invalid',
      [key.field],
      "A row's id cannot change",
      'Create a new row, and delete this one.',
    )
  return finished(shelves, found, after, isPlain(stated.own) ? stated.own : {})
}

function undeclaredPart({ record }: Resource, row: Plain): Plain {
  const declared = declaredPart(row, record)
  return pick(row, (field) => !Object.hasOwn(declared, field))
}

function finished(shelves: Shelves, found: Found, draft: Plain, said: Plain): Planned {
  const { resource, scope, shelf } = found
  const linked = withTargets(
    shelves.seeds.drawer,
    resource,
    draft,
    (spot) => namedTarget(spot, said, shelves.lookUpFrom(resource, scope))?.target,
    { said },
  )
  const isSaid = (field: string): boolean => isSaidIn(said, field)
  const row = stamped(resource, withWrittenLists(resource, linked, said, shelves.rowIn(found)), {
    time: shelves.store.time,
    isNew: false,
    isSaid,
  })
  const [before, after] = [found.row.content.key, keyTextIn(resource, row)]
  const changes: Changes = new Map([[found.row, { table: shelf, content: contentOf(row, after) }]])
  if (after === before) return { changes, row }
  if (shelf.find(after))
    throw refusal(
      'conflict',
      [resource.key.field],
      `"${resource.name}" has a row with the key ${show(after)} already`,
    )
  if (resource.isOpen) shelves.setNote(changes, noteName(resource, scope, before), 'deleted')
  moveChildren(shelves, found, after, changes)
  return { changes, row }
}

/** The rows beneath a row follow it to its new name. */
function moveChildren(
  shelves: Shelves,
  { resource, scope, row }: Found,
  name: string,
  changes: Changes,
): void {
  const { catalog, home, depth } = resource
  const prefix = [...scope, row.content.key]
  const steps = home.step.item ? stepsFrom(home.step.item) : []
  // Beneath a key that no list tells, the children that nobody has seen are as good under any name.
  const children = resource.isOpen
    ? shelves.stock.tableNames.map((each) => catalog.named(each))
    : steps.map((step) => catalog.resourceAt(step))
  for (const child of new Set(children)) {
    if (child?.parentTables[depth] !== resource) continue
    const field = parentFields(child, [
      { owner: child.parents[depth] as Owner, key: name, row: () => undefined },
    ])
    for (const old of resource.isOpen ? shelves.stock.scopes(child, prefix) : shelves.scopes(child, prefix)) {
      const [from, at] = [shelves.open(child, old), old.with(depth, name)]
      const to = shelves.stock.shelf(child, at) ?? shelves.stock.add(child, at)
      for (const [i, each] of from.rows.entries()) {
        const content = contentOf(overlaid(each.content.input, field) as Plain, each.content.key)
        changes.set(each, { table: from, content: undefined })
        changes.set(to.find(content.key) ?? newRow(to.nextIndex + i), { table: to, content })
      }
    }
  }
}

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
