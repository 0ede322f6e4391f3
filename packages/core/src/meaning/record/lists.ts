import { numberOf, objectsIn, statedIn } from '../context'
import type { FieldName, FieldPlace } from '../field'
import type { Field, Make } from '../guesser'
import { anyOf, plural, singular } from '../key-words'
import { perOutline, type Sibling } from '../outline'
import { mainStatus } from '../state/history'
import { listBehindIds, statedIds } from './copies'
import { amountRoleOf } from './amount-roles'

const isCounter = anyOf('count total num number of nb')

/** For each field that counts the items of a list beside it, the key of that list. */
const countedListsOf = perOutline((outline) => {
  const lists = outline.fieldsWhere(({ node }) => node.kind === 'array')
  const counted = new Map<string, string>()
  for (const { key, words } of lists.length > 0
    ? outline.fieldsWhere(({ node }) => node.kind === 'number')
    : []) {
    if (!words.some(isCounter)) continue
    const noun = singular(words.filter((word) => !isCounter(word)).join(''))
    // A bare `total` beside an order's items is money.
    const isCount =
      !/^(total|number)$/.test(words.join('')) || outline.find('page pagesize perpage limit offset')
    const isBare = isCount && /^(|result|item|record)$/.test(noun)
    const list = outline.find([plural(noun)]) ?? (isBare && lists.length === 1 ? lists[0]?.key : undefined)
    if (lists.some((each) => each.key === list)) counted.set(key, list as string)
  }
  return counted
})

const listsBehindIdsOf = perOutline(
  (outline) =>
    new Map(
      outline
        .fieldsWhere(({ words }) => words.at(-1) === 'ids')
        .map(({ key }) => [key, listBehindIds(key, outline)]),
    ),
)

/** The keys of lists that hold a latitude and a longitude. */
const pointsOf = perOutline((outline) =>
  outline
    .fieldsWhere(
      ({ key, node }) => /^(coordinates|\w*latlng)$/i.test(key) && node.children()[0]?.kind === 'number',
    )
    .map(({ key }) => key),
)

/** For each field such as `totalVotes`, the list beside it whose items have `votes`, and that key. */
const summedListsOf = perOutline((outline) => {
  const summed = new Map<string, readonly [list: string, part: string]>()
  const nounOf = ({ words }: Sibling): string => singular(words.filter((word) => !isCounter(word)).join(''))
  const isTotal = ({ key, words, node }: Sibling): boolean =>
    node.kind === 'number' && words.includes('total') && words.length > 1 && !amountRoleOf(key)
  for (const total of outline.fieldsWhere(isTotal)) {
    for (const { key, schema } of outline.fieldsWhere(({ node }) => node.kind === 'array')) {
      const [part] =
        schema.nestedOutline?.fieldsWhere(
          (each) => each.node.kind === 'number' && nounOf(each) === nounOf(total),
        ) ?? []
      if (part) summed.set(total.key, [key, part.key])
    }
  }
  return summed
})

/** Makes a total the sum of that number in the items of a list. `undefined` for any other field. */
export function planListSum(
  field: Field,
  natural: Make<number | undefined>,
): Make<number | undefined> | undefined {
  const [list, part] =
    (!field.item && field.words.includes('total') && summedListsOf(field.outline).get(field.key as string)) ||
    []
  if (part === undefined) return undefined
  return (context) => {
    const items = context.value(list)
    if (!Array.isArray(items)) return natural(context)
    return (
      Math.round(objectsIn(items).reduce((sum, item) => sum + (numberOf(item[part]) ?? 0), 0) * 1e6) / 1e6
    )
  }
}

/** Keeps a count at or above the length of its list. `undefined` for any other field. */
export function planListCount(
  field: Field,
  natural: Make<number | undefined>,
): Make<number | undefined> | undefined {
  const list = field.item ? undefined : countedListsOf(field.outline).get(field.key as string)
  if (list === undefined) return undefined
  // A list of an order's lines is whole, where a list of comments may be the first few.
  const isWhole = /items|lines/i.test(list) && !field.words.includes('total')
  return (context) => {
    const items = context.value(list)
    if (!Array.isArray(items)) return natural(context)
    return isWhole || items.length === 0 ? items.length : Math.max(items.length, natural(context) ?? 0)
  }
}

/** The length that a list's siblings ask for: at most a count that the user gave, or one id for each object. */
export function lengthBySiblings(
  { key, outline, item }: FieldName,
  { siblings: record }: FieldPlace,
  drawn: number,
  mayBeEmpty: boolean,
): number {
  if (item || key === undefined || record?.outline !== outline) return drawn
  // A record with a status has errors only if it has failed.
  const status = mayBeEmpty && /^(\w+_)?(errors|failures)$/i.test(key) ? mainStatus(record) : undefined
  if (status && status.milestone.kind !== 'failure') return 0
  if (pointsOf(outline).includes(key)) return 2
  const objects = listsBehindIdsOf(outline).get(key)
  const list = objects === undefined ? undefined : record.value(objects)
  if (Array.isArray(list)) return list.length
  if (!record.hasOverrides) return drawn
  const ids = statedIds(record, key)
  if (ids) return ids.length
  for (const [count, counted] of countedListsOf(outline)) {
    const stated = counted === key ? numberOf(statedIn(record, count)) : undefined
    if (stated !== undefined && stated >= 0) drawn = Math.min(drawn, Math.floor(stated))
  }
  return drawn
}
