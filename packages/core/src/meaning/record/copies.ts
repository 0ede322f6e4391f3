import { isPlain } from '../../base/plain'
import { objectsIn, statedIn } from '../context'
import type { FieldName, FieldPlace, OpenRecord } from '../field'
import { phraseOf, plural, singular } from '../key-words'
import { type Outline, perOutline } from '../outline'
import { type Link, linksBetween } from './shared-fields'

/** Finds the value that a field must repeat, or `undefined` if it is free. */
export type FindCopy = (place: FieldPlace) => unknown

/** How far up a reference such as `orderId` is looked for. */
const LEVELS = 3

interface NestedLink extends Link {
  /** The key of the nested object, or of the list of them. */
  readonly holder: string
}

/** For each key of an object, its links to the objects nested in it. */
const linksBelow = perOutline((outline) => {
  const found = new Map<string, NestedLink[]>()
  for (const { key: holder, schema } of outline.fieldsWhere(({ schema }) => schema.nestedOutline)) {
    for (const link of linksBetween(outline, holder, schema.nestedOutline as Outline, true))
      found.set(link.outerKey, [...(found.get(link.outerKey) ?? []), { ...link, holder }])
  }
  return found
})

/** Prepares to find what a field repeats from an object above or below its own. `undefined` if it never can. */
export function planCopy({ key, outline, item }: FieldName): FindCopy | undefined {
  if (key === undefined) return undefined
  if (item) return planItemCopy(key, outline)
  const links = linksBelow(outline).get(key)
  const fromBelow: FindCopy | undefined =
    links && (({ siblings }) => siblings && valueFromBelow(siblings, links))
  if (outline.key === undefined) return fromBelow
  const linked = planCopyFromAbove(key, outline)
  const fromAbove: FindCopy = key === 'id' ? (place) => linked(place) ?? idFromList(place.siblings) : linked
  return fromBelow ? (place) => fromAbove(place) ?? fromBelow(place) : fromAbove
}

function valueFromBelow(record: OpenRecord, links: readonly NestedLink[]): unknown {
  for (const { holder, innerKey, leader } of links) {
    const nested = leader === 'inner' ? record.value(holder) : record.override(holder)?.value
    for (const object of objectsIn(nested)) {
      const value = object[innerKey]
      if (value !== undefined && value !== null && typeof value !== 'function') return value
    }
  }
  return undefined
}

function planCopyFromAbove(key: string, outline: Outline): FindCopy {
  // An object schema nearly always lies in the same outer one, so its link is looked up once.
  const known: { outer?: Outline; holder?: string; link?: Link }[] = []
  const levels = /id$/i.test(key) && key.length > 3 ? LEVELS : 1
  return ({ siblings }) => {
    let nesting = siblings?.nesting
    for (let level = 0; nesting && level < levels; level++) {
      const { outer, key: holder } = nesting
      let last = known[level]
      if (last?.outer !== outer.outline || last.holder !== holder) {
        const link = linksBetween(outer.outline, holder, outline, level === 0).find(
          (each) => each.innerKey === key,
        )
        last = known[level] = { outer: outer.outline, holder, link }
      }
      const { link } = last
      if (link) return link.leader === 'outer' ? outer.value(link.outerKey) : statedIn(outer, link.outerKey)
      nesting = outer.nesting
    }
    return undefined
  }
}

/** The list of objects whose ids a list such as `tagIds` holds. */
export function listBehindIds(key: string, outline: Outline): string | undefined {
  const words = outline.field(key)?.words ?? []
  if (words.at(-1) !== 'ids' || words.length < 2) return undefined
  const list = outline.field(outline.find([plural(singular(words.slice(0, -1).join('')))]))
  return list?.node.kind === 'array' && list.schema.nestedOutline?.find('id') ? list.key : undefined
}

/** For one of `tags`, the id that the user gave at its index in `tagIds`. */
function idFromList(record: OpenRecord | undefined): unknown {
  const { outer, key = '' } = record?.nesting ?? {}
  if (!outer?.hasOverrides || record?.index === undefined) return undefined
  return statedIds(outer, key)?.[record.index]
}

/** The ids that the user gave for the objects of a list, under a key such as `tagIds`. */
export function statedIds(record: OpenRecord, list: string): readonly unknown[] | undefined {
  const key = record.outline.find([`${singular(phraseOf(list))}ids`])
  const isWritten = key !== undefined && record.override(key) && listBehindIds(key, record.outline) === list
  // Ids that are left to be drawn, as in `list(3)`, follow the objects instead.
  const ids = isWritten ? record.override(key)?.value : undefined
  return Array.isArray(ids) && !ids.some((id) => id === undefined || typeof id === 'function')
    ? ids
    : undefined
}

function planItemCopy(key: string, outline: Outline): FindCopy | undefined {
  const list = listBehindIds(key, outline)
  if (list === undefined) return undefined
  const id = outline.field(list)?.schema.nestedOutline?.find('id') as string
  return (place) => {
    const objects = place.findNesting()?.outer.value(list)
    const object: unknown = Array.isArray(objects) ? objects[place.position ?? 0] : undefined
    return isPlain(object) ? object[id] : undefined
  }
}
