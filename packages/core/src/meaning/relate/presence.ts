// Whether an optional or nullable field holds a value, and how many items a list has.
import { hashText } from '../../base/random/hash'
import type { OpenRecord } from '../../suggest/fields'
import { is, isFlag, kept, keyWords, type Reading, type Sense } from '../read'
import { evidenceOf } from './choices'
import { listBehindIds, statedIds } from './copies'
import { countedLists, onlyPageOf } from './lists'
import { numberOf, statedAt } from './scene'
import { timedSpanOf } from './spans'
import { isOver } from './status'
import { hasPassed, mainStatus } from './story'
import { lengthOf } from './tempo'

/** A stated count up to this is the length of a list of lines. */
const MOST_LINES = 20

const phraseOf = (value: unknown): string => keyWords(String(value)).join('')

/** For each field that is named like a value of an enum beside it, as `card` is beside `type`, that enum. */
const selectorsOf = kept(({ senses }: Reading) => {
  const found = new Map<string, Sense>()
  for (const sense of senses)
    if (sense.marks.has('kind') && sense.type.kind === 'choice')
      for (const value of sense.type.values) found.set(phraseOf(value), sense)
  return found
})

/** Whether a field is there, where the record's story or another of its fields says. */
export function toldPresence(sense: Sense, record: OpenRecord): boolean | undefined {
  const { reading, marks, state, type } = sense
  // A duration is known once the end is.
  const span = sense.noun === 'duration' ? timedSpanOf(reading) : undefined
  const { sign } = span?.duration === sense ? span.end : sense
  if (sign && !isFlag(type)) return hasPassed(record, sign.milestone)
  if (state === 'status') return true
  // What is under way has no outcome, and no end unless that is planned.
  const isEnding =
    state === 'outcome' ||
    (sense.noun === 'end' &&
      sense.detail === 'instant' &&
      !marks.has('billing') &&
      lengthOf(reading)?.beginsWithRecord)
  const status = isEnding && mainStatus(record)
  if (status) return isOver(status)
  if (marks.has('pageLink') && onlyPageOf(record)) return false
  const selector = selectorsOf(reading).get(sense.words.join(''))
  if (selector && selector !== sense)
    return phraseOf(record.value(selector.key as string)) === sense.words.join('')
  for (const [flag, field] of evidenceOf(reading))
    if (field === sense && record.isStated(flag.key as string)) return statedAt(record, flag) === true
  return undefined
}

/** What a field has in common with those that are there or absent with it: `author` and `authorId`, `lat` and `lng`. */
const groupOf = kept(({ noun, words, topic }: Sense): readonly string[] => {
  if (noun === 'latitude' || noun === 'longitude' || noun === 'picture side')
    return [noun === 'picture side' ? noun : 'point']
  return (topic.length > 0 ? topic : words).filter(
    (word) => !is(word, 'aspect', 'time', 'least', 'most', 'start', 'end'),
  )
})

/** Whether any other field is there, as often as in real data. */
export function usualPresence(sense: Sense, record: OpenRecord): boolean {
  const words = groupOf(sense)
  const group = words.join('')
  if (group === '') return true
  for (const other of sense.reading.senses) {
    if (other === sense || groupOf(other).join('') !== group) continue
    const override = record.override(other.key as string)
    if (override) return override.value !== undefined && override.value !== null
    // An `author` is there if its `authorId` must be. An end may be open though its start is not.
    if (!other.mayBeEmpty && !other.half) return true
  }
  const reached = mainStatus(record)?.milestone
  if (is(group, 'essential') || reached?.name === words[0]) return true
  // A screen is better without a placeholder, and a record fills up as things happen to it.
  const isPlaceholder = sense.noun === 'unknown' || sense.noun === 'remark'
  const chance = isPlaceholder
    ? 0.1
    : sense.marks.has('seldom')
      ? 0.25
      : (reached?.kind ?? 'waiting') === 'waiting'
        ? 0.8
        : 0.95
  return record.random(hashText(group)).chance(chance)
}

/** The length that a list's siblings ask for, where the seed gave `drawn`. */
export function lengthOfList(sense: Sense, record: OpenRecord, drawn: number, mayBeEmpty: boolean): number {
  const { type, marks, reading } = sense
  // A record with a status has errors only if it has failed.
  const status = mayBeEmpty && is(sense.words.at(-1), 'error') && mainStatus(record)
  if (status && status.milestone.kind !== 'failure') return 0
  if (marks.has('point') && type.kind === 'list' && type.ofNumbers) return 2
  const objects = listBehindIds(sense)
  const list = objects ? record.value(objects.key as string) : record.hasOverrides && statedIds(record, sense)
  if (Array.isArray(list)) return list.length
  for (const { count, list, isExact } of record.hasOverrides ? countedLists(reading) : []) {
    const stated = list === sense ? numberOf(statedAt(record, count)) : undefined
    if (stated !== undefined && stated >= 0)
      return Math.floor(isExact && stated <= MOST_LINES ? stated : Math.min(drawn, stated))
  }
  return drawn
}
