// Fields that repeat a value from elsewhere: another field, a nested object, or one of the items of a list.
import { getOwn, isPlain } from '../../base/plain'
import { hashText } from '../../base/random/hash'
import type { OpenRecord } from '../../suggest/fields'
import { is, kept, type Sense } from '../read'
import { isSamePerson, type Link, linksBelow, linksBetween, mayBeLinked, named } from './links'
import { objectsIn, readingOf, type Scene, statedAt } from './scene'

interface Copy {
  /** Where it comes from, in words. `undefined` if only the record above can tell. */
  readonly from: string | undefined
  /** The value to repeat, or `undefined` if the field is free this time. */
  readonly find: (scene: Scene) => unknown
}

/** How far up a reference such as `orderId` is looked for. */
const LEVELS = 3

const listsBeside = ({ reading }: Sense): Sense[] => reading.senses.filter(({ type }) => type.kind === 'list')

/** The list of objects whose ids a list such as `tagIds` holds. */
export const listBehindIds = kept((ids: Sense): Sense | undefined => {
  const list = ids.refersTo && listsBeside(ids).find(({ phrase }) => phrase === ids.refersTo?.join(''))
  const items = list && list.reading.inner(list.key)
  return items && named(items, 'id') ? list : undefined
})

/** The ids that the user gave for the objects of a list. Ids that are left to be drawn follow the objects instead. */
export function statedIds(record: OpenRecord, list: Sense): readonly unknown[] | undefined {
  const key = listsBeside(list).find((ids) => listBehindIds(ids) === list)?.key
  const ids = key === undefined ? undefined : record.override(key)?.value
  return Array.isArray(ids) && !ids.some((id) => id === undefined || typeof id === 'function')
    ? ids
    : undefined
}

/** One of `tagIds` is the id of the tag at its index. */
function idOfItem(sense: Sense): Copy | undefined {
  const own = sense.reading.sense(sense.key)
  const list = own && listBehindIds(own)
  const id = list && named(list.reading.inner(list.key) ?? list.reading, 'id')?.key
  if (!list || id === undefined) return undefined
  return {
    from: `${list.key}[].${id}`,
    find: ({ place }) =>
      getOwn(objectsIn(place.findNesting()?.outer.value(list.key as string))[place.position ?? 0], id),
  }
}

/** A field such as `selectedTabId` or `correctIndex` holds an item of a list beside it, or that item's id or index. */
function pick(sense: Sense): Copy | undefined {
  const [first, ...rest] = sense.topic
  if (rest.length === 0 || !is(first, 'first', 'chosen')) return undefined
  const part = sense.refersTo ? 'id' : sense.noun === 'position' ? 'index' : undefined
  const [noun, lists] = [rest.slice(0, part ? -1 : undefined).join(''), listsBeside(sense)]
  const isAnswer = noun === '' || is(noun, 'answer')
  const list =
    lists.find(({ topic }) => topic.at(-1) === noun) ??
    lists.find(({ topic }) => isAnswer && (is(topic.at(-1), 'answer') || lists.length === 1))
  if (!list) return undefined
  // `correctAnswer` and `correctIndex` share a stream, so that they pick the same item.
  const salt = hashText(`${first}${list.key}`)
  const find = ({ record }: Scene): unknown => {
    const items = record?.value(list.key as string)
    if (!record || !Array.isArray(items) || items.length === 0) return undefined
    const index = is(first, 'first') ? 0 : record.random(salt).int(0, items.length - 1)
    const item: unknown = items[index]
    return part === 'index' || (isAnswer && !part && sense.type.kind === 'number')
      ? index
      : isPlain(item)
        ? part && item.id
        : item
  }
  return { from: `one of ${list.key}`, find }
}

function fromBelow(sense: Sense): Copy | undefined {
  const { reading, words } = sense
  const isEchoed = (): boolean =>
    reading.senses.some((other) => other.type.kind === 'object' && other.words[0] === words[0])
  if (!mayBeLinked(sense, true) && !isEchoed()) return undefined
  const links = (): Link[] => linksBelow(reading).filter(({ outer }) => outer.key === sense.key)
  const led = isEchoed() ? links().find(({ leader }) => leader === 'inner') : undefined
  const find = ({ record }: Scene): unknown => {
    if (!led && !record?.hasOverrides) return undefined
    // The outer field leads, unless the user has written the nested one.
    for (const { holder, inner, leader } of record?.hasOverrides ? links() : [led as Link]) {
      const nested =
        leader === 'inner'
          ? record?.value(holder.key as string)
          : record?.override(holder.key as string)?.value
      const value = objectsIn(nested)
        .map((object) => getOwn(object, inner.key as string))
        .find((each) => (each ?? null) !== null && typeof each !== 'function')
      if (value !== undefined) return value
    }
    return undefined
  }
  return { from: led && `${led.holder.key}.${led.inner.key}`, find }
}

function fromAbove(sense: Sense): Copy | undefined {
  const { reading, key } = sense
  if (
    reading.around.key === undefined ||
    !(reading.around.isEchoed || mayBeLinked(sense, isSamePerson(reading)))
  )
    return undefined

  const levels = sense.refersTo ? LEVELS : 1
  const find = ({ record }: Scene): unknown => {
    for (
      let level = 0, nesting = record?.nesting;
      nesting && level < levels;
      level++, nesting = nesting.outer.nesting
    ) {
      const { outer } = nesting
      const holder = readingOf(outer).sense(nesting.key)
      const link = holder && linksBetween(holder, reading).find(({ inner }) => inner.key === key)
      if (link)
        return link.leader === 'outer' ? outer.value(link.outer.key as string) : statedAt(outer, link.outer)
      if (outer.hasOverrides && holder && sense.phrase === 'id')
        return statedIds(outer, holder)?.[record?.index ?? -1]
    }
    return undefined
  }
  return { from: undefined, find }
}

/** The places that a field may repeat its value from, the surest first. */
export function copiesFor(sense: Sense): Copy[] {
  if (sense.key === undefined || sense.type.kind === 'date') return []
  const isNesting = sense.reading.holdsOthers
  const copies = sense.isItem
    ? [idOfItem(sense)]
    : [fromAbove(sense), isNesting ? (pick(sense) ?? fromBelow(sense)) : undefined]
  return copies.filter((copy) => copy !== undefined)
}
