import { DAYS, MONTHS } from './layouts'

const MAX_LENGTH = 48

const namesIn = (names: string): RegExp =>
  new RegExp(
    `\\b(?:(${names.replaceAll(' ', '|')})|${names.replace(/(\w{3})\w* ?/g, '$1|').slice(0, -1)})\\b`,
  )

const TIME = /(?<!\d)([01]?\d|2[0-3]):[0-5]\d(:[0-5]\d)?(?:([.,])(\d{1,9}))?( ?[AP]M)?/
const ZONE = /(?<=(?:mm|ss|S|AM|GMT) ?)[+-]\d\d(:?\d\d)?(?![\d-])/
const YEAR = '(?:19|20|21)\\d\\d'
const YEAR_FIRST = new RegExp(`^${YEAR}([-/.])(0[1-9]|1[0-2])(?:\\1([0-2]\\d|3[01]))?(?!\\d)`)
export const YEAR_LAST = new RegExp(`^([0-3]?\\d)([-/.])([0-3]?\\d)\\2${YEAR}`)
const COMPACT = new RegExp(`^${YEAR}(?:0[1-9]|1[0-2])(?:[0-2]\\d|3[01])(T\\d{6})?(?!\\d)`)
/** Nothing but tokens and punctuation, so that a layout holds no word or digit of a value. */
const LAYOUT = /^(?:YYYY|M{1,4}|DD?|dddd?|HH?|hh?|mm|ss|S+|AM|GMT|UTC|[TZ ,./:-]|\+00(?::?00)?)+$/

/** The layout of a date, if the text is one. `isDayFirst` says how to read `01/02/2024`. */
export function layoutOf(text: string, isDayFirst: boolean): string | undefined {
  if (text.length > MAX_LENGTH) return undefined
  const layout = text
    .replace(TIME, (_, hour: string, seconds = '', point = '', fraction = '', half = '') => {
      const hours = (half ? 'h' : 'H').repeat(hour.length)
      return `${hours}:mm${seconds && ':ss'}${point}${'S'.repeat(fraction.length)}${half.replace('P', 'A')}`
    })
    .replace(ZONE, (_, minutes = '') => `+00${minutes.replace(/\d/g, '0')}`)
    .replace(YEAR_FIRST, (_, separator, _month, day) =>
      ['YYYY', 'MM', ...(day ? ['DD'] : [])].join(separator),
    )
    .replace(COMPACT, (_, time) => `YYYYMMDD${time ? 'THHmmss' : ''}`)
    .replace(YEAR_LAST, (_, first: string, separator: string, second: string) => {
      const tokens = isDayFirst ? 'DM' : 'MD'
      return [...[first, second].map(({ length }, i) => tokens.charAt(i).repeat(length)), 'YYYY'].join(
        separator,
      )
    })
    .replace(namesIn(DAYS), (_, whole) => (whole ? 'dddd' : 'ddd'))
  const named = namesIn(MONTHS).test(layout)
    ? layout
        .replace(namesIn(MONTHS), (name, whole) => (whole && name.length > 3 ? 'MMMM' : 'MMM'))
        .replace(new RegExp(`\\b${YEAR}\\b`), 'YYYY')
        .replace(/(?<![+:\d])\b[0-3]?\d\b/, ({ length }) => 'D'.repeat(length))
    : layout
  return named !== text && /YYYY|mm/.test(named) && LAYOUT.test(named) ? named : undefined
}
