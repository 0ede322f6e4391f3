import { getOwn, isPlain, setOwn, type Outline } from '@mocksmith/core/adapter'
import type { Plain } from '../../values/paths'
import type { Order } from './drawer'

/** Gives a valid part if there is one, and otherwise the nearest. */
type Complete = (outline: Outline, order: Order) => unknown

/** A schema that must hold itself has no end, so the nearest value stops here. */
const MAX_DEPTH = 6

/** For a schema that nothing satisfies: a value of its type, each of whose parts is valid if it can be. */
export function nearest(outline: Outline, order: Order, complete: Complete): unknown {
  const { wanted, overrides, name, index, depth = 0 } = order
  const { types, item, choices, range } = outline
  const given = overrides ?? wanted
  if (depth >= MAX_DEPTH) return null
  if (types.has('object') && (given === undefined || isPlain(given)))
    return fieldByField(outline, order, complete)
  if (given !== undefined) return given
  if (types.has('array')) return item ? [complete(item, { name, index, depth: depth + 1 })] : []
  if (types.has('number')) return [range?.min, range?.max].find(Number.isFinite) ?? 0
  if (types.has('record')) return {}
  return choices?.[0] ?? (types.has('string') ? name : null)
}

function fieldByField(
  outline: Outline,
  { wanted, overrides, index, source, depth = 0 }: Order,
  complete: Complete,
): Plain {
  const object: Plain = {}
  for (const [name, own] of (outline.branchFor(overrides ?? wanted).branches[0] ?? outline).fields) {
    const field = own.intended ?? own
    const part = {
      index,
      name,
      wanted: getOwn(wanted, name),
      overrides: getOwn(overrides, name),
      depth: depth + 1,
    }
    const isKnownAbsent = isPlain(wanted) && (Object.hasOwn(wanted, name) || source?.fields.has(name))
    const isLeftOut =
      part.wanted === undefined &&
      part.overrides === undefined &&
      own.optional &&
      (isKnownAbsent || field.isRecursive)
    // The answer is invalid as it is, so a list is not emptied for the sake of its items.
    const isKept = Array.isArray(part.wanted) && part.overrides === undefined && field.types.has('array')
    const value = isLeftOut || isKept ? part.wanted : complete(field, part)
    if (value !== undefined) setOwn(object, name, value)
  }
  return object
}
