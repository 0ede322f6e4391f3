// Which time a key means, and in what form its field holds it.
import { STAGE } from '../data/milestones'
import type { TimeNoun } from '../data/nouns'
import { LENGTHS } from '../data/tempos'
import { TIME_UNITS } from '../data/word-classes'
import { beside, type Field, type Meaning, meaning } from './field'
import { formatOf, isTimeType, type Key } from './keys'
import { milestoneNamed } from './milestones'
import { halfOf, hasSpan } from './pairs'
import { identityOf, scopesOf } from './subject'
import { inherited, isA } from './subject-nouns'
import { is, isParticiple } from './words'

/** The unit of time that a key states, in milliseconds. */
export function timeUnitIn(words: readonly string[]): number | undefined {
  return words
    .map((word) => TIME_UNITS.find(([, names]) => names.split(' ').includes(word))?.[0])
    .findLast(Boolean)
}

/** Whether a number under these words counts from the epoch. `completed: 5` and `responseTime: 80` do not. */
function namesEpoch(words: readonly string[]): boolean {
  const last = words.findLast((word) => !/^(ms|millis|seconds|secs?|in)$/.test(word))
  return (
    is(last, 'epoch') || (last === 'on' && words[0] !== 'week') || (words.length === 1 && is(last, 'instant'))
  )
}

/** Whether a number counts from the epoch: its key says so, or it is a start or an end beside such a field. */
export function isEpoch({ words, keys }: Field): boolean {
  if (namesEpoch(words) || (words[0] === 'last' && isParticiple(words.at(-1)))) return true
  if (!/^(starts?|ends?|until|since)$/.test(words.at(-1) ?? '') || words.some((word) => is(word, 'offset')))
    return false
  // A bare `start` and `end` may be offsets into a text, whatever other dates are there.
  const isTimestamp = (other: Key): boolean =>
    other.type.kind === 'number' ? namesEpoch(other.words) : words.length > 1 && isTimeType(other.type)
  return words.some((word) => is(word, 'billing')) || keys.all.some(isTimestamp)
}

/** The words that say which time is meant: `paid` in `paidAt`. */
export const eventWords = (words: readonly string[]): string[] =>
  words.filter((word, i) => !is(word, 'time') && !(word === 'by' && i > 0))

/** The place of a time in the usual order of a record's life. A start or an end has none, since it may lie ahead. */
export function stageOf(field: Field): number | undefined {
  const rest = eventWords(field.words)
  const [first, last] = [rest[0], rest.at(-1)]
  // By far the most common, and so spared the reading of the table of milestones.
  if (first === last && (last === 'created' || last === 'updated')) return STAGE[last]
  // What has started was scheduled before that.
  if (rest.join() === 'scheduled' && beside(field, 'startedat')) return STAGE.requested
  if (rest.some((word) => is(word, 'upcoming', 'birth'))) return undefined
  // A bare `date` or `timestamp` is when the record came about.
  if (last === undefined) return field.words.length > 0 ? STAGE.requested : undefined
  if (is(last, 'due', 'expiry')) return is(last, 'due') ? STAGE.due : STAGE.expires
  if (rest.length > 1 && (first === 'first' || is(first, 'latest')))
    return first === 'first' ? STAGE.requested : STAGE.updated
  const half = halfOf(field)
  if (half) return last === 'since' && half.other === undefined ? STAGE.announced : undefined
  const milestone = milestoneNamed(last)
  if (milestone?.kind === 'waiting') return STAGE.requested
  // What is resolved is closed afterwards.
  if (last === 'closed') return STAGE.ended + 0.5
  if (milestone) return last === 'active' ? STAGE.updated : Math.floor(milestone.stage)
  // Whatever else has happened to it did so between its creation and its last update.
  return isParticiple(last) || rest.length < field.words.length ? STAGE.announced : undefined
}

function timeNounOf(field: Field, isClock: boolean): TimeNoun {
  const { words, keys } = field
  if (words.some((word) => is(word, 'birth'))) return 'birth date'
  // The bare `date` or `time` of a booking is when it takes place, and not when it was made.
  const isBare =
    words.length > 0 &&
    !words.includes('timestamp') &&
    eventWords(words).every((word) => word === 'scheduled' || word === 'event')
  if (isBare && (isClock || isA(identityOf(keys).subject, 'event', 'match'))) return 'start'
  const stage = isClock ? undefined : stageOf(field)
  if (stage !== undefined) return stage < STAGE.due ? 'past event' : 'deadline'
  const half = halfOf(field)
  if (half && (half.other !== undefined || !words.includes('arrival'))) return half.leads ? 'start' : 'end'
  return !isClock && (half || words.some((word) => is(word, 'upcoming'))) ? 'upcoming' : 'any time'
}

/** A point in time. Its detail says how fine it is: an `instant`, a `day` or a `clock` time with no day. */
export function pointInTime(field: Field): Meaning | undefined {
  const { type, words } = field
  const format = formatOf(type)
  if (
    type.kind === 'number' ? Math.min(type.rules.max, type.rules.range[1]) < 1e9 : format && !isTimeType(type)
  )
    return undefined
  const isDay =
    type.kind === 'string' &&
    (format
      ? format === 'date'
      : type.rules.max < 20 ||
        (type.rules.min <= 10 && words.some((word) => is(word, 'day')) && !words.includes('time')))
  return meaning(
    field,
    timeNounOf(field, format === 'time'),
    format === 'time' ? 'clock' : isDay ? 'day' : 'instant',
  )
}

/** Hours and minutes, for a plain string that names a time of day. */
export function clockTime(field: Field): Meaning | undefined {
  return field.type.kind === 'string' && !formatOf(field.type)
    ? meaning(field, timeNounOf(field, true), 'clock')
    : undefined
}

/** How long a record lasts. Its detail is `part` where it is only a part of that, as `queuedDuration` is. */
export function duration(field: Field): Meaning | undefined {
  const { words, keys, type } = field
  const own = identityOf(keys).words
  const isWhole = words.every((word) => is(word, 'duration') || timeUnitIn([word]) || own.includes(word))
  const hasLength = inherited(scopesOf(keys)[0], (subject) => LENGTHS[subject]) !== undefined
  const isMeant =
    type.kind === 'number' &&
    (words.includes('duration') || (hasLength && (words.includes('time') || words.includes('length'))))
  const isOfSpan = isWhole && !field.isItem && hasSpan(keys) && !formatOf(type)
  return isMeant || isOfSpan ? meaning(field, 'duration', isWhole ? 'whole' : 'part') : undefined
}
