// The answers about one row, or about the rows that were sent.
import { isPlain, show, type Outline } from '@mocksmith/core/adapter'
import { fillPath, templateOf } from '../../contract/template'
import { refusal } from '../../errors'
import { isEmpty, valueAt, type Plain } from '../../values/paths'
import { textOf } from '../../values/wire'
import { takenBy } from '../read/bodies'
import { listIn, recordIn, viewIn } from '../read/envelopes'
import { fieldNamed, hasFields } from '../read/fields'
import type { Resource } from '../read/resource'
import type { Role } from '../read/roles'
import { operationAt } from '../read/tree'
import { noun, phrase } from '../read/words'
import { planCreate, type Creation, type Planned } from '../rows/create'
import { planDelete } from '../rows/delete'
import { isChildOf, type Parent } from '../rows/ownership'
import { keyTextIn, ONLY } from '../rows/row'
import { NOTHING_SENT, type Sent } from '../rows/sent'
import type { Found } from '../rows/shelves'
import { planUpdate } from '../rows/update'
import { valuesByName } from '../values/echo'
import type { Call, Reply } from './call'
import { repeating } from './mock'
import { asSignedIn, signedIn, signedInRow } from './people'
import { presented, slotOf } from './present'

export function missing({ name }: Resource, key: string): Error {
  return refusal(
    'missing',
    [],
    key === ONLY ? `"${name}" has no record` : `"${name}" has no row ${show(key)}`,
  )
}

/** The records in a request's body: one, or several where it is a list. */
export function sentBy({ request }: Call, { record, home }: Resource): Sent[] {
  const [outline, { body }] = [takenBy(request.operation), request]
  const recordOf = (value: unknown, at: Outline | undefined): Sent => {
    const place = viewIn(at, record) ?? recordIn(at, home.thing)
    const inner = place ? valueAt(value, place.path) : value
    // What stands beside the record, such as a parent's id, is sent too.
    const beside =
      place?.path.length && isPlain(value)
        ? Object.entries(value).filter(([key]) => key !== place.path[0])
        : []
    if (!isPlain(inner)) return NOTHING_SENT
    return beside.length > 0
      ? { value: { ...Object.fromEntries(beside), ...inner }, outline: undefined }
      : { value: inner, outline: place?.outline }
  }
  const list =
    Array.isArray(body) || (hasFields(outline) && !viewIn(outline, record))
      ? listIn(outline, home.thing, true)
      : undefined
  const items = list && valueAt(body, list.path)
  if (Array.isArray(items)) return items.map((item) => recordOf(item, list?.outline.item))
  // With no body, the query says it.
  return [
    outline || isPlain(body) ? recordOf(body, outline) : { value: { ...request.query }, outline: undefined },
  ]
}

/** The parent beyond the table's own that the path names, as `/customers/{id}/orders` does. */
function furtherParents({ shelves, keys }: Call, { resource, collection }: Role): Parent[] {
  const owner = resource.dealtAmong.find(({ step }) => step === collection.step.parameters[resource.depth])
  return owner ? [shelves.parentOf(owner, keys.slice(0, resource.depth), keys[resource.depth] as string)] : []
}

function prefixOf({ keys }: Call, { resource, collection }: Role): readonly string[] {
  return keys.slice(0, Math.min(resource.depth, collection.step.parameters.length))
}

function create(call: Call, role: Role, own: Pick<Creation, 'sent' | 'key'>): Planned {
  const { shelves, catalog, request } = call
  const { resource } = role
  const people = resource.links.some(({ to }) => to === catalog.people) ? catalog.people : undefined
  return planCreate(shelves, {
    ...{ resource, scope: shelves.firstScope(resource, prefixOf(call, role)), ...own },
    further: furtherParents(call, role),
    maker: people && signedInRow(call, people),
    // The generated rows have the low numbers, which a client cannot know of.
    mayReplace: !Object.hasOwn(request.operation.responses, '409'),
  })
}

export function answerCreate(call: Call, role: Role): Reply {
  const rows = sentBy(call, role.resource).map((sent) => {
    const planned = create(call, role, { sent })
    if (role.does === 'sign-up') return asSignedIn(call, role.resource, planned)
    call.commit(planned.changes)
    return planned.row
  })
  const location =
    rows.length === 1 && role.does === 'create' ? locationOf(call, role, rows[0] as Plain) : undefined
  return {
    body: presented(call, role.resource, rows),
    headers: location === undefined ? {} : { Location: location },
  }
}

function locationOf(
  { request, keys, catalog }: Call,
  { resource, collection }: Role,
  row: Plain,
): string | undefined {
  const { operation, url, params } = request
  const home = [collection, ...resource.collections].find(({ step }) => step.item?.operations.length)
  const item = operationAt(home?.step.item, 'GET') ?? home?.step.item?.operations[0]
  const names = item && catalog.routeOf(item)?.names
  if (!item || !names || names.length > keys.length + 1) return undefined
  const values = names.map((name, i) => [name, i < names.length - 1 ? keys[i] : keyTextIn(resource, row)])
  // The base is what the request has before the operation's own segments.
  const [own, sent] = [templateOf(operation.path).segments.length, url.pathname.split('/').filter(Boolean)]
  const base = sent
    .slice(0, Math.max(0, sent.length - own))
    .map((segment) => `/${segment}`)
    .join('')
  return url.origin + base + fillPath(templateOf(item.path), { ...params, ...Object.fromEntries(values) })
}

/** The text of the key by which the request names its row. */
function keyIn(call: Call, { resource, collection, row }: Role, sent: Sent): string | undefined {
  if (row !== 'field') return row === 'path' ? call.keys[collection.step.parameters.length] : ONLY
  const { field } = resource.key
  const values = valuesByName(sent.value, call.request.query, call.request.body)
  // The row may go by the word that the response has for it, as a conversation does by `channel`.
  const shown = (call.outline && slotOf(call.outline, resource)?.path.at(-1)) ?? collection.thing
  const key = [
    phrase(field),
    ...[collection.thing, shown].flatMap((thing) => [noun(thing) + phrase(field), noun(thing)]),
  ]
    .map((name) => values.get(name))
    .find((value) => !isEmpty(value) && typeof value !== 'object')
  return key === undefined ? undefined : textOf(key)
}

/** Reads, updates or deletes a row. `undefined` where the request names none. */
export function answerRow(call: Call, role: Role): Reply | undefined {
  const { shelves, request } = call
  const { resource, does } = role
  const isList = role.row === 'field' && Array.isArray(request.body)
  const all = does === 'update' || isList ? sentBy(call, resource) : [NOTHING_SENT]
  const rows = (isList ? all : [all[0] ?? NOTHING_SENT]).map((sent) => {
    if (role.row === 'self') return onSelf(call, role, sent)
    const key = keyIn(call, role, sent)
    if (key === undefined) return undefined
    const prefix = prefixOf(call, role)
    const known = shelves.rowOf(resource, prefix, key)
    if (known && furtherParents(call, role).every((parent) => isChildOf(parent)(known)))
      return does === 'update' || does === 'delete'
        ? written(call, role, shelves.findOrMake(resource, prefix, key) as Found, sent)
        : known
    if (known || !createsWhatIsMissing(call, role)) throw missing(resource, key)
    const { changes, row } = create(call, role, { sent, ...(!resource.isSingle && { key }) })
    call.commit(changes)
    return row
  })
  if (!rows.every(isPlain)) return undefined
  const body = presented(call, resource, rows)
  if (does !== 'read' || role.row !== 'path' || resource.collections.some(({ list }) => list)) return { body }
  // Where no list has shown the row, the request is a question that the answer repeats, as of the weather.
  return {
    body: repeating(call, body, {
      ...request.query,
      ...(resource.key.source === 'hidden' && request.params),
    }),
  }
}

/** A `PUT` makes its row where it says that it may, or where nothing else could. */
function createsWhatIsMissing({ request: { operation } }: Call, { does, resource, row }: Role): boolean {
  if (does !== 'update' || operation.method === 'PATCH') return false
  const hasCreate = resource.collections.some((each) => each.create)
  const isDeclared = (status: string): boolean => Object.hasOwn(operation.responses, status)
  return resource.isSingle || isDeclared('201') || (row === 'path' && !hasCreate && resource.isOpen)
}

function written(call: Call, { does }: Role, found: Found, sent: Sent): Plain {
  const { shelves, outline } = call

  const { changes, row } = does === 'update' ? planUpdate(shelves, found, sent) : planDelete(shelves, found)
  call.commit(changes)
  const flag = does === 'delete' && outline ? fieldNamed(outline, 'deleted') : undefined
  return flag === undefined ? row : { ...row, [flag]: true }
}

function onSelf(call: Call, role: Role, sent: Sent): Plain {
  const { resource, does } = role
  const { user } = call.request
  const found = does === 'read' ? undefined : signedIn(call, resource)
  if (found) return written(call, role, found, sent)
  const known = signedInRow(call, resource)
  if (!known) throw refusal('missing', [], `"${resource.name}" has no row for whoever is signed in`)
  if (does !== 'update') return known
  const value = { ...(isPlain(user) && user), ...sent.value }
  const { changes, row } = planCreate(call.shelves, {
    resource,
    scope: [],
    sent: { value, outline: undefined },
  })
  call.commit(changes)
  return row
}
