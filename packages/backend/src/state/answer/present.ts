// The body of an answer that is no list.
import { isPlain, type Outline } from '@mocksmith/core/adapter'
import type { Plain } from '../../values/paths'
import { toWire } from '../../values/wire'
import { thingAt } from '../read/collections'
import { listIn, roomIn, viewIn, type Place } from '../read/envelopes'
import { entry, once } from '../read/memo'
import type { Resource } from '../read/resource'
import { camelCase, isIdName, noun, phrase } from '../read/words'
import { fieldOf, keyTextIn, pick } from '../rows/row'
import { shown } from '../rows/views'
import { indexFor } from '../values/drawer'
import { echoIn, valuesByName } from '../values/echo'
import { nested, overlaid } from '../values/fit'
import { successIn } from '../values/success'
import type { Call } from './call'

/** An answer with no more fields may be only a word on how the request went. */
const MAX_RECEIPT = 5

/** A mock that is the same for the same request, and repeats what the request says. `more` outranks that. */
export function echoed({ request, outline, catalog, drawer }: Call, more?: Plain): unknown {
  if (!outline) return undefined
  const { operation, url, params, query, body } = request
  const step = catalog.routeOf(operation)?.step
  const search = [...url.searchParams].map(String).sort()
  const seed = JSON.stringify([operation.method, operation.path, params, search, toWire(body)])
  const order = { name: step ? thingAt(step) : 'response', index: indexFor(seed) }
  const drawn = drawer.draw(outline, order)
  // The `id` of `/users/{id}` is also a `userId`.
  const names = catalog.routeOf(operation)?.names ?? []
  const qualified = Object.fromEntries(
    step?.parameters.map((each, i) => [noun(thingAt(each)) + names[i], params[names[i] as string]]) ?? [],
  )
  const items =
    Array.isArray(body) && Array.isArray(drawn) && outline.item && body.every(isPlain) ? body : undefined
  // A list that is sent comes back item by item.
  const wanted = items
    ? items.map(
        (item) =>
          echoIn((drawn as unknown[])[0], outline.item as Outline, valuesByName(item, params, query)) ?? {},
      )
    : echoIn(drawn, outline, valuesByName(more, params, body, query, qualified))
  // A record's own `status` or `code` says nothing of the request.
  const isEnvelope =
    isPlain(drawn) && outline.fields.size <= MAX_RECEIPT && ![...outline.fields.keys()].some(isIdName)
  const signs = isEnvelope
    ? pick(successIn(outline), (field) => !/^(message|msg|code)$/.test(phrase(field)))
    : {}
  const all = Object.keys(signs).length > 0 ? overlaid(signs, wanted ?? {}) : wanted
  return all === undefined ? drawn : drawer.complete(outline, { ...order, wanted: all })
}

interface Slot extends Place {
  readonly isList: boolean
}

const slots = once<Outline, Map<Resource, Slot | undefined>>(() => new Map())

/** Where a response holds a table's rows. Some give even one row in a list. */
export function slotOf(outline: Outline, resource: Resource): Slot | undefined {
  return entry(slots(outline), resource, () => {
    const { record, home } = resource
    const alike = roomIn(outline, record)
    const list = alike ? undefined : listIn(outline, home.thing, true)
    const item = list && roomIn(list.outline.item, record)
    if (list && item?.path.length === 0) return { path: list.path, outline: item.outline, isList: true }
    const place = alike ?? viewIn(outline, record)
    return place && { ...place, isList: false }
  })
}

/** The response with these rows in it, and around them what the request says. */
export function presented(call: Call, resource: Resource, rows: readonly Plain[]): unknown {
  const { outline, drawer, request } = call
  const [slot, row] = [outline && slotOf(outline, resource), rows[0]]
  const { key, home, name } = resource
  const value = row && fieldOf(row, key.field)
  const named = { [camelCase(noun(home.thing), key.field)]: value, [key.field]: value }
  if (!outline || !slot || (!row && !slot.isList)) {
    // A receipt's only id, such as `insertedId`, is the row's.
    const [id, ...others] = [...(outline?.fields.keys() ?? [])].filter(
      (field) => isIdName(field) && !/^(request|trace|job|task)/i.test(field),
    )
    return echoed(call, id === undefined || others.length > 0 ? named : { ...named, [id]: value })
  }
  const views = rows.map((each) => shown(drawer, resource, each, slot.outline))
  const wanted = nested(slot.path, slot.isList ? views : views[0])
  if (slot.path.length === 0 && !slot.isList) return wanted
  const order = {
    name: camelCase(noun(name), 'response'),
    index: indexFor(row ? keyTextIn(resource, row) : ''),
  }
  const echo = outline.fields.size > 1 ? echoIn({}, outline, valuesByName(named, request.params)) : undefined
  const around = pick(
    { ...successIn(outline), ...(isPlain(echo) && echo) },
    (field) => field !== slot.path[0],
  )
  return drawer.complete(outline, { ...order, wanted: overlaid(around, wanted) })
}

/** A body that also repeats these values by name. */
export function repeating({ outline, drawer }: Call, body: unknown, values: Plain): unknown {
  const echo = outline && echoIn(body, outline, valuesByName(values))
  if (!outline || !isPlain(echo)) return body
  // An item of a list cannot be told a part of itself without losing the rest.
  const wanted = overlaid(
    body,
    pick(echo, (field) => !Array.isArray(echo[field])),
  )
  return drawer.complete(outline, { name: 'response', index: 0, wanted, source: outline })
}
