import type { Random } from '../../../base/random/random'
import type { TextFormat } from '../../../schema/rules'
import { formatInstant } from '../instant'
import { clamp, wantsDistinct } from '../words'
import type { Format } from './format'

const DAY = 86_400_000
const YEAR_1 = -62_135_596_800_000
const YEAR_10000 = 253_402_300_800_000

const MONTH_DAY =
  '(?:0[1-9]|1[0-2])-(?:0[1-9]|1\\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31'
const MULTIPLE_OF_4 = '(?:[02468][048]|[13579][26])'
const LEAP_YEAR = `\\d\\d(?!00)${MULTIPLE_OF_4}|${MULTIPLE_OF_4}00`
const DATE = `(?:\\d{4}-(?:${MONTH_DAY})|(?:${LEAP_YEAR})-02-29)`
const MINUTES = '(?:[01]\\d|2[0-3]):[0-5]\\d'

/** An instant in the year before `refDate`, a whole number of `unit` milliseconds from the epoch. */
export function recentInstant(random: Random, refDate: number, unit = 1, days = 364): number {
  const end = Math.floor(clamp(refDate, YEAR_1, YEAR_10000) / unit)
  return (end - 1 - random.below((days * DAY) / unit)) * unit
}

/** The formats `datetime`, `date` and `time`. */
export function instant(spec: TextFormat): Format {
  const { name, precision = name === 'time' ? 0 : 3 } = spec
  const unit = name === 'date' ? DAY : precision < 0 ? 60_000 : 10 ** Math.max(3 - precision, 0)
  return {
    get shape() {
      return new RegExp(`^${shapeOf(spec)}$`)
    },
    draw: (random, _, refDate) =>
      formatInstant(recentInstant(random, refDate, unit, name === 'time' ? 1 : 364), spec),
  }
}

function shapeOf({ name, precision, offset, local }: TextFormat): string {
  if (name === 'date') return DATE
  let time = MINUTES
  if (precision === undefined)
    time += name === 'time' ? '(?::[0-5]\\d(?:\\.\\d+)?)?' : ':[0-5]\\d(?:\\.\\d+)?'
  else if (precision >= 0) time += precision > 0 ? `:[0-5]\\d\\.\\d{${precision}}` : ':[0-5]\\d'
  if (name === 'time' && !offset) return time
  const zoned = `${time}(?:Z${offset ? `|[+-]${MINUTES}` : ''})`
  if (name === 'time') return zoned
  return `${DATE}T${local ? `(?:${zoned}|${time}${precision === undefined ? `|${MINUTES}` : ''})` : zoned}`
}

export function duration(): Format {
  return {
    shape: /^P(?:\d+W|(?=T?\d)(?:\d+Y)?(?:\d+M)?(?:\d+D)?(?:T(?=\d)(?:\d+H)?(?:\d+M)?(?:\d+(?:\.\d+)?S)?)?)$/,
    draw(random) {
      const [days, hours, minutes] = [random.int(1, 30), random.int(1, 23), random.int(1, 59)]
      if (wantsDistinct(random)) return `P${days}DT${hours}H${minutes}M${random.int(1, 59)}S`
      return random.pick([`P${days}D`, `P${days}DT${hours}H`, `PT${hours}H${minutes}M`, `PT${minutes}M`])
    },
  }
}
