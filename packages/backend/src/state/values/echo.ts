import { getOwn, isPlain, setOwn, type Outline } from '@mocksmith/core/adapter'
import { oneOf } from '../../layout/names'
import { isEmpty, type Plain } from '../../values/paths'
import { hasFields } from '../read/fields'
import { isIdName, phrase } from '../read/words'
import { fitted, NO_FIT, overlaid } from './fit'

const MAX_DEPTH = 8
/** Every record has these, so the request's own is repeated only in the outermost that has room for it. */
const isGeneric = oneOf('id uuid name type key url title description status')

/** Each value that a request holds, by its name in any style. The outermost of a name wins, then the first. */
export function valuesByName(...holders: readonly unknown[]): Map<string, unknown> {
  const values = new Map<string, unknown>()
  const waiting = holders.filter(isPlain)
  for (const holder of waiting) {
    for (const [key, value] of Object.entries(holder)) {
      if (value !== undefined && !values.has(phrase(key))) values.set(phrase(key), value)
      const inner: unknown = Array.isArray(value) && value.length === 1 ? value[0] : value
      if (isPlain(inner)) waiting.push(inner)
    }
  }
  return values
}

/** What a drawn value must be told so that it repeats these values by name. `undefined` if it has room for none. */
export function echoIn(drawn: unknown, outline: Outline, values: ReadonlyMap<string, unknown>): unknown {
  const walk = (
    value: unknown,
    at: Outline,
    used: ReadonlySet<string>,
    prefix: string,
    depth: number,
  ): unknown => {
    if (depth > MAX_DEPTH) return undefined
    if (Array.isArray(value) && at.item) {
      // The items of a list are different things, which share no id.
      const others = value.length > 1 ? new Set([...used, 'id', 'uuid']) : used
      const items = value.map((item) => walk(item, at.item as Outline, others, prefix, depth + 1))
      return items.some((item) => item !== undefined)
        ? items.map((item, i) => item ?? (isPlain(value[i]) ? {} : value[i]))
        : undefined
    }
    // An optional object that was not drawn is looked into, unless that would have no end.
    if (!isPlain(value) && !(isEmpty(value) && hasFields(at) && !at.isRecursive && depth <= 2))
      return undefined
    const { fields } = at.branchFor(value)
    const own = new Map<string, unknown>()
    for (const [key, field] of fields) {
      const name = phrase(key)
      // `orderId` is also the `id` of an `order`.
      const sent =
        (isIdName(key) ? values.get(prefix + name) : undefined) ??
        (used.has(name) ? undefined : values.get(name))
      const part = sent === undefined ? NO_FIT : fitted(sent, field)
      if (part !== NO_FIT) own.set(key, part)
    }
    const below = new Set([
      ...used,
      ...[...fields.keys()].map(phrase).filter((name) => isGeneric(name) && (own.size > 0 || name === 'id')),
    ])
    const wanted: Plain = {}
    for (const [key, field] of fields) {
      const sent = own.get(key)
      const inner =
        sent === undefined || isPlain(sent)
          ? walk(getOwn(value, key), field, below, phrase(key), depth + 1)
          : undefined
      if (own.has(key) || inner !== undefined)
        setOwn(wanted, key, own.has(key) ? overlaid(inner, sent) : inner)
    }
    return Object.keys(wanted).length > 0 ? wanted : undefined
  }
  return values.size > 0 ? walk(drawn, outline, new Set(), '', 0) : undefined
}
