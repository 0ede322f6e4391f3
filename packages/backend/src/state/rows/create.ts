import { getOwn, isPlain, show } from '@mocksmith/core/adapter'
import { refusal } from '../../errors'
import type { Changes } from '../../store/store'
import { newRow, type Table } from '../../store/table'
import { isEmpty, type Plain } from '../../values/paths'
import { childListsOf } from '../read/children'
import { Resource } from '../read/resource'
import { isMaker } from '../read/words'
import { indexFor } from '../values/drawer'
import { beginningsOf } from './beginnings'
import { withWrittenLists } from './current'
import { keyField, keyFrom } from './keys'
import { isSaidIn, positionFor, withTargets, type Chooser, type Spot } from './linking'
import { namedTarget } from './named-target'
import { nextNumber, unusedKey } from './new-keys'
import { hiddenParents, parentAt, parentFields, type Parent } from './ownership'
import {
  declaredPart,
  fieldOf,
  keyTextIn,
  noteName,
  pick,
  shelfName,
  withHidden,
  withKey,
  type Scope,
} from './row'
import { reachOf } from './scopes'
import { NOTHING_SENT, sentParts, type Sent } from './sent'
import { Shelves } from './shelves'
import { statedParts } from './stated'
import { contentOf } from './stock'
import { stamped } from './times'
import { widened } from './views'

export interface Creation {
  readonly resource: Resource
  readonly scope: Scope
  /** The parents beyond those of the scope. */
  readonly further?: readonly Parent[]
  /** What a client sent, of which the record takes what it can. */
  readonly sent?: Sent
  /** What the user wrote, all of which the record must take. */
  readonly overrides?: unknown
  /** The text of its key, where a path has it. */
  readonly key?: string
  /** Whoever is signed in. */
  readonly maker?: Plain | undefined
  /** Whether it may take the place of a row with the same number. */
  readonly mayReplace?: boolean
}

/** A write, and the row that it leaves. */
export interface Planned {
  readonly changes: Changes
  readonly row: Plain
}

/** A new row as it was drawn, before it has links and times. */
interface Draft {
  readonly row: Plain
  readonly index: number
  readonly parents: readonly Parent[]
}

export function planCreate(shelves: Shelves, creation: Creation): Planned {
  const { resource, scope, mayReplace } = creation
  const shelf = shelves.open(resource, scope)
  const draft = draftOf(shelves, creation, shelf)
  const [key, text] = [fieldOf(draft.row, resource.key.field), keyTextIn(resource, draft.row)]
  const existing = shelf.find(text)
  if (existing && !(mayReplace && typeof key === 'number')) throw takenKey(resource, key)

  const row = finished(shelves, creation, draft)
  const changes: Changes = new Map()
  changes.set(existing ?? newRow(shelf.nextIndex), { table: shelf, content: contentOf(row, text) })
  // Its key alone would not tell it from a generated row, which has children.
  const note = noteName(resource, scope, text)
  const looksGenerated =
    resource.isOpen ||
    shelves.note(note) !== undefined ||
    shelves.seeds.batches.keysIn(resource, scope).includes(text)
  if (looksGenerated && !existing) shelves.setNote(changes, note, resource.isSingle ? undefined : 'created')
  return { changes, row }
}

export function takenKey({ name, key }: Resource, value: unknown): Error {
  return refusal('conflict', [key.field], `"${name}" has a row with the key ${show(value)} already`)
}

function draftOf(shelves: Shelves, creation: Creation, shelf: Table): Draft {
  const { resource, scope, sent = NOTHING_SENT, further = [] } = creation
  const { record, name, key, isSingle } = resource
  const index =
    scope.length === 0 ? shelf.nextIndex : indexFor(`${shelfName(resource, scope)} ${shelf.nextIndex}`)
  const [stated, given] = [statedParts(resource, creation.overrides), sentParts(resource, sent)]
  // Its shelf keeps a row beneath these parents, so a field for one may hold what was sent.
  const above = resource.parents.map((owner, i) =>
    shelves.parentOf(owner, scope.slice(0, i), scope[i] as string),
  )
  const parents = [...above.filter(({ owner }) => !given.own[owner.field]), ...further]
  const chosen =
    creation.key === undefined ? (stated.hidden[key.field] ?? given.key) : keyFrom(resource, creation.key)
  const known = isSingle ? undefined : (chosen ?? nextNumber(shelves, resource, shelf))

  const wanted = {
    ...keyField(resource, known),
    ...(creation.sent && beginningsOf(resource, sent.outline)),
    ...pick(given.own, (field) => isSingle || field !== key.field),
    ...parentFields(resource, parents),
  }
  const drawn = shelves.seeds.drawer.draw(record, { name, index, wanted, overrides: stated.own })
  const visible = { ...(isPlain(drawn) && drawn), ...given.others, ...stated.others }
  const row = withHidden(visible, { ...hiddenParents(resource, parents), ...stated.hidden })
  if (isSingle) return { row, index, parents }
  const drawnKey = fieldOf(row, key.field)
  const isStated = getOwn(stated.own, key.field) !== undefined
  const value = (isStated ? drawnKey : known) ?? unusedKey(shelves, creation, { index, drawn: drawnKey })
  return { row: withKey(resource, row, value), index, parents }
}

function finished(shelves: Shelves, creation: Creation, { row: drawn, index, parents }: Draft): Plain {
  const { resource, scope, sent, overrides } = creation
  const { drawer } = shelves.seeds
  const said = { ...sent?.value, ...(isPlain(overrides) && overrides) }
  const choose: Chooser = (spot) => {
    const named = namedTarget(spot, said, shelves.lookUpFrom(resource, scope))
    return parentAt(spot, parents) ?? (named ? named.target : chosenTarget(shelves, creation, spot, index))
  }
  const linked = withTargets(drawer, resource, drawn, choose, { said })
  const row = stamped(resource, linked, { time: shelves.store.time, isNew: true, said })
  return withWrittenLists(resource, childless(resource, widened(drawer, resource, row, index), said), said)
}

function childless(resource: Resource, row: Plain, said: Plain): Plain {
  const { record } = resource
  return childListsOf(resource).reduce((before, { field }) => {
    const after = { ...before, [field]: [] }
    return !isSaidIn(said, field) && record.accepts(declaredPart(after, record)) ? after : before
  }, row)
}

/** Whoever is signed in, where the link is to the row's maker. Otherwise any row that there is. */
function chosenTarget(
  shelves: Shelves,
  { resource, scope, maker }: Creation,
  spot: Spot,
  index: number,
): Plain | null | undefined {
  const { to, role } = spot.link
  if (maker && isMaker(role) && to === resource.catalog.people) return maker
  if (isEmpty(spot.value)) return undefined
  const theirs = shelves.firstScope(to, reachOf(resource, to, scope))
  const keys = shelves.keysIn(to, theirs)
  const position = positionFor(spot, `${resource.name} ${index}`, keys.length)
  if (position === undefined) return to.isOpen ? undefined : null
  return shelves.rowOf(to, theirs, keys[position] as string)
}
