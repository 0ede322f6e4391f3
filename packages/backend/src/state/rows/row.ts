// A stored row is its record, the fields of its other views, and whatever no view has a field for.
import { getOwn, isPlain, type Outline } from '@mocksmith/core/adapter'
import { isEmpty, type Plain } from '../../values/paths'
import { textOf } from '../../values/wire'
import { hasFields, intendedField } from '../read/fields'
import type { Resource } from '../read/resource'

/** Holds a key, or a parent's key, that the record cannot. */
export const HIDDEN = '$hidden'
/** The key of a record that is the only one at its path. */
export const ONLY = ''

/** The text of each parameter that keeps a table's rows apart. A prefix of it stands for several. */
export type Scope = readonly string[]

/** The rows of one table beneath one parent are a shelf, which is a table of the store: `remarks/hello`. */
export function shelfName({ name }: Resource, scope: Scope): string {
  return [name, ...scope.map((text) => text.replace(/[%/]/g, encodeURIComponent))].join('/')
}

export function readShelfName(name: string): { table: string; scope: Scope } {
  const [table = '', ...scope] = name.split('/')
  return { table, scope: scope.map((text) => text.replace(/%2[5F]/g, decodeURIComponent)) }
}

/** The name of a note about one row. */
export function noteName(resource: Resource, scope: Scope, key: string): string {
  return shelfName(resource, [...scope, key])
}

export function hiddenIn(row: Plain): Plain {
  const hidden = getOwn(row, HIDDEN)
  return isPlain(hidden) ? hidden : {}
}

export function withHidden(row: Plain, more: Plain): Plain {
  return Object.keys(more).length === 0 ? row : { ...row, [HIDDEN]: { ...hiddenIn(row), ...more } }
}

export function visiblePart(row: Plain): Plain {
  return Object.hasOwn(row, HIDDEN) ? pick(row, (key) => key !== HIDDEN) : row
}

/** The fields of a row that a view declares, or all where it declares none. */
export function declaredPart(row: Plain, view: Outline): Plain {
  return hasFields(view) ? pick(row, (key) => view.fields.has(key)) : visiblePart(row)
}

export function pick(object: Plain, keeps: (key: string) => boolean): Plain {
  return Object.fromEntries(Object.entries(object).filter(([key]) => keeps(key)))
}

export function fieldOf(row: Plain, field: string): unknown {
  return getOwn(getOwn(row, HIDDEN), field) ?? getOwn(row, field)
}

export function keyTextIn({ key, isSingle }: Resource, row: Plain): string {
  const value = fieldOf(row, key.field)
  return isSingle || isEmpty(value) ? ONLY : textOf(value)
}

/** The row with this key, in its own field if that can hold it. */
export function withKey({ key: { field }, record }: Resource, row: Plain, key: unknown): Plain {
  if (getOwn(row, field) === key) return row
  return intendedField(record, field)?.accepts(key)
    ? { ...row, [field]: key }
    : withHidden(row, { [field]: key })
}
