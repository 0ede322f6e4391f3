import { getOwn, isDate, isMap, isPlain, isSet, suggest, type Outline } from '@mocksmith/core/adapter'
import type { Layout } from '../../layout/layout'
import type { Row } from '../../store/table'
import { instantOf } from '../../values/instants'
import type { View } from './query'
import { relationsOf } from './relations'

/** What a parameter such as `status`, `customer.name` or `items.productId` names. */
export interface Column {
  readonly name: string
  /** A row's value, or an array of its values where the path goes through a list. */
  readonly read: (row: Row) => unknown
  /** A value in the form that is compared: a time as a number, and text that a schema coerces as what it becomes. */
  readonly comparable: (value: unknown) => unknown
  readonly outline: Outline
}

type Read = (value: unknown) => unknown

/** The column of that name, or else a sentence that suggests the nearest. */
export function columnOf({ store, exposed }: View, layout: Layout, name: string): Column | string {
  const { fields, rest } = layout.outline
  const keys = fields.has(name)
    ? [name]
    : name
        .replace(/\[(\d*)\]/g, '.$1')
        .split('.')
        .filter(Boolean)
  const [first = '', ...others] = keys
  const relation =
    fields.get(first)?.types.has('object') || others.length === 0 ? undefined : relationsOf(layout).get(first)
  if (relation && exposed.includes(relation.to)) {
    // One step only: each further one would multiply the work.
    const inner = follow(relation.to.outline, others, [first])
    if (typeof inner === 'string') return inner
    const read = (row: Row): unknown => {
      const values = relation.rowsOf(store, row).map(({ content }) => inner.read(content.input))
      return relation.isList ? values.flat() : values[0]
    }
    return { name, read, outline: inner.outline, comparable: comparableIn(inner.outline) }
  }
  const isKnown =
    fields.has(first) ||
    (rest && store.table(layout).rows.some(({ content }) => Object.hasOwn(content.input, first)))
  const found = isKnown ? follow(layout.outline, keys, []) : suggest(name, namesIn(layout.outline), 'fields')
  if (typeof found === 'string') return found
  return {
    name,
    read: ({ content }) => found.read(content.input),
    outline: found.outline,
    comparable: comparableIn(found.outline),
  }
}

function follow(
  root: Outline,
  keys: readonly string[],
  above: readonly string[],
): { read: Read; outline: Outline } | string {
  let outline = root
  for (const [i, key] of keys.entries()) {
    const isPosition = /^\d+$/.test(key) && outline.item !== undefined
    const holder = isPosition ? outline : innermost(outline)
    const next = isPosition ? outline.item : (holder.fields.get(key) ?? holder.rest ?? outline.item?.rest)
    const isMapKey = outline.types.has('map')
    if (!next && !isMapKey) {
      const names = [...holder.fields.keys()].map((field) => [...above, ...keys.slice(0, i), field].join('.'))
      return suggest([...above, ...keys].join('.'), names, 'fields below it')
    }
    outline = (isMapKey ? outline.item : next) as Outline
  }
  const step = (value: unknown, key: string): unknown => {
    if (isPlain(value)) return getOwn(value, key)
    if (isMap(value)) return value.get(key)
    const list = isSet(value) ? [...value] : value
    if (!Array.isArray(list) || /^\d+$/.test(key)) return getOwn(list, key)
    return list.flatMap((item) => listed(step(item, key)))
  }
  const [only] = keys.length === 1 ? keys : []
  const read: Read =
    only === undefined ? (row) => listed(keys.reduce(step, row)) : (row) => listed(getOwn(row, only))
  return { read, outline: innermost(outline) }
}

function listed(value: unknown): unknown {
  if (typeof value !== 'object') return value
  return isSet(value) ? [...value] : Array.isArray(value) ? value.flat() : value
}

function innermost(outline: Outline): Outline {
  for (let depth = 0; outline.item && depth < 4; depth++) outline = outline.item
  return outline
}

/** The fields, and those one level below them. */
function namesIn({ fields }: Outline): string[] {
  const below = [...fields].flatMap(([key, field]) =>
    [...innermost(field).fields.keys()].map((inner) => `${key}.${inner}`),
  )
  return [...fields.keys(), ...below]
}

export function holdsTimes({ types, format }: Outline): boolean {
  return types.has('date') || format === 'datetime' || format === 'date'
}

function comparableIn(outline: Outline): Read {
  const { types } = outline
  if (holdsTimes(outline)) return (value) => (typeof value === 'number' ? value : (instantOf(value) ?? value))
  const isCoerced = types.has('number') && !types.has('string')
  return (value) => {
    if (typeof value === 'object') return isDate(value) ? value.getTime() : value
    return isCoerced && typeof value === 'string' ? Number(value) : value
  }
}
