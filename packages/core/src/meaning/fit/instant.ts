import { DAY, drawInstant, HOUR, MINUTE } from '../../generate/date'
import { acceptsNumber } from '../../generate/number'
import { formatInstant } from '../../generate/text/instant'
import type { Bounds } from '../../schema/rules'
import { Context, isInSnakeCase } from '../context'
import type { Meaning } from '../field'
import type { Field, Make } from '../guesser'
import { anyOf } from '../key-words'
import { perOutline } from '../outline'
import { heldValue } from '../record/held'
import { paceOf } from '../time/tempo'
import { type Fit, isShaped, planFit, type TextType } from './text'

/** When something should happen, in epoch milliseconds. */
export interface Timing {
  readonly at: number
  /** Siblings that must come before and after it, as they are in the mock. */
  readonly after?: readonly unknown[]
  readonly before?: readonly unknown[]
}

/** How a type of field holds an instant. */
interface Clock {
  /** Its finest step, in milliseconds. */
  readonly unit: number
  readonly bounds: Bounds
  readonly timeOfDay?: boolean
  write(instant: number, timing: Timing, context: Context): string | number | Date | undefined
}

/** Epochs below this count seconds. In milliseconds they would all lie before 1974. */
const SECONDS_BELOW = 1e11
const FOUR_DIGIT_YEARS: Bounds = { min: -62_167_219_200_000, max: 253_402_300_799_000 }
const ISO = /^\d{4}-\d\d-\d\d(?:([T ]\d\d:\d\d[\d:.]*)(Z|[+-]\d\d:?\d\d)?)?$/

export const isInstantFormat = anyOf('datetime date time')
const meansSeconds = anyOf('unix epoch seconds exp iat nbf')
const meansDay = anyOf('date day on birthday birthdate dob')

/** A sibling's value in epoch milliseconds. Text with no zone is read as UTC, and a bare time as of day 0. */
export function instantOf(held: unknown): number | undefined {
  const value = heldValue(held, 'instant')
  let instant = NaN
  if (typeof value === 'number') instant = Math.abs(value) < SECONDS_BELOW ? value * 1000 : value
  else if (typeof value === 'string') {
    const text = value[2] === ':' ? `1970-01-01T${value}` : value
    const match = ISO.exec(text)
    if (match) instant = Date.parse(match[1] && !match[2] ? `${text}Z` : text)
  } else if (Object.prototype.toString.call(value) === '[object Date]') instant = (value as Date).getTime()
  return Number.isFinite(instant) ? instant : undefined
}

/** Whether the field holds a day with no time. */
export function holdsDay({ format, type, words, outline }: Field): boolean {
  if (format !== undefined || type.kind !== 'string') return format === 'date'
  // A day is too coarse for a build or a message.
  return (
    type.rules.max < 20 ||
    (paceOf(outline) > 1 / 100 && type.rules.min <= 10 && words.some(meansDay) && !words.includes('time'))
  )
}

/** An instant as a `Date`, an ISO string or an epoch, within the field's checks and in order with its siblings. */
export function instant(field: Field, make: Make<Timing>): Meaning | undefined {
  const clock = clockOf(field)
  if (!clock) return undefined
  return {
    distinct: false,
    guess: (place, options) => {
      const context = new Context(place, options)
      const timing = make(context)
      const at = settle(timing, clock, context)
      return at === undefined ? undefined : clock.write(at, timing, context)
    },
  }
}

function settle(
  { at, after, before }: Timing,
  { unit, bounds, timeOfDay }: Clock,
  context: Context,
): number | undefined {
  const read = (value: unknown, absent: number): number => {
    const sibling = instantOf(value)
    // A time of day cannot be compared with a date.
    const comparable = (typeof value === 'string' && value[2] === ':') === (timeOfDay ?? false)
    if (sibling === undefined || !comparable) return absent
    // In real data, a date with no time may be the day of what came before it.
    return unit === DAY && context.realistic ? Math.floor(sibling / DAY) * DAY : sibling
  }
  let { min, max } = bounds
  if (!(min <= max)) return undefined
  if (after) for (const value of after) min = Math.min(max, Math.max(min, read(value, min)))
  if (before) for (const value of before) max = Math.max(min, Math.min(max, read(value, max)))
  const preferred = Math.floor((timeOfDay ? at - Math.floor(at / DAY) * DAY : at) / unit) * unit
  if (preferred >= min && preferred <= max) return preferred
  const [first, last] = [Math.ceil(min / unit) * unit, Math.floor(max / unit) * unit]
  if (first > last) return last >= bounds.min ? last : first
  // What has happened stays in the past if it can, and what has not stays in the future.
  const earliest =
    at > context.refDate && last > context.refDate ? Math.max(first, context.refDate + unit) : first
  const latest = at <= context.refDate && first < context.refDate ? Math.min(last, context.refDate) : last
  const inner =
    latest - earliest >= 2 * unit
      ? { min: earliest + unit, max: latest - unit }
      : { min: Math.min(earliest, latest), max: latest }
  const stated = preferred < min ? min === bounds.min : max === bounds.max
  // A near miss moves it only a little, so that a call does not last for days.
  const missed = Math.abs(preferred - (preferred < min ? min : max))
  const reach = timeOfDay ? 2 * HOUR : stated ? 365 * DAY : Math.min(14 * DAY, missed + 2 * unit)
  const from = preferred < min ? inner.min : inner.max - reach
  return Math.floor(drawInstant(context.random, inner, from, from + reach) / unit) * unit
}

/** Whether any of a record's epochs is known to count seconds, as a bare `created` does in most APIs. */
const hasSeconds = perOutline(
  (outline) =>
    outline.fieldsWhere(
      ({ key, words, node }) =>
        node.kind === 'number' && (/^(created|updated)(_utc)?$/i.test(key) || words.includes('unix')),
    ).length > 0,
)

const countsMilliseconds = ({ words }: Field): boolean => words.includes('ms') || words.includes('millis')

function countsSeconds(field: Field): boolean {
  return !countsMilliseconds(field) && (field.words.some(meansSeconds) || hasSeconds(field.outline))
}

function clockOf(field: Field): Clock | undefined {
  const { type } = field
  if (type.kind === 'string') return textClock(field, type)
  if (type.kind === 'date') {
    const bounds = { min: Math.max(type.rules.min, -8.64e15), max: Math.min(type.rules.max, 8.64e15) }
    return { unit: bounds.max - bounds.min < MINUTE ? 1 : 1000, bounds, write: (at) => new Date(at) }
  }
  const { rules } = type
  const max = Math.min(rules.max, rules.range[1])
  if (max < 1e9) return undefined
  const seconds = max < SECONDS_BELOW || (rules.min < SECONDS_BELOW && countsSeconds(field))
  const isSeconds = (value: unknown): boolean => typeof value === 'number' && value < SECONDS_BELOW
  const perUnit = seconds ? 1000 : 1
  return {
    unit: 1000,
    bounds: { min: Math.max(rules.min, rules.range[0]) * perUnit, max: Math.min(max * perUnit, 8.64e15) },
    write: (at, { after, before }, { record, realistic }) => {
      const outer = record?.nesting?.outer.outline
      const followsOthers = after?.some(isSeconds) || before?.some(isSeconds) || (outer && hasSeconds(outer))
      // APIs with such keys mostly count seconds, where JavaScript counts milliseconds.
      const isUsual = realistic && rules.integer && isInSnakeCase(record)
      const value = seconds || ((followsOthers || isUsual) && !countsMilliseconds(field)) ? at / 1000 : at
      return acceptsNumber(rules, value) ? value : acceptsNumber(rules, at) ? at : undefined
    },
  }
}

function textClock(field: Field, type: TextType): Clock | undefined {
  if (field.format !== undefined && !isInstantFormat(field.format)) return undefined
  const stated = type.rules.formats[0]
  const formats = stated
    ? [stated]
    : holdsDay(field)
      ? [{ name: 'date' }, { name: 'datetime' }]
      : [{ name: 'datetime' }, { name: 'datetime', precision: 0 }, { name: 'date' }]
  // `formatInstant` writes the stated format, so only further rules need a check.
  const { min, max, lowercase } = type.rules
  const isBare =
    type.rules.formats.length === 1 && min <= 5 && max === Infinity && !lowercase && !isShaped(type.rules)
  const fit: Fit = isBare ? (text) => text : planFit(type, false)
  const timeOfDay = field.format === 'time'
  return {
    unit: holdsDay(field) ? DAY : stated?.precision === -1 ? MINUTE : 1000,
    bounds: timeOfDay ? { min: 0, max: DAY - 1 } : FOUR_DIGIT_YEARS,
    timeOfDay,
    write: (at) => {
      for (const format of formats) {
        const text = fit(formatInstant(at, format))
        if (text !== undefined) return text
      }
      return undefined
    },
  }
}
