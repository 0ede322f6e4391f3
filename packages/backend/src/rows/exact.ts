import { getOwn, isEqual, isPlain, setOwn, type Outline, type RowOptions } from '@mocksmith/core/adapter'
import type { Route } from '../layout/layout'
import type { Store } from '../store/store'
import { isEmpty, mapValues, outlineOfPart, type Plain } from '../values/paths'
import type { HeldCopies } from './held-copies'

const NEVER = { probability: 0 }

/** Generates only what a row cannot do without. */
export const SPARSE: RowOptions = { optional: NEVER, nullable: NEVER, defaults: true }
/** For overrides that hold a stored row, into which neither a default nor a factory may mix its own values. */
export const STORED: RowOptions = { ...SPARSE, defaults: false, ignoresFactory: true }

/**
 * Overrides that say of each field which `value` lacks that it stays absent, or `null`, where it may. With a
 * `route`, they say nothing of the fields that an embedded row gets from its target.
 */
export function exactly(value: unknown, outline: Outline | undefined, route?: Route): unknown {
  if (!outline || typeof value !== 'object' || outline.types.has('any')) return value
  if (Array.isArray(value))
    return value.map((item, i) => exactly(item, outline.positions[i] ?? outline.item, route?.item))
  if (!isPlain(value)) return value
  const { fields, rest, branches } = outline.branchFor(value)
  const theirs = route?.reference?.to.outline.fields
  const object = mapValues(value, (part, key) =>
    theirs?.has(key) ? part : exactly(part, fields.get(key) ?? rest, route?.item ?? route?.fields.get(key)),
  )
  for (const key of fields.keys()) {
    if (Object.hasOwn(object, key) || theirs?.has(key)) continue
    const isInAll = (test: (field: Outline) => boolean): boolean =>
      branches.every((branch) => branch.fields.has(key) && test(branch.fields.get(key) as Outline))
    if (isInAll(({ optional }) => optional)) setOwn(object, key, undefined)
    else if (isInAll(({ nullable }) => nullable)) setOwn(object, key, null)
  }
  return object
}

/** `value` without the keys that its schema would strip. Those that it would reject stay, to be reported. */
export function declared(value: unknown, outline: Outline | undefined): unknown {
  if (!outline || outline.types.has('any')) return value
  if (Array.isArray(value))
    return value.map((item, i) => declared(item, outline.positions[i] ?? outline.item))
  if (!isPlain(value) || outline.branches.length + Number(outline.types.has('record')) === 0) return value
  const { fields, rest, isStrict } = outline.branchFor(value)
  const object: Plain = {}
  for (const [key, part] of Object.entries(value))
    if (fields.has(key) || rest || isStrict) setOwn(object, key, declared(part, fields.get(key) ?? rest))
  return object
}

/** `made`, with the fields of `source` that the schema does not know, so that restored data loses nothing. */
export function withUndeclared(made: unknown, source: unknown, outline: Outline | undefined): unknown {
  if (!outline || outline.types.has('any')) return made
  if (Array.isArray(made) && Array.isArray(source) && made.length === source.length)
    return made.map((item, i) => withUndeclared(item, source[i], outline.item))
  if (!isPlain(made) || !isPlain(source)) return made
  const object = mapValues(made, (part, key) =>
    withUndeclared(part, getOwn(source, key), outlineOfPart(outline, made, key)),
  )
  if (outline.rest || outline.branchFor(made).isStrict) return object
  const known = outline.branchFor(source).fields
  for (const key of Object.keys(source))
    if (!known.has(key) && !Object.hasOwn(object, key)) setOwn(object, key, source[key])
  return object
}

/**
 * `value` with each embedded row cut down to its key, which is enough to fill it in again. A loose one stays
 * whole, since there may be no row to fill it from. With a `store`, a field that differs from the stored row,
 * and from the copies that are `held`, stays, so that it is refused rather than dropped.
 */
export function byKeys(value: unknown, route: Route | undefined, store?: Store, held?: HeldCopies): unknown {
  if (!route) return value
  if (Array.isArray(value)) return value.map((item) => byKeys(item, route.item, store, held))
  if (!isPlain(value)) return value
  const { reference } = route
  const object = mapValues(value, (part, key) =>
    byKeys(part, route.item ?? route.fields.get(key), store, held),
  )
  if (!reference?.isEmbedded || reference.isLoose) return object
  const { to } = reference
  if (to.key.some((field) => isEmpty(getOwn(value, field)))) return object
  const table = store?.table(to)
  const content = table?.find(table.keyOf(value))?.content
  const copies = held?.of(reference, value) ?? []
  for (const key of Object.keys(object)) {
    const isTheirs = to.outline.fields.has(key) || getOwn(content?.output, key) !== undefined
    if (!isTheirs || to.key.includes(key)) continue
    const isIn = (row: unknown): boolean => isEqual(getOwn(row, key), value[key])
    // Writing the target's present value over an older one asks for a fresh copy.
    if (isIn(content?.input) && !copies.some(isIn)) held?.forget(reference, value)
    if (!store || value[key] === undefined || [content?.input, content?.output, ...copies].some(isIn))
      Reflect.deleteProperty(object, key)
  }
  return object
}
