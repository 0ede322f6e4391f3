import { hashText } from '../../base/random/hash'
import type { FieldName, FieldPlace, OpenRecord } from '../field'
import { anyOf, singular } from '../key-words'
import { mayBeEmpty, perOutline } from '../outline'
import { isHalf } from '../record/pair'
import { timedSpanOf } from '../time/duration'
import { isTimeWord } from '../time/time-words'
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
    'alternate alternative custom external metadata previous override reason trial',
)
/** Words that tell apart fields which are there together or not at all: `author` and `authorId`, `lat` and `lng`. */
const isAspect = (word: string): boolean => word === 'id' || word === 'by' || isTimeWord(word) || isHalf(word)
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
  const [main, ...others] = statusFieldsOf(outline)
  const second = others.find((field) => field.key === key)
  if (key === main?.key || (second && !second.isOutcome)) return true
  const status = second && mainStatus(record)
  return status ? isOver(status) : isGroupPresent(record, key)
}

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
  if (mainStatus(record)?.milestone.name === words[0]) return true
  return record.random(hashText(group)).chance(words.some(isSeldomFilled) ? 0.25 : 0.8)
}
