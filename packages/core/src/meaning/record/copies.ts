import { isPlain } from '../../base/plain'
import { objectsIn, statedIn } from '../context'
import type { FieldName, FieldPlace, OpenRecord } from '../field'
import { isPlural, phraseOf, plural, singular } from '../key-words'
import { type Outline, perOutline, type Sibling } from '../outline'
import { planPick } from './picks'
import { type Link, linksBetween, mayLeadInner, mayRepeatOuter } from './shared-fields'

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

const hasNested = perOutline(
  (outline) => outline.fieldsWhere(({ node }) => node.kind === 'object' || node.kind === 'array').length > 0,
)

/** Prepares to find what a field repeats from an object above or below its own. `undefined` if it never can. */
export function planCopy({ key, outline, item }: FieldName): FindCopy | undefined {
  const field = outline.field(key)
  if (!field) return undefined
  if (item) return planItemCopy(field.key, outline)
  // Most fields are ruled out by their keys alone, and then cost nothing when they are drawn.
  const finders: FindCopy[] = []
  if (outline.key !== undefined && (outline.isEchoed || mayRepeatOuter(field, outline)))
    finders.push(planCopyFromAbove(field.key, outline))
  if (key === 'id' && isPlural(outline.key)) finders.push(({ siblings }) => idFromList(siblings))
  const fromBelow = hasNested(outline)
    ? (planPick(field, outline) ?? planCopyFromBelow(field, outline))
    : undefined
  if (fromBelow) finders.push(fromBelow)
  if (finders.length < 2) return finders[0]
  return (place) => finders.reduce<unknown>((found, find) => found ?? find(place), undefined)
}

function planCopyFromBelow(field: Sibling, outline: Outline): FindCopy | undefined {
  const links = (): readonly NestedLink[] => linksBelow(outline).get(field.key) ?? []
  if (outline.hasNamesake(field) && links().length > 0)
    return ({ siblings }) => siblings && valueFromBelow(siblings, links())
  // The others lead, unless the user has written a nested object.
  if (!mayLeadInner(field)) return undefined
  return ({ siblings }) => (siblings?.hasOverrides ? valueFromBelow(siblings, links()) : undefined)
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
