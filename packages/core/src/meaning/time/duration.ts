import { DAY } from '../../generate/date'
import { type Context, numberOf } from '../context'
import { HOUR, instantOf, MINUTE } from '../fit/instant'
import { numeric } from '../fit/number'
import type { Guesser } from '../guesser'
import { anyOf, byPhrase } from '../key-words'
import { perOutline, type Sibling } from '../outline'
import { subjectOf } from '../subject'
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
    'ms, millis, milliseconds, msec': 1,
    's, sec, secs, seconds': 1000,
    'min, mins, minutes': MINUTE,
    'hours, hrs': HOUR,
    'days, nights': DAY,
  },
])
const isDuration = anyOf('duration elapsed length runtime nights')
const isPadding = anyOf('total in time number num count of')
const STARTS = /^(start|starts|started|begin|begins|checkin|departure)$/
const ENDS = /^(end|ends|ended|finish|finished|completed|stop|stopped|checkout|arrival)$/

const unitIn = (words: readonly string[]): number | undefined => words.map(unitNamed).findLast(Boolean)
const stem = ({ words }: Sibling): string => words.filter((word) => !isTimeWord(word)).join('')

/** The object's span, if it has all three fields. */
export const timedSpanOf = perOutline((outline): TimedSpan | undefined => {
  const [duration] = outline.fieldsWhere(
    ({ words, node }) =>
      node.kind === 'number' &&
      (words.some(isDuration) || words.length === 1) &&
      words.every((word) => isDuration(word) || isPadding(word) || unitNamed(word)) &&
      !words.every((word) => isPadding(word) || word === 'min'),
  )
  if (!duration) return undefined
  const [start, end] = [STARTS, ENDS].map(
    (pattern) =>
      outline.fieldsWhere(
        (field) =>
          pattern.test(stem(field)) &&
          mayHoldInstant(field) &&
          (field.node.kind !== 'number' || field.words.length > 1),
      )[0],
  )
  if (!start || !end) return undefined
  const format = start.node.kind === 'string' ? start.node.rules.formats[0]?.name : undefined
  const isInDays =
    format === 'date' || /^checkin/.test(stem(start)) || (!format && start.words.includes('date'))
  const unit = unitIn(duration.words) ?? (isInDays ? DAY : stem(start) === 'started' ? 1000 : MINUTE)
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

/** How long something takes: as long as such things do, or from a given start to a given end. */
export const duration: Guesser = (field) => {
  if (field.type.kind !== 'number') return undefined
  const timed = field.item ? undefined : timedSpanOf(field.outline)
  const span = timed?.duration === field.key ? timed : undefined
  if (!span && !field.words.includes('duration')) return undefined
  const subject = subjectOf({ ...field, qualifier: [] })
  const isBrief = subject === 'work' || subject === 'run'
  const unit = span?.unit ?? unitIn(field.words) ?? (isBrief ? 1000 : MINUTE)
  const [least, most, step] =
    unit >= HOUR
      ? [unit, (unit === DAY ? 14 : 4) * unit, unit]
      : isBrief || (span && unit < MINUTE && subject !== 'event')
        ? [subject === 'work' ? 2 * MINUTE : 20_000, 6 * MINUTE, Math.max(unit, 1000)]
        : unit === 1 && subject !== 'event'
          ? [20, 2500, 1]
          : [15 * MINUTE, 2 * HOUR, 15 * MINUTE]
  return numeric({ min: Math.ceil(least / unit), max: most / unit, decimals: 0 }, (context) => {
    const [start, end] = [instantOf(context.stated(span?.start)), instantOf(context.stated(span?.end))]
    if (start !== undefined && end !== undefined && end >= start) return (end - start) / unit
    return (context.random.int(Math.ceil(least / step), most / step) * step) / unit
  })(field)
}
