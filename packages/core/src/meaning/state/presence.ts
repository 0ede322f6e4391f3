import { hashText } from '../../base/random/hash'
import { DAY } from '../../generate/date'
import type { FieldName, FieldPlace, OpenRecord } from '../field'
import { anyOf, phraseOf, singular } from '../key-words'
import { isVagueField } from '../meaning'
import { mayBeEmpty, perOutline } from '../outline'
import { onlyPageOf } from '../record/paging'
import { isHalf } from '../record/pair'
import { timedSpanOf } from '../time/duration'
import { lengthOf } from '../time/tempo'
import { isTimeWord } from '../time/time-words'
import { evidenceOf } from './flags'
import { hasPassed, mainStatus } from './history'
import { signsOf } from './signs'
import { isOver, statusFieldsOf } from './status'

/** What a record is of little use without. */
const isEssential = anyOf(
  'id uuid name title email username login slug created updated status state type price amount total subtotal ' +
    'currency quantity city country street line1 address1 postalcode zip firstname lastname data item url next',
)
/** What most records leave empty. */
const isSeldomFilled = anyOf(
  '2 middle maiden suffix prefix nickname fax note memo parent coupon discount promo referral referrer secondary ' +
    'alternate alternative custom external metadata previous override reason trial spoiler refusal warning sale gift',
)
/** Words that tell apart fields which are there together or not at all: `author` and `authorId`, `lat` and `lng`. */
const isAspect = (word: string): boolean =>
  /^(id|by|name|username|unit|currency)$/.test(word) || isTimeWord(word) || isHalf(word)
const PARTNERS: Partial<Record<string, string>> = {
  lng: 'lat',
  lon: 'lat',
  longitude: 'latitude',
  height: 'width',
}

/** For each key, the name of the group that it is there or absent with. */
const groupsOf = perOutline((outline) => {
  const groupOf = (words: readonly string[]): string =>
    words.flatMap((word) => (isAspect(word) ? [] : (PARTNERS[word] ?? singular(word)))).join(' ')
  return new Map(outline.fieldsWhere(() => true).map(({ key, words }) => [key, groupOf(words)]))
})

/** Whether an optional or nullable field holds a value, as it would in real data. */
export function isPresent({ key, outline, item }: FieldName, { siblings: record }: FieldPlace): boolean {
  if (item || key === undefined || record?.outline !== outline) return true
  // A duration is known once the end is.
  const span = timedSpanOf(outline)
  const sign = signsOf(outline).get(key === span?.duration ? span.end : key)
  if (sign && !sign.isFlag) return hasPassed(record, sign.milestone)
  if (/^(next|prev(ious)?)(_?(page|cursor|url|token))*$/i.test(key) && onlyPageOf(record)) return false
  const told = toldBySibling(record, key)
  if (told !== undefined) return told
  const [main, ...others] = statusFieldsOf(outline)
  const second = others.find((field) => field.key === key)
  if (key === main?.key || (second && !second.isOutcome)) return true
  const status = second && mainStatus(record)
  return status ? isOver(status) : isGroupPresent(record, key)
}

/** For each field that is named like a value of an enum beside it, as `card` is beside `type`, that enum's key. */
const selectorsOf = perOutline((outline) => {
  const found = new Map<string, string>()
  for (const { key, node } of outline.fieldsWhere(({ words }) =>
    /^(type|kind|method)$/.test(words.at(-1) ?? ''),
  ))
    for (const value of node.kind === 'choice' ? node.values : [])
      found.set(outline.find([phraseOf(String(value))]) ?? '', key)
  return found
})

/** Whether a field is there, going by the `type` that selects it, its alternative, or a flag that the user gave. */
function toldBySibling(record: OpenRecord, key: string): boolean | undefined {
  const selector = selectorsOf(record.outline).get(key)
  if (selector !== undefined && selector !== key)
    return phraseOf(String(record.value(selector))) === phraseOf(key)
  // A discount is a percentage or an amount, and what is under way has no end yet.
  const { outline } = record
  if (/^amount/i.test(key) && outline.find([phraseOf(key).slice('amount'.length)], 'percent')) return false
  const usual = /^ends?_?(time|at)?$/i.test(key) ? lengthOf(outline) : undefined
  const status =
    usual?.beginsWithRecord && (usual.most < DAY || /^ends/.test(key)) ? mainStatus(record) : undefined
  if (status) return isOver(status)
  for (const [flag, field] of evidenceOf(record.outline))
    if (field.key === key && record.isStated(flag)) return record.value(flag) === true
  return undefined
}

/** Fields that could only be given a placeholder, which a screen is better without. */
const vagueFieldsOf = perOutline((outline) =>
  outline.fieldsWhere((field) => mayBeEmpty(field) && isVagueField(field, outline)),
)

function isGroupPresent(record: OpenRecord, key: string): boolean {
  const groups = groupsOf(record.outline)
  const group = groups.get(key) ?? ''
  for (const [other, itsGroup] of groups) {
    if (itsGroup !== group || other === key) continue
    const override = record.override(other)
    if (override) return override.value !== undefined && override.value !== null
    // An `author` is there if its `authorId` must be. An end may be open though its start is not.
    const field = record.outline.field(other)
    if (field && !mayBeEmpty(field) && !field.words.some(isHalf)) return true
  }
  const words = group.split(' ')
  if (isEssential(words.join('')) || group === '') return true
  const reached = mainStatus(record)?.milestone
  if (reached?.name === words[0]) return true
  const isVague = vagueFieldsOf(record.outline).some((field) => field.key === key)
  // A record fills up as things happen to it.
  const isUnderWay = (reached?.kind ?? 'waiting') !== 'waiting'
  const isSeldom = words.some(isSeldomFilled)
  const chance = isVague ? 0.1 : isSeldom ? 0.25 : isUnderWay ? 0.95 : 0.8
  return record.random(hashText(group)).chance(chance)
}
