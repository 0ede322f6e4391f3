import { toWire } from '@mocksmith/backend'
import { isDate, type Outline } from '@mocksmith/core/adapter'
import type { Dialect } from './dialects'

const STRUCTURES = ['object', 'record', 'array', 'set', 'map'] as const

/** How to write the values of a column. An object or a list is JSON, unless `nativeArrays` makes a list an array. */
export function literalsFor(
  outline: Outline | undefined,
  dialect: Dialect,
  nativeArrays: boolean,
): (value: unknown) => string {
  const holdsJson = isStructure(outline)
  const isArray =
    nativeArrays && outline?.types.size === 1 && !outline.mapKey && outline.item && !isStructure(outline.item)
  return (value) => {
    if (value === undefined) return dialect.absent
    if (value === null) return 'NULL'
    if (value instanceof Uint8Array) return dialect.bytes(Buffer.from(value).toString('hex'))
    if (isArray) return dialect.text(arrayText(toWire(value) as unknown[]))
    // In a JSON column, even plain text must be JSON.
    if (holdsJson && !isDate(value)) return dialect.text(JSON.stringify(toWire(value) ?? null))
    return scalar(value, dialect)
  }
}

function isStructure(outline: Outline | undefined): boolean {
  // `z.unknown()` stands for a JSON column. `z.custom()` and `z.instanceof()` take anything too, but stand for one type.
  const isAnything = outline?.types.has('any') === true && !outline.isRefined
  return isAnything || STRUCTURES.some((type) => outline?.types.has(type))
}

function scalar(value: unknown, dialect: Dialect): string {
  if (typeof value === 'string') return dialect.text(value)
  if (typeof value === 'boolean') return dialect.boolean(value)
  if (typeof value === 'bigint') return String(value)
  if (typeof value === 'number') return Number.isFinite(value) ? String(value) : dialect.nonFinite(value)
  const wire = toWire(value) ?? null
  if (wire === null) return 'NULL'
  return typeof wire === 'object' ? dialect.text(JSON.stringify(wire)) : scalar(wire, dialect)
}

/** The text form takes the column's own item type, which `ARRAY['a']` does not for an enum or a uuid. */
function arrayText(items: readonly unknown[]): string {
  return `{${items.map((item) => (item === null ? 'NULL' : `"${String(item).replace(/["\\]/g, '\\$&')}"`)).join(',')}}`
}
