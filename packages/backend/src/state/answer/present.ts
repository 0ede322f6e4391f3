// The body of an answer about some rows that are no page of a list.
import { isPlain, memoized, type Outline } from '@mocksmith/core/adapter'
import type { Plain } from '../../values/paths'
import { listIn, roomIn, viewIn, type Place } from '../read/envelopes'
import { entry } from '../read/memo'
import type { Resource } from '../read/resource'
import { camelCase, isIdName, noun } from '../read/words'
import { fieldOf, keyTextIn, pick } from '../rows/row'
import { shown } from '../rows/views'
import { indexFor } from '../values/drawer'
import { echoIn, valuesByName } from '../values/echo'
import { nested, overlaid } from '../values/fit'
import { successIn } from '../values/success'
import type { Call } from './call'
import { echoed } from './mock'

interface Slot extends Place {
  readonly isList: boolean
}

const slots = memoized<Outline, Map<Resource, Slot | undefined>>(() => new Map())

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
  const echo =
    outline.fields.size > 1
      ? echoIn({}, outline, valuesByName(named, request.params, request.body, request.query))
      : undefined
  const around = pick(
    { ...successIn(outline), ...(isPlain(echo) && echo) },
    (field) => field !== slot.path[0],
  )
  return drawer.complete(outline, { ...order, wanted: overlaid(around, wanted) })
}
