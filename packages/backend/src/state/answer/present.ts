// The body of an answer that is no list.
import { isPlain, type Outline } from '@mocksmith/core/adapter'
import type { Plain } from '../../values/paths'
import { toWire } from '../../values/wire'
import { thingAt } from '../read/collections'
import { listIn, roomIn, viewIn, type Place } from '../read/envelopes'
import { entry, once } from '../read/memo'
import type { Resource } from '../read/resource'
import { camelCase, noun } from '../read/words'
import { fieldOf, keyTextIn, pick } from '../rows/row'
import { shown } from '../rows/views'
import { indexFor } from '../values/drawer'
import { echoIn, valuesByName } from '../values/echo'
import { nested, overlaid } from '../values/fit'
import type { Call } from './call'

/** A mock that is the same for the same request, and repeats what the request says. `more` outranks that. */
export function echoed({ request, outline, catalog, drawer }: Call, more?: Plain): unknown {
  if (!outline) return undefined
  const { operation, url, params, query, body } = request
  const step = catalog.routeOf(operation)?.step
  const search = [...url.searchParams].map(String).sort()
  const seed = JSON.stringify([operation.method, operation.path, params, search, toWire(body)])
  const order = { name: step ? thingAt(step) : 'response', index: indexFor(seed) }
  const drawn = drawer.draw(outline, order)
  const items =
    Array.isArray(body) && Array.isArray(drawn) && outline.item && body.every(isPlain) ? body : undefined
  // A list that is sent comes back item by item.
  const wanted = items
    ? items.map(
        (item) =>
          echoIn((drawn as unknown[])[0], outline.item as Outline, valuesByName(item, params, query)) ?? {},
      )
    : echoIn(drawn, outline, valuesByName(more, params, body, query))
  return wanted === undefined ? drawn : drawer.complete(outline, { ...order, wanted })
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
  if (!outline || !slot || (!row && !slot.isList)) return echoed(call, named)
  const views = rows.map((each) => shown(drawer, resource, each, slot.outline))
  const wanted = nested(slot.path, slot.isList ? views : views[0])
  if (slot.path.length === 0 && !slot.isList) return wanted
  const order = {
    name: camelCase(noun(name), 'response'),
    index: indexFor(row ? keyTextIn(resource, row) : ''),
  }
  const isAround = (field: string): boolean => field !== slot.path[0]
  const around = [...outline.fields.keys()].some(isAround)
    ? echoIn({}, outline, valuesByName(named, request.params))
    : undefined
  const rest = isPlain(around)
    ? Object.fromEntries(Object.entries(around).filter(([field]) => isAround(field)))
    : undefined
  return drawer.complete(outline, { ...order, wanted: rest ? { ...rest, ...(wanted as Plain) } : wanted })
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
