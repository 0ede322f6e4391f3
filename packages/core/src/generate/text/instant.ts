import type { TextFormat } from '../../schema/rules'

const DAY = 86_400_000

/**
 * Writes an instant of the years 0 to 9999 as an ISO `datetime`, `date` or `time`, in UTC.
 * By hand, because `toISOString` takes several times as long.
 */
export function formatInstant(epochMs: number, format: TextFormat): string {
  const whole = Math.floor(epochMs)
  const days = Math.floor(whole / DAY)
  if (format.name === 'date') return formatDate(days)
  const sinceMidnight = whole - days * DAY
  if (format.name === 'time')
    return formatTime(sinceMidnight, format.precision ?? 0) + (format.offset ? 'Z' : '')
  return `${formatDate(days)}T${formatTime(sinceMidnight, format.precision ?? 3)}${format.local ? '' : 'Z'}`
}

function formatDate(daysSinceEpoch: number): string {
  // Counts in 400-year eras of years that start in March, which puts the leap day last.
  const days = daysSinceEpoch + 719_468
  const era = Math.floor(days / 146_097)
  const dayOfEra = (days - era * 146_097) | 0
  const leapDays = ((dayOfEra / 1460) | 0) - ((dayOfEra / 36_524) | 0) + ((dayOfEra / 146_096) | 0)
  const yearOfEra = ((dayOfEra - leapDays) / 365) | 0
  const dayOfYear = dayOfEra - (365 * yearOfEra + (yearOfEra >> 2) - ((yearOfEra / 100) | 0))
  const sinceMarch = ((5 * dayOfYear + 2) / 153) | 0
  const day = dayOfYear - (((153 * sinceMarch + 2) / 5) | 0) + 1
  const month = sinceMarch < 10 ? sinceMarch + 3 : sinceMarch - 9
  const year = era * 400 + yearOfEra + (month <= 2 ? 1 : 0)
  return String.fromCharCode(
    digit(year, 1000),
    digit(year, 100),
    digit(year, 10),
    digit(year, 1),
    45,
    digit(month, 10),
    digit(month, 1),
    45,
    digit(day, 10),
    digit(day, 1),
  )
}

function formatTime(ms: number, precision: number): string {
  const hour = (ms / 3_600_000) | 0
  const minute = ((ms / 60_000) | 0) % 60
  const second = ((ms / 1000) | 0) % 60
  const full = String.fromCharCode(
    digit(hour, 10),
    digit(hour, 1),
    58,
    digit(minute, 10),
    digit(minute, 1),
    58,
    digit(second, 10),
    digit(second, 1),
    46,
    digit(ms, 100),
    digit(ms, 10),
    digit(ms, 1),
  )
  if (precision === 3) return full
  if (precision <= 0) return full.slice(0, precision < 0 ? 5 : 8)
  return full.slice(0, 9 + precision).padEnd(9 + precision, '0')
}

/** The character code of the digit in the given place. */
function digit(value: number, place: number): number {
  return 48 + (((value / place) | 0) % 10)
}
