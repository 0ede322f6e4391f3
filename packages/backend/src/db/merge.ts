import { getOwn, isPlain, setOwn, type Outline } from '@mocksmith/core/adapter'
import type { Reference, Route } from '../layout/layout'
import { emptyValuesOf } from '../layout/spots'
import { copyFor, NO_FIT } from '../rows/fit'
import { exactly } from '../rows/exact'
import { branchAfter } from '../values/branches'
import { isEmpty, mapValues, type Plain } from '../values/paths'
import { textOf } from '../values/wire'

/** In a patch: an embedded object that says nothing, in place of the stored one. */
const REFILLED = Object.freeze({})

/** The overrides that lay `patch` over a stored value, and leave all that it does not mention as it is. */
export function merged(
  stored: unknown,
  patch: unknown,
  outline: Outline | undefined,
  route?: Route,
): unknown {
  if (patch === REFILLED) return patch
  if (!outline || isEmpty(stored) || isFreeForm(outline)) return exactly(patch, outline, route)
  if (typeof patch === 'function' && typeof stored === 'object')
    return (context: unknown) => merged(stored, patch(context), outline, route)
  if (Array.isArray(patch) && Array.isArray(stored)) {
    return patch.map((item, i) => {
      const inner = outline.positions[i] ?? outline.item
      return isNewItem(stored[i], item, inner, route?.item)
        ? exactly(item, inner, route?.item)
        : merged(stored[i], item, inner, route?.item)
    })
  }
  if (!isPlain(patch) || !isPlain(stored)) return exactly(patch, outline, route)
  // Another target replaces an embedded one: it is no change to its fields.
  if (route?.reference && namesOtherRow(stored, patch, route)) return patch
  if (outline.types.has('record') && !outline.types.has('object'))
    return mapValues(patch, (part, key) => merged(getOwn(stored, key), part, outline.rest, route?.item))
  return mergedObject(stored, withTwins(stored, patch, outline, route), outline, route)
}

/** Where the schema names no field, merging would leave no way to take a key out. */
export function isFreeForm({ types, fields }: Outline): boolean {
  return types.has('any') || (types.has('object') && fields.size === 0)
}

function mergedObject(stored: Plain, patch: Plain, outline: Outline, route: Route | undefined): unknown {
  const branch = branchAfter(outline, stored, patch)
  const hasMoved = outline.branches.length > 1 && branch !== outline.branchFor(stored)
  const object: Plain = {}
  for (const [key, value] of Object.entries(stored)) {
    const field = branch.fields.get(key) ?? branch.rest
    if (field && (!hasMoved || field.accepts(value))) setOwn(object, key, value)
  }
  for (const key of Object.keys(patch)) if (!Object.hasOwn(object, key)) setOwn(object, key, patch[key])
  const result = exactly(object, branch, route) as Plain
  for (const [key, part] of Object.entries(patch))
    setOwn(
      result,
      key,
      merged(getOwn(stored, key), part, branch.fields.get(key) ?? branch.rest, route?.fields.get(key)),
    )
  return result
}

/** An item that is whole, or is about another row, takes nothing from the item that stood in its place. */
function isNewItem(
  stored: unknown,
  item: unknown,
  outline: Outline | undefined,
  route: Route | undefined,
): boolean {
  if (!outline || !isPlain(item) || !isPlain(stored) || route?.reference) return false
  const isOther = (key: string): boolean =>
    Object.hasOwn(item, key) && textOf(item[key]) !== textOf(stored[key])
  const identities = [
    'id',
    ...[...(route?.fields ?? [])].flatMap(([key, { reference }]) => (reference ? [key] : [])),
  ]
  const isWhole = Object.keys(item).length > 0 && outline.accepts(item)
  return isWhole || identities.some(isOther)
}

function namesOtherRow(stored: Plain, patch: Plain, { reference }: Route): boolean {
  const { key, outline } = (reference as Reference).to
  const hasKey = key.every((field) => Object.hasOwn(stored, field))
  const telling = hasKey ? key : Object.keys(patch).filter((field) => outline.fields.has(field))
  return telling.some(
    (field) => Object.hasOwn(patch, field) && textOf(patch[field]) !== textOf(stored[field]),
  )
}

/** `authorId` and `author` are one reference, so a patch of either moves both. */
function withTwins(stored: Plain, patch: Plain, outline: Outline, route: Route | undefined): Plain {
  let result = patch
  for (const [field, { reference }] of route?.fields ?? []) {
    const twin = reference?.twin
    const other = twin === undefined ? undefined : outline.fields.get(twin)
    if (
      !reference ||
      twin === undefined ||
      !other ||
      !Object.hasOwn(patch, field) ||
      Object.hasOwn(patch, twin)
    )
      continue
    const [value, key] = [patch[field], reference.to.key[0] as string]
    if (isEmpty(value) ? emptyValuesOf(other).length === 0 : getOwn(stored, twin) === undefined) continue
    const id = reference.isEmbedded ? getOwn(value, key) : value
    const slot = reference.isEmbedded ? other : other.fields.get(key)
    const fitted = slot && !isEmpty(id) ? copyFor(id, slot, undefined) : NO_FIT
    const moved = fitted === NO_FIT ? undefined : reference.isEmbedded ? fitted : { [key]: fitted }
    if (isEmpty(value)) result = { ...result, [twin]: emptyValuesOf(other)[0] }
    else if (moved !== undefined) result = { ...result, [twin]: moved }
    // With no key to state, the object is drawn anew and filled from its twin's row.
    else if (!reference.isEmbedded) result = { ...result, [twin]: REFILLED }
  }
  return result
}
