// Where a body has its record, or its list of records.
import type { Outline } from '@mocksmith/core/adapter'
import { oneOf } from '../../layout/names'
import { areAlike, fieldNamed, hasFields, holdsObject, sharedFields } from './fields'
import { fieldNamedBy, idFieldOf } from './keys'
import { isPlural, noun, phrase } from './words'

export interface Place {
  readonly path: readonly string[]
  readonly outline: Outline
}

const MAX_DEPTH = 2
/** An object with more fields is a record itself. */
const MAX_ENVELOPE = 24
/** An object with no more fields is taken for an envelope even where nothing in it has a wrapper's name. */
const SMALL_ENVELOPE = 4

const isWrapper = oneOf(
  'data result item record value content payload body response resource entity object node doc',
)
const isListWord = oneOf(
  'data items results result records values value content list rows entries elements edges nodes hits docs ' +
    'resources objects collection entities payload member hydramember',
)
const isAside = oneOf('error errors warnings messages link links meta metadata included facets sort filters')
const isListing = oneOf('search list all query find filter feed history timeline')

/** The object itself, then its fields, level by level. */
export function placesIn(outline: Outline, enters: (key: string) => boolean = () => true): Place[] {
  const places: Place[] = [{ path: [], outline }]
  for (const { path, outline: holder } of places) {
    if (path.length === MAX_DEPTH || !holder.types.has('object') || holder.fields.size > MAX_ENVELOPE)
      continue
    for (const [key, field] of holder.fields)
      if (enters(key)) places.push({ path: [...path, key], outline: field.intended ?? field })
  }
  return places
}

/** The record in a body, going by names alone. `thing` is the path's word for it, and `parameter` its key's name. */
export function recordIn(body: Outline | undefined, thing: string, parameter = 'id'): Place | undefined {
  if (!body || !holdsObject(body)) return undefined
  const root = { path: [], outline: body }
  const isKeyed = ({ outline }: Place): boolean =>
    (fieldNamedBy(parameter, outline, thing) ?? idFieldOf(outline, thing)) !== undefined
  if (isKeyed(root)) return root
  const inner = placesIn(body, (key) => mayHold(key, thing)).filter(
    ({ path, outline }) => path.length > 0 && hasFields(outline),
  )
  const isWrapping = (key: string): boolean => isWrapper(phrase(key)) || isNamedFor(key, thing)
  const wrapped = inner.filter(({ path }) => path.every(isWrapping))
  const keyed = body.fields.size <= SMALL_ENVELOPE ? inner.filter(isKeyed) : []
  const isAlone = body.fields.size === 1
  return (
    wrapped.find(isKeyed) ??
    (keyed.length === 1 || isAlone ? keyed[0] : undefined) ??
    (body.fields.size <= 2 * SMALL_ENVELOPE ? wrapped.at(-1) : undefined) ??
    (isAlone ? inner[0] : undefined) ??
    root
  )
}

function mayHold(key: string, thing: string): boolean {
  return !isAside(phrase(key)) || isNamedFor(key, thing)
}

function isNamedFor(key: string, thing: string): boolean {
  const [own, theirs] = [noun(key), noun(thing)]
  return own.length > 2 && (theirs.endsWith(own) || own === `${theirs}list`)
}

/** The object in a body that has most fields of a known record. `undefined` if none has any. */
export function viewIn(body: Outline | undefined, record: Outline): Place | undefined {
  if (!body || !holdsObject(body)) return undefined
  if (!hasFields(body) || !hasFields(record)) return { path: [], outline: body }
  // A field that the record has too is a part of it, unless it is one of the usual names and holds the record.
  const enters = (key: string): boolean => {
    const own = record.fields.get(fieldNamed(record, key) ?? '')
    return !own || !holdsObject(own)
  }
  let best: { place: Place; shared: number } | undefined
  for (const place of placesIn(body, enters)) {
    const shared = hasFields(place.outline) ? sharedFields(place.outline, record).length : 0
    if (shared > (best?.shared ?? 0)) best = { place, shared }
  }
  return best?.place
}

/** As `viewIn`, where nothing but its fields says that the body holds the record. */
export function roomIn(body: Outline | undefined, record: Outline): Place | undefined {
  const place = viewIn(body, record)
  return place && hasFields(place.outline) && areAlike(place.outline, record) ? place : undefined
}

/**
 * The list of records in a body. Unless the contract `isSure` that it has one, an object that only has a list
 * among its fields, such as a cart, is none.
 */
export function listIn(body: Outline | undefined, thing: string, isSure: boolean): Place | undefined {
  if (!body) return undefined
  const isList = ({ outline: { types, item, positions } }: Place): boolean =>
    types.has('array') &&
    positions.length === 0 &&
    item !== undefined &&
    (isSure ? holdsObject(item) : hasFields(item))
  const [root, ...inner] = placesIn(body, (key) => mayHold(key, thing)) as [Place, ...Place[]]
  if (isList(root)) return root
  if (!isSure && idFieldOf(body, thing) !== undefined) return undefined
  const lists = inner.filter(isList)
  const nameOf = ({ path }: Place): string => path.at(-1) as string
  const named =
    lists.find((place) => noun(nameOf(place)) === noun(thing)) ??
    lists.find((place) => isListWord(phrase(nameOf(place))) || isNamedFor(nameOf(place), thing))
  const nearest = lists.filter(({ path }) => path.length === lists[0]?.path.length)
  const only = nearest.length === 1 ? nearest[0] : undefined
  if (isSure) return named ?? only ?? nearest.find(({ outline }) => hasFields(outline.item))
  if (isPlural(thing) || isListing(phrase(thing)))
    return named ?? (body.fields.size <= SMALL_ENVELOPE ? only : undefined)
  return body.fields.size === 1 || (named && nameOf(named) === 'data') ? (named ?? only) : undefined
}
