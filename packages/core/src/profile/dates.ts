import { isDate } from '../base/plain'

export const MONTHS = 'January February March April May June July August September October November December'
export const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'

/** Milliseconds in each unit that a date may be counted in. */
export const EPOCH_UNITS: Readonly<Record<string, number>> = {
  seconds: 1000,
  milliseconds: 1,
  microseconds: 0.001,
}

const TOKEN = /YYYY|M{1,4}|DD?|dddd?|HH?|hh?|mm|ss|S+|AM|GMT|UTC/g
const ISO = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/

/** An instant in a layout, in UTC. */
export function writeDate(layout: string, instant: number): string | number {
  if (Object.hasOwn(EPOCH_UNITS, layout)) return Math.floor(instant / (EPOCH_UNITS[layout] as number))
  const date = new Date(instant)
  const hour = date.getUTCHours()
  const numbers: Record<string, number> = {
    Y: date.getUTCFullYear(),
    M: date.getUTCMonth() + 1,
    D: date.getUTCDate(),
    H: hour,
    h: hour % 12 || 12,
    m: date.getUTCMinutes(),
    s: date.getUTCSeconds(),
  }
  return layout.replace(TOKEN, (token) => {
    const named = (names: string, index: number): string =>
      (names.split(' ')[index] as string).slice(0, token.length === 3 ? 3 : undefined)
    if (token === 'GMT' || token === 'UTC') return token
    if (token === 'AM') return hour < 12 ? 'AM' : 'PM'
    if (token.startsWith('MMM')) return named(MONTHS, date.getUTCMonth())
    if (token[0] === 'd') return named(DAYS, date.getUTCDay())
    if (token[0] === 'S')
      return String(date.getUTCMilliseconds())
        .padStart(3, '0')
        .padEnd(token.length, '0')
        .slice(0, token.length)
    return String(numbers[token[0] as string]).padStart(token.length, '0')
  })
}

/** The instant that a `Date`, ISO text or a count since 1970 stands for. Text with no zone is in UTC. */
export function instantOf(value: unknown): number | undefined {
  if (isDate(value)) return value.getTime()
  const [, day, time = '00:00', zone = 'Z'] = ISO.exec(String(value)) ?? []
  if (day) return Date.parse(`${day}T${time}${zone}`) || undefined
  const unit = epochUnitOf(Number(value))
  return unit === undefined ? undefined : Number(value) * (EPOCH_UNITS[unit] as number)
}

/** The unit in which a number is a date from 2001 to 2039. */
export function epochUnitOf(number: number): string | undefined {
  return Object.entries(EPOCH_UNITS).find(([, unit]) => number * unit >= 1e12 && number * unit < 2.2e12)?.[0]
}
