import { getOwn, isDate, isPlain, isSet, setOwn, type Outline } from '@mocksmith/core/adapter'
import type { Reference, Route } from '../layout/layout'
import { emptyValuesOf } from '../layout/spots'
import type { Content } from '../store/table'
import { isEmpty, mapValues, outlineOfPart, partOf, type Plain } from '../values/paths'
import { fromWire, textOf } from '../values/wire'

/** No value that the field accepts stands for the one that was asked for. */
export const NO_FIT = Symbol('no fit')

/** Where a value comes from. */
interface Source {
  readonly outline: Outline | undefined
  readonly route?: Route | undefined
  /** The reference being filled, if its target may lead back to it. */
  readonly cyclic?: Reference | undefined
}

/** What names `target` in a field: its key, or as much of its row as the field's schema names. */
export function valueNaming(
  reference: Reference,
  target: Pick<Content, 'input' | 'output'>,
  outline: Outline,
  current: unknown,
): unknown {
  const { to, isCyclic } = reference
  if (holdsRow(reference, current)) {
    const source = { outline: to.outline, route: to.route, cyclic: isCyclic ? reference : undefined }
    return checked(reshaped(target.input, outline, current, source), outline)
  }
  const field = to.key[0] as string
  const key = checked(
    fittedValue(getOwn(target.input, field), outline, to.outline.fields.get(field)),
    outline,
  )
  const shown = getOwn(target.output, field)
  // Where only the target transforms its key, the key as it is read is the one that rows can be joined by.
  if (typeof shown === 'object' || shown === undefined || shown === target.input[field]) return key
  const gives = (value: unknown): boolean => value !== NO_FIT && outline.parse(value).output === shown
  return !gives(key) && gives(shown) ? shown : key
}

/** Whether a value of the reference is an object. A union may allow a key in its place. */
function holdsRow({ isEmbedded }: Reference, value: unknown): boolean {
  return isEmpty(value) ? isEmbedded : isPlain(value)
}

/** A copy of `value` that the field accepts. */
export function copyFor(value: unknown, outline: Outline, current: unknown): unknown {
  return checked(reshaped(value, outline, current, { outline: undefined }), outline)
}

function checked(value: unknown, outline: Outline): unknown {
  return value !== NO_FIT && (isEmpty(value) || outline.accepts(value)) ? value : NO_FIT
}

/** `value` in the shape of `outline`. What it cannot supply stays as it is in `current`. */
function reshaped(value: unknown, outline: Outline, current: unknown, source: Source): unknown {
  if (isEmpty(value)) {
    const empties = value === undefined && outline.defaulted ? [value] : emptyValuesOf(outline)
    return empties.length === 0 ? NO_FIT : empties.includes(value) ? value : empties[0]
  }
  const part = (each: unknown, key: string | number, inner: Outline | undefined): unknown => {
    if (!inner) return NO_FIT
    const route = source.route?.item ?? source.route?.fields.get(key as string)
    const cut = cutOff(inner, route, source.cyclic)
    if (cut) return cut.value
    const next = { ...source, route, outline: source.outline && outlineOfPart(source.outline, value, key) }
    const fitted = reshaped(each, inner, partOf(current, key), next)
    return fitted === NO_FIT ? partOf(current, key) : fitted
  }
  if ((Array.isArray(value) || isSet(value)) && outline.item) {
    const items = [...value].map((each, i) => part(each, i, outline.positions[i] ?? outline.item))
    return outline.types.has('array') ? items : new Set(items)
  }
  if (!isPlain(value) || outline.types.has('any')) return fittedValue(value, outline, source.outline)
  const { fields, rest } = outline.branchFor(value)
  const object = rest ? mapValues(value, (each, key) => (fields.has(key) ? each : part(each, key, rest))) : {}
  for (const [key, field] of fields) {
    const isNamed = Object.hasOwn(value, key) || source.outline?.fields.has(key)
    const each = isNamed ? part(getOwn(value, key), key, field) : getOwn(current, key)
    if (each === undefined) Reflect.deleteProperty(object, key)
    else setOwn(object, key, each)
  }
  return object as Plain
}

/**
 * Rows that embed each other through recursive schemas would nest without end, so the embedded row's own
 * embedded rows are left empty. A chain of parents has an end, and is kept whole.
 */
function cutOff(
  outline: Outline,
  route: Route | undefined,
  cyclic: Reference | undefined,
): { value: unknown } | undefined {
  const nested = route?.reference ?? route?.item?.reference
  if (!cyclic || !nested?.isEmbedded || !outline.isRecursive || (nested === cyclic && cyclic.isTree))
    return undefined
  if (route?.item && outline.types.has('array') && outline.minItems === 0) return { value: [] }
  const empties = emptyValuesOf(outline)
  return empties.length > 0 ? { value: empties[0] } : undefined
}

/** A single value for a field. One that its own schema coerces, such as an epoch for a date, goes as it is read. */
function fittedValue(value: unknown, outline: Outline, own: Outline | undefined): unknown {
  const isCoerced = own && !hasType(own, value) && !own.rewrites
  return converted(isCoerced ? (own.parse(value).output ?? value) : value, outline)
}

function hasType({ types }: Outline, value: unknown): boolean {
  const type = isDate(value) ? 'date' : (typeof value as 'string')
  return types.has(type) || types.has('any') || (typeof value === 'object' && !isDate(value))
}

/** A single value as the type that the field takes: the key 7 is `'7'` in a field of text. */
function converted(value: unknown, outline: Outline): unknown {
  const { types } = outline
  if (hasType(outline, value)) return value
  const text = textOf(value)
  if (types.has('string')) return text
  if (types.has('number')) return String(Number(text)) === text ? Number(text) : NO_FIT
  const read = fromWire(text, outline)
  return read === text ? NO_FIT : read
}
