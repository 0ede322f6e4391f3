// The answer of an operation that has no state.
import { isPlain, type Outline } from '@mocksmith/core/adapter'
import type { Plain } from '../../values/paths'
import { toWire } from '../../values/wire'
import { thingAt } from '../read/collections'
import type { Step } from '../read/tree'
import { isIdName, noun, phrase } from '../read/words'
import { pick } from '../rows/row'
import { indexFor } from '../values/drawer'
import { echoIn, valuesByName } from '../values/echo'
import { overlaid } from '../values/fit'
import { successIn } from '../values/success'
import type { Call } from './call'

/** An answer with no more fields may be only a word on how the request went. */
const MAX_RECEIPT = 5

/** A mock that is the same for the same request, and repeats what the request says. `more` outranks that. */
export function echoed(call: Call, more?: Plain): unknown {
  const { request, outline, catalog, drawer } = call
  if (!outline) return undefined
  const { operation, url, params, body } = request
  const step = catalog.routeOf(operation)?.step
  const search = [...url.searchParams].map(String).sort()
  const seed = JSON.stringify([operation.method, operation.path, params, search, toWire(body)])
  const order = { name: step ? thingAt(step) : 'response', index: indexFor(seed) }
  const drawn = drawer.draw(outline, order)
  const [signs, echo] = [isPlain(drawn) ? signsIn(outline) : {}, echoOf(call, outline, drawn, more)]
  const wanted = Object.keys(signs).length > 0 ? overlaid(signs, echo ?? {}) : echo
  return wanted === undefined ? drawn : drawer.complete(outline, { ...order, wanted })
}

function echoOf(
  { request, catalog }: Call,
  outline: Outline,
  drawn: unknown,
  more: Plain | undefined,
): unknown {
  const { operation, params, query, body } = request
  const { item } = outline
  // A list that is sent comes back item by item.
  if (item && Array.isArray(drawn) && Array.isArray(body) && body.every(isPlain))
    return body.map((each) => echoIn(drawn[0], item, valuesByName(each, params, query)) ?? {})
  // The `id` of `/users/{id}` is also a `userId`.
  const { step, names = [] } = catalog.routeOf(operation) ?? {}
  const qualified = names.map((name, i) => [noun(thingAt(step?.parameters[i] as Step)) + name, params[name]])
  return echoIn(drawn, outline, valuesByName(more, params, body, query, Object.fromEntries(qualified)))
}

/** A record's own `status` says nothing of the request, and a `message` or a `code` may be the whole answer. */
function signsIn(outline: Outline): Plain {
  const isReceipt = outline.fields.size <= MAX_RECEIPT && ![...outline.fields.keys()].some(isIdName)
  return isReceipt ? pick(successIn(outline), (field) => !/^(message|msg|code)$/.test(phrase(field))) : {}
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
