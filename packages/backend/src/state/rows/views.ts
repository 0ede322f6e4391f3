import { getOwn, isEqual, isPlain, memoized, setOwn, type Outline } from '@mocksmith/core/adapter'
import type { Plain } from '../../values/paths'
import { fieldNamed, hasFields, isSameRecord } from '../read/fields'
import { entry } from '../read/memo'
import type { Resource } from '../read/resource'
import { camelCase, noun } from '../read/words'
import { indexFor, type Drawer } from '../values/drawer'
import { knownToFit } from '../values/fit'
import { declaredPart, fieldOf, hiddenIn, keyTextIn, pick, visiblePart } from './row'

const viewsOf = memoized<Plain, Map<Outline, unknown>>(() => new Map())

/** A row as one schema shows it. What the row lacks is generated, the same each time. */
export function shown(drawer: Drawer, resource: Resource, row: Plain, view: Outline): unknown {
  return entry(viewsOf(row), view, () => {
    const { record, name } = resource
    const own = isSameRecord(view, record) ? ownPart(resource, row) : undefined
    if (own && view.accepts(own)) return knownToFit(own, view)
    const index = indexFor(keyTextIn(resource, row))
    return drawer.complete(view, { name, index, wanted: wantedBy(resource, row, view), source: record })
  })
}

/** An open record keeps what a client sent, but not the fields of the other views. */
function ownPart({ record, otherViews }: Resource, row: Plain): Plain {
  if (!record.rest || !hasFields(record)) return declaredPart(row, record)
  return pick(
    visiblePart(row),
    (key) => record.fields.has(key) || !otherViews.some(({ fields }) => fields.has(key)),
  )
}

function wantedBy({ key, home }: Resource, row: Plain, view: Outline): Plain {
  if (!hasFields(view)) return visiblePart(row)
  const named = { [camelCase(noun(home.thing), key.field)]: fieldOf(row, key.field) }
  return pick(
    { ...named, ...hiddenIn(row), ...visiblePart(row) },
    (name) => fieldNamed(view, name) !== undefined,
  )
}

/** The row with the fields that only its other views have, and with their values where they reject its own. */
export function widened(drawer: Drawer, resource: Resource, row: Plain, index: number): Plain {
  const { record, name, otherViews, key } = resource
  return otherViews.reduce((wide, view) => {
    const seen = drawer.complete(view, {
      name,
      index,
      wanted: wantedBy(resource, wide, view),
      source: record,
    })
    if (!isPlain(seen)) return wide
    const extra = pick(seen, (each) => fieldNamed(record, each) === undefined && !Object.hasOwn(wide, each))
    const agreed = {
      ...(agreeing(
        wide,
        pick(seen, (each) => each !== key.field),
        record,
      ) as Plain),
    }
    const isValid = isEqual(agreed, wide) || record.accepts(declaredPart(agreed, record))
    return { ...(isValid ? agreed : wide), ...extra }
  }, row)
}

function agreeing(own: unknown, seen: unknown, outline: Outline): unknown {
  if (isEqual(own, seen)) return own
  if (Array.isArray(own) && Array.isArray(seen) && own.length === seen.length && outline.item)
    return own.map((item, i) => agreeing(item, seen[i], outline.item as Outline))
  if (!isPlain(own) || !isPlain(seen)) return outline.accepts(seen) ? seen : own
  const object = { ...own }
  for (const [key, field] of outline.branchFor(own).fields) {
    const value = Object.hasOwn(seen, key) ? agreeing(getOwn(own, key), seen[key], field) : undefined
    if (value !== undefined) setOwn(object, key, value)
  }
  return object
}
