import { isDate } from '../../base/plain'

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

/** The instant of text in a layout, if the layout has a day and the text is a real one. */
export function readDate(layout: string, text: string): number | undefined {
  const tokens: string[] = []
  const source = layout.replace(new RegExp(`(${TOKEN.source})|\\+00(?::?00)?|\\.`, 'g'), (piece, token) => {
    if (piece === '.') return '\\.'
    tokens.push(token ?? '+')
    if (!token) return '([+-][\\d:]+)'
    return /^(?:MMM|d|AM|GMT|UTC)/.test(piece)
      ? '([A-Za-z]+)'
      : `(\\d{${piece.length},${Math.max(2, piece.length)}})`
  })
  const found = new RegExp(`^${source}$`).exec(text)?.slice(1) ?? []
  const part = (start: string): string => found[tokens.findIndex((token) => token.startsWith(start))] ?? ''
  const month = Number(part('M')) || MONTHS.split(' ').findIndex((name) => name.startsWith(part('M'))) + 1
  const hour = part('AM') ? (Number(part('h')) % 12) + (part('AM') === 'PM' ? 12 : 0) : Number(part('H'))
  const day = Date.UTC(Number(part('Y')), month - 1, Number(part('D')))
  if (!part('Y') || month > 12 || new Date(day).getUTCDate() !== Number(part('D'))) return undefined
  const zone = part('+').replace(':', '').padEnd(5, '0')
  const offset = (zone[0] === '-' ? -1 : 1) * (Number(zone.slice(1, 3)) * 60 + Number(zone.slice(3)))
  return (
    day +
    ((hour * 60 + Number(part('m')) - offset) * 60 + Number(`${part('s') || 0}.${part('S') || 0}`)) * 1000
  )
}
