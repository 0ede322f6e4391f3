import { DAY, HOUR, MINUTE } from '../../generate/date'
import { type Context, numberOf } from '../context'
import { instantOf } from '../fit/instant'
import { numeric } from '../fit/number'
import { exact } from '../fit/text'
import type { Field, Guesser } from '../guesser'
import { anyOf, byPhrase } from '../key-words'
import { perOutline, type Sibling } from '../outline'
import { isReversed } from '../record/pair'
import { identityOf, scopesOf, type Subject } from '../subject'
import { drawLength, type Length, lengthOf, MEETING } from './tempo'
import { isTimeWord, mayHoldInstant } from './time-words'

/** A start, an end and the duration between them. */
export interface TimedSpan {
  readonly start: string
  readonly end: string
  readonly duration: string
  /** The duration's unit, in milliseconds. */
  readonly unit: number
}

const unitNamed = byPhrase<number>(() => [
  {
    'ms, milli, millis, milliseconds, msec': 1,
    's, sec, secs, seconds': 1000,
    'min, mins, minutes': MINUTE,
    'hours, hrs': HOUR,
    'days, nights': DAY,
  },
])
const isDuration = anyOf('duration elapsed length runtime nights')
const isPadding = anyOf('total in time number num count of worked')
const STARTS = /^(start|starts|started|begin|begins|checkin|clockin|departure)$/
const ENDS = /^(end|ends|ended|finish|finished|completed|stop|stopped|checkout|clockout|arrival)$/

const unitIn = (words: readonly string[]): number | undefined => words.map(unitNamed).findLast(Boolean)
const stem = ({ words }: Sibling): string => words.filter((word) => !isTimeWord(word)).join('')

/** The object's span, if it has all three fields. */
export const timedSpanOf = perOutline((outline): TimedSpan | undefined => {
  const [duration] = outline.fieldsWhere(
    ({ words, node }) =>
      node.kind === 'number' &&
      (words.some(isDuration) || words.length === 1 || words.includes('hours')) &&
      words.every((word) => isDuration(word) || isPadding(word) || unitNamed(word)) &&
      !words.every((word) => isPadding(word) || word === 'min'),
  )
  if (!duration) return undefined
  const [start, end] = [STARTS, ENDS].map(
    (pattern) =>
      outline.fieldsWhere(
        (field) =>
          pattern.test(
            isReversed(stem(field), outline) ? (stem(field) === 'arrival' ? 'start' : 'end') : stem(field),
          ) &&
          !/^check(in|out)time$/.test(field.words.join('')) &&
          mayHoldInstant(field) &&
          (field.node.kind !== 'number' || field.words.length > 1),
      )[0],
  )
  if (!start || !end) return undefined
  const format = start.node.kind === 'string' ? start.node.rules.formats[0]?.name : undefined
  const isInDays =
    format === 'date' || /^checkin/.test(stem(start)) || (!format && start.words.includes('date'))
  const usual = lengthOf(outline)?.unit ?? (stem(start) === 'started' ? 1000 : MINUTE)
  const unit = unitIn(duration.words) ?? (isInDays ? DAY : usual)
  return { start: start.key, end: end.key, duration: duration.key, unit }
})

/** When a span's start or end must be, for the duration to lie between them. */
export function timeByDuration(context: Context, key: string | undefined): number | undefined {
  const span = context.record && timedSpanOf(context.record.outline)
  if (!span || (key !== span.start && key !== span.end)) return undefined
  const other = instantOf(key === span.end ? context.value(span.start) : context.stated(span.end))
  const length = other === undefined ? undefined : numberOf(context.value(span.duration))
  if (other === undefined || length === undefined) return undefined
  return other + (key === span.end ? length : -length) * span.unit
}

/** Words for the whole of a record's length, and for the time in which it was under way. */
const isWholeTime = anyOf('duration elapsed length runtime time nights count in bed total rounded billable')
const isActiveTime = anyOf('moving active net sleep talk')

/** The share of its record's length that a duration such as `movingTime` or `queuedDuration` takes. */
function shareIn({ words, outline }: Field): number | undefined {
  const { words: own } = identityOf(outline)
  const rest = words.filter(
    (word) => !isWholeTime(word) && !unitNamed(word) && (word === 'sleep' || !own.includes(word)),
  )
  return rest.length === 0 ? 1 : rest.every(isActiveTime) ? 0.9 : undefined
}

const inIso = (seconds: number): string =>
  `PT${Math.floor(seconds / 3600)}H${Math.floor(seconds / 60) % 60}M${seconds % 60}S`.replace(
    /(?<!\d)0[HMS]/g,
    '',
  )

/** How the duration of a subject is written as text. */
const WRITINGS: Partial<Record<Subject, (seconds: number) => string>> = {
  flight: inIso,
  video: inIso,
  music: (seconds) => `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`,
}

/** How long something takes: as long as such things do, or from a given start to a given end. */
export const duration: Guesser = (field) => {
  const { words, outline, type } = field
  const timed = field.item ? undefined : timedSpanOf(outline)
  const span = timed?.duration === field.key ? timed : undefined
  const usual = lengthOf(outline)
  const isMeant =
    words.includes('duration') ||
    (usual &&
      (words.includes('time') ||
        (words.at(-1) === 'hours' && usual.step === HOUR) ||
        words.at(-1) === 'length'))
  if (!span && !isMeant) return undefined
  const [subject] = scopesOf(outline)
  const write = type.kind === 'string' && subject ? WRITINGS[subject] : undefined
  if (write && usual) return exact(undefined, (context) => write(drawLength(usual, context) / 1000))(field)
  if (type.kind === 'string' && usual?.unit !== 1000) return undefined
  const unit = span?.unit ?? unitIn(words) ?? usual?.unit ?? MINUTE
  const length = usual && usual.most >= unit ? usual : lengthInUnit(unit, span !== undefined)
  const share = shareIn(field)
  return numeric({ min: Math.ceil(length.least / unit), max: length.most / unit, decimals: 0 }, (context) => {
    const [start, end] = [instantOf(context.stated(span?.start)), instantOf(context.stated(span?.end))]
    if (start !== undefined && end !== undefined && end >= start) return (end - start) / unit
    const part = share ?? (usual ? 0.1 + 0.15 * context.random.float() : 1)
    return Math.max(1, Math.round((drawLength(length, context) * part) / unit))
  })(field)
}

/** The length of something that is known only by the unit that it is measured in. */
function lengthInUnit(unit: number, isSpan: boolean): Length {
  const within = (least: number, most: number, step: number): Length => ({ ...MEETING(), least, most, step })
  if (unit >= HOUR) return within(unit, (unit === DAY ? 14 : 4) * unit, unit)
  if (isSpan && unit < MINUTE) return within(20_000, 6 * MINUTE, 1000)
  return unit === 1 ? within(20, 2500, 1) : MEETING()
}
