import { isPlain } from '../../base/plain'
import type { Node } from '../../schema/node'
import { phraseOf } from '../key-words'
import type { Sibling } from '../outline'

/** The keys under which an object holds the one value that it is about: `{ amount, currency }`, `{ date, timeZone }`. */
const HELD_KEYS = {
  amount: ['amount', 'value', 'centamount', 'currencyamount', 'shopmoney'],
  instant: ['datetime', 'utc', 'at', 'timestamp', 'date', 'time'],
  status: ['status', 'state', 'name', 'value'],
} as const

type Held = keyof typeof HELD_KEYS

/** How many objects may lie around a value. It also ends the search in a recursive schema. */
const DEEPEST = 2

/** The node of a field's value, also where an object holds it. */
export function heldNode({ node, schema }: Sibling, held: Held, depth = DEEPEST): Node {
  const inner = node.kind === 'object' && depth > 0 ? schema.nestedOutline : undefined
  const field = inner?.field(inner.find(HELD_KEYS[held]))
  return field ? heldNode(field, held, depth - 1) : node
}

/** A value, or the one that it holds if it is such an object. */
export function heldValue(value: unknown, held: Held, depth = DEEPEST): unknown {
  if (typeof value !== 'object' || depth === 0 || !isPlain(value)) return value
  const keys = Object.keys(value)
  for (const phrase of HELD_KEYS[held]) {
    const key = keys.find((each) => phraseOf(each) === phrase)
    if (key !== undefined) return heldValue(value[key], held, depth - 1)
  }
  return undefined
}
