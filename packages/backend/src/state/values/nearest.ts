import { getOwn, isPlain, setOwn, type Outline } from '@mocksmith/core/adapter'
import type { Plain } from '../../values/paths'
import type { Order } from './drawer'

/** A schema that must hold itself has no end, so the nearest value stops here. */
const MAX_DEPTH = 6
let depth = 0

/** For a schema that nothing satisfies: a value of its type, each of whose parts is valid if it can be. */
export function nearest(
  outline: Outline,
  order: Order,
  draw: (outline: Outline, order: Order) => unknown,
): unknown {
  if (depth >= MAX_DEPTH) return null
  depth++
  try {
    return partByPart(outline, order, draw)
  } finally {
    depth--
  }
}

function partByPart(
  outline: Outline,
  order: Order,
  draw: (outline: Outline, order: Order) => unknown,
): unknown {
  const { wanted, overrides } = order
  const { types, item, choices, range } = outline
  const given = overrides ?? wanted
  if (types.has('object') && (given === undefined || isPlain(given))) {
    const object: Plain = {}
    for (const [name, field] of (outline.branchFor(given).branches[0] ?? outline).fields) {
      const part = {
        index: order.index,
        name,
        wanted: getOwn(wanted, name),
        overrides: getOwn(overrides, name),
      }
      const isKeptOut =
        isPlain(wanted) && Object.hasOwn(wanted, name) && (part.wanted ?? part.overrides) === undefined
      const value = isKeptOut
        ? part.wanted
        : field.optional && field.isRecursive
          ? part.wanted
          : draw(field, part)
      if (value !== undefined) setOwn(object, name, value)
    }
    return object
  }
  if (given !== undefined) return given
  if (types.has('array')) return item ? [draw(item, order)] : []
  if (types.has('string') || choices) return choices?.[0] ?? order.name
  if (types.has('number')) return [range?.min, range?.max].find(Number.isFinite) ?? 0
  return types.has('record') ? {} : null
}
