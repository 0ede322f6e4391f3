import { isPlain, show } from '@mocksmith/core/adapter'
import { merged } from '../../db/merge'
import { badOption, refusal } from '../../errors'
import { STORED } from '../../rows/exact'
import type { Changes } from '../../store/store'
import { clone } from '../../values/clone'
import type { Plain } from '../../values/paths'
import type { Resource } from '../read/resource'
import { isIdName } from '../read/words'
import { overlaid } from '../values/fit'
import { takenKey, type Planned } from './create'
import { withWrittenLists } from './current'
import { withTargets } from './linking'
import { namedTarget } from './named-target'
import { moveChildren } from './rename'
import { declaredPart, fieldOf, keyTextIn, noteName, pick, withHidden, withKey } from './row'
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

  const row = stamped(resource, withWrittenLists(resource, linked, said, shelves.rowIn(found)), {
    time: shelves.store.time,
    isNew: false,
    said,
  })
  const [before, after] = [found.row.content.key, keyTextIn(resource, row)]
  const changes: Changes = new Map([[found.row, { table: shelf, content: contentOf(row, after) }]])
  if (after === before) return { changes, row }
  if (shelf.find(after)) throw takenKey(resource, fieldOf(row, resource.key.field))
  if (resource.isOpen) shelves.setNote(changes, noteName(resource, scope, before), 'deleted')
  moveChildren(shelves, found, after, changes)
  return { changes, row }
}
