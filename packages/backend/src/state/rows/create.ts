import { isPlain, show, wordsOf } from '@mocksmith/core/adapter'
import { impossible, refusal } from '../../errors'
import type { Changes } from '../../store/store'
import { newRow, type Table } from '../../store/table'
import { isEmpty, type Plain } from '../../values/paths'
import { childListsOf } from '../read/children'
import { fieldNamed } from '../read/fields'
import type { Resource } from '../read/resource'
import { isMaker, phrase } from '../read/words'
import { indexFor } from '../values/drawer'
import { fitted, NO_FIT } from '../values/fit'
import { isCountedThroughout } from './batches'
import { withWrittenLists } from './current'
import { countingIn, freeKey, keyField, keyFrom } from './keys'
import { isSaidIn, positionFor, withTargets, type Spot } from './linking'
import { namedTarget } from './named-target'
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
import type { Shelves } from './shelves'
import { statedParts } from './stated'
import { contentOf } from './stock'
import { stamped } from './times'
import { widened } from './views'

/** A flag such as `archived`, which no new record has. */
const HAS_HAPPENED = /((?<!enabl|allow)ed|done|complete|read|following)$/i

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

export function planCreate(shelves: Shelves, creation: Creation): Planned {
  const { resource, scope, sent = NOTHING_SENT, mayReplace } = creation
  const { drawer } = shelves.seeds
  const { record, name, key, isSingle } = resource
  const shelf = shelves.open(resource, scope)
  const index =
    scope.length === 0 ? shelf.nextIndex : indexFor(`${shelfName(resource, scope)} ${shelf.nextIndex}`)
  const [stated, given] = [statedParts(resource, creation.overrides), sentParts(resource, sent)]
  // Its shelf keeps a row beneath these parents, so a field for one may hold what was sent.
  const above = resource.parents.map((owner, i) =>
    shelves.parentOf(owner, scope.slice(0, i), scope[i] as string),
  )
  const parents = [...above.filter(({ owner }) => !given.own[owner.field]), ...(creation.further ?? [])]
  const chosen =
    creation.key === undefined ? (stated.hidden[key.field] ?? given.key) : keyFrom(resource, creation.key)
  const known = isSingle ? undefined : (chosen ?? nextNumber(shelves, resource, shelf))

  const wanted = {
    ...keyField(resource, known),
    ...(creation.sent && beginnings(resource, sent)),
    ...pick(given.own, (field) => field !== key.field),
    ...parentFields(resource, parents),
  }
  const drawn = drawer.draw(record, { name, index, wanted, overrides: stated.own })
  let row: Plain = { ...(isPlain(drawn) ? drawn : {}), ...given.others, ...stated.others }
  row = withHidden(row, { ...hiddenParents(resource, parents), ...stated.hidden })

  const isStated = (field: string): boolean => isPlain(stated.own) && Object.hasOwn(stated.own, field)
  const isTaken = (text: string): boolean =>
    shelf.find(text) !== undefined || shelves.note(noteName(resource, scope, text)) !== undefined
  if (!isSingle) {
    const drawnKey = fieldOf(row, key.field)
    const value =
      (isStated(key.field) ? drawnKey : known) ??
      freeKey(drawer, resource, { index, drawn: withoutCounter(key.field, drawnKey, sent) }, isTaken)
    if (isEmpty(value))
      throw impossible('conflict', [key.field], 'every key that it allows is taken', 'Delete a row first.')
    row = withKey(resource, row, value)
  }
  const text = keyTextIn(resource, row)
  const existing = shelf.find(text)
  if (existing && !(mayReplace && typeof fieldOf(row, key.field) === 'number'))
    throw refusal(
      'conflict',
      [key.field],
      `"${name}" has a row with the key ${show(fieldOf(row, key.field))} already`,
    )

  const said = { ...sent.value, ...(isPlain(stated.own) ? stated.own : {}) }
  const draft = row
  row = withTargets(
    drawer,
    resource,
    draft,
    (spot) => {
      const named = namedTarget(spot, said, shelves.lookUpFrom(resource, scope))
      return parentAt(spot, parents) ?? (named ? named.target : chosenTarget(shelves, creation, spot, index))
    },
    { said },
  )
  row = stamped(resource, row, {
    time: shelves.store.time,
    isNew: true,
    isSaid: (field) => isSaidIn(said, field),
  })
  row = withWrittenLists(resource, widened(drawer, resource, row, index), said)
  for (const { field } of childListsOf(resource))
    if (!isSaidIn(said, field) && record.accepts(declaredPart({ ...row, [field]: [] }, record)))
      row = { ...row, [field]: [] }

  const changes: Changes = new Map([
    [existing ?? newRow(shelf.nextIndex), { table: shelf, content: contentOf(row, text) }],
  ])
  if (resource.isOpen)
    shelves.setNote(changes, noteName(resource, scope, text), isSingle ? undefined : 'created')
  return { changes, row }
}

/** A drawn slug ends in a number that keeps it apart. That of a client's title needs one only if it is taken. */
function withoutCounter(field: string, key: unknown, { value }: Sent): unknown {
  const stem = typeof key === 'string' && phrase(field).endsWith('slug') ? key.replace(/-\d+$/, '') : ''
  return stem &&
    Object.values(value).some((text) => typeof text === 'string' && wordsOf(text).join('') === phrase(stem))
    ? stem
    : key
}

/** A number that no row has had, beneath this parent or any other that shares its count. */
function nextNumber(shelves: Shelves, resource: Resource, shelf: Table): unknown {
  const counting = countingIn(resource)
  if (!counting) return undefined
  const { first, step, last, cast } = counting
  const all = isCountedThroughout(resource)
    ? shelves.stock.scopes(resource, []).flatMap((scope) => shelves.stock.shelf(resource, scope) ?? [])
    : [shelf]
  const generated = isCountedThroughout(resource) ? shelves.seeds.batches.keysTakenBy(resource) : 0
  const highest = all.reduce((most, { lastKey }) => Math.max(most, lastKey), first + step * (generated - 1))
  // A key that the record cannot hold is not counted by the shelf.
  const from =
    resource.key.source === 'hidden' ? Math.max(highest, first + step * (shelf.nextIndex - 1)) : highest
  for (let number = (Math.floor(from / step) + 1) * step; number <= last; number += step)
    if (!shelf.find(String(number))) return cast(number)
  return undefined
}

/** What a new record says where the client did not: nothing has happened to it yet. */
function beginnings({ record, times, key, links }: Resource, { outline: body }: Sent): Plain {
  const entries = [...record.fields].flatMap(([name, field]): [string, unknown][] => {
    const offered = body && body.fields.get(fieldNamed(body, name) ?? '')
    const words = wordsOf(name)
    const isEvent = times.events.some(
      (event) =>
        event.outline === field &&
        event !== times.created &&
        event.path[0] === name &&
        name !== times.updated?.path[0],
    )
    const isMade = links.some(({ role, path }) => path[0] === name && isMaker(role))
    const candidates = [
      ...(offered?.defaultValue === undefined ? [] : [offered.defaultValue]),
      ...(offered && field.types.has('array') ? [[]] : []),
      ...((offered && !isMade && field.defaultValue === undefined && !field.choices) || isEvent
        ? [null]
        : []),
      ...(field.types.has('boolean') && field.defaultValue === undefined && HAS_HAPPENED.test(name)
        ? [false]
        : []),
      ...(words.at(-1) === 'count' && words.length > 1 ? [0] : []),
      ...(/^(status|state)$/.test(phrase(name)) && field.defaultValue === undefined
        ? (field.choices?.slice(0, 1) ?? [])
        : []),
    ]
    const values =
      name === key.field
        ? []
        : candidates.map((value) => fitted(value, field)).filter((value) => value !== NO_FIT)
    return values.length > 0 ? [[name, values[0]]] : []
  })
  return Object.fromEntries(entries)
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
