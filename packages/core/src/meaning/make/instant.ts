// Writes a time as a `Date`, an ISO string or an epoch, within its field's checks.
import { DAY, drawInstant, HOUR, MINUTE } from '../../generate/date'
import { acceptsNumber } from '../../generate/number'
import { formatInstant } from '../../generate/text/instant'
import type { Bounds, NumberRules, TextFormat, TextRules } from '../../schema/rules'
import { isShaped, type Sense } from '../read'
import { planTiming, type Scene, SECONDS_BELOW, statedAt, type Timing } from '../relate'
import { type Draw, planFit } from './text'

/** How a type of field holds a time. */
interface Clock {
  /** Its finest step, in milliseconds. */
  readonly unit: number
  readonly bounds: Bounds
  write(instant: number, scene: Scene): unknown
}

const LATEST = 8.64e15
const FOUR_DIGIT_YEARS: Bounds = { min: -62_167_219_200_000, max: 253_402_300_799_000 }

function epochClock(sense: Sense, rules: NumberRules): Clock {
  const { marks, reading, unit } = sense
  const max = Math.min(rules.max, rules.range[1])
  const isSaid = marks.has('inSeconds') || reading.around.countsSeconds
  const seconds = max < SECONDS_BELOW || (rules.min < SECONDS_BELOW && unit !== 1 && isSaid)
  const perUnit = seconds ? 1000 : 1
  const epochs = reading.senses.filter(
    (other) => other.type.kind === 'number' && other.detail === 'instant' && other.key !== sense.key,
  )
  return {
    unit: 1000,
    bounds: { min: Math.max(rules.min, rules.range[0]) * perUnit, max: Math.min(max * perUnit, LATEST) },
    write: (at, { record, realistic }) => {
      // APIs with snake_case keys mostly count seconds, where JavaScript counts milliseconds.
      const isUsual =
        (realistic && rules.integer && reading.around.isSnakeCase) ||
        epochs.some((other) => (statedAt(record, other) as number) < SECONDS_BELOW)
      return [seconds || (isUsual && unit !== 1) ? Math.floor(at / 1000) : at, at].find((value) =>
        acceptsNumber(rules, value),
      )
    },
  }
}

const PLAIN_FORMATS: Record<string, TextFormat[]> = {
  clock: [
    { name: 'time', precision: -1 },
    { name: 'time', precision: 0 },
  ],
  day: [{ name: 'date' }, { name: 'datetime' }],
  instant: [{ name: 'datetime' }, { name: 'datetime', precision: 0 }, { name: 'date' }],
}

function textClock({ detail }: Sense, rules: TextRules): Clock {
  const formats =
    rules.formats.length > 0 ? rules.formats.slice(0, 1) : (PLAIN_FORMATS[detail] as TextFormat[])
  // `formatInstant` writes the stated format, so only further rules need a check.
  const isBare =
    rules.formats.length === 1 &&
    rules.min <= 5 &&
    rules.max === Infinity &&
    !rules.lowercase &&
    !isShaped(rules)
  const fit = isBare ? (text: string) => text : planFit(rules, false)
  return {
    unit: detail === 'day' ? DAY : formats[0]?.precision === -1 ? MINUTE : 1000,
    bounds: detail === 'clock' ? { min: 0, max: DAY - 1 } : FOUR_DIGIT_YEARS,
    write: (at) =>
      formats.reduce<string | undefined>((text, format) => text ?? fit(formatInstant(at, format)), undefined),
  }
}

function clockOf(sense: Sense): Clock | undefined {
  const { type } = sense
  if (type.kind !== 'date')
    return type.kind === 'string'
      ? textClock(sense, type.rules)
      : type.kind === 'number'
        ? epochClock(sense, type.rules)
        : undefined
  const bounds = { min: Math.max(type.rules.min, -LATEST), max: Math.min(type.rules.max, LATEST) }
  return { unit: bounds.max - bounds.min < MINUTE ? 1 : 1000, bounds, write: (at) => new Date(at) }
}

/** The instant that the timing asks for, or one near it that its limits and the clock allow. */
function settle(timing: Timing, { unit, bounds }: Clock, isClock: boolean, scene: Scene): number {
  const { at } = timing
  // In real data, a date with no time may be the day of what came before it.
  const after =
    unit === DAY && scene.realistic && timing.min % DAY !== 1
      ? Math.floor(timing.min / DAY) * DAY
      : timing.min
  const min = Math.min(bounds.max, Math.max(bounds.min, after))
  const max = Math.max(min, Math.min(bounds.max, timing.max))
  const preferred = Math.floor((isClock ? at - Math.floor(at / DAY) * DAY : at) / unit) * unit
  if (preferred >= min && preferred <= max) return preferred
  const first = Math.ceil(min / unit) * unit
  const last = Math.floor(max / unit) * unit
  if (first > last) return last >= bounds.min ? last : first
  // What has happened stays in the past if it can, and what has not stays in the future.
  const { refDate } = scene
  const earliest = at > refDate && last > refDate ? Math.max(first, refDate + unit) : first
  const latest = at <= refDate && first < refDate ? Math.min(last, refDate) : last
  const inner =
    latest - earliest >= 2 * unit
      ? { min: earliest + unit, max: latest - unit }
      : { min: Math.min(earliest, latest), max: latest }
  // A near miss moves it only a little, so that a call does not last for days.
  const [missed, isOwnBound] =
    preferred < min ? [min - preferred, min === bounds.min] : [preferred - max, max === bounds.max]
  const reach = isClock ? 2 * HOUR : isOwnBound ? 365 * DAY : Math.min(14 * DAY, missed + 2 * unit)
  const from = preferred < min ? inner.min : inner.max - reach
  return Math.floor(drawInstant(scene.random, inner, from, from + reach) / unit) * unit
}

export function instant(sense: Sense, realistic: boolean): Draw | undefined {
  const clock = clockOf(sense)
  if (!clock || !(clock.bounds.min <= clock.bounds.max)) return undefined
  const timingOf = planTiming(sense, realistic)
  return (scene) => clock.write(settle(timingOf(scene), clock, sense.detail === 'clock', scene), scene)
}
