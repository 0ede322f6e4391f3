import { DAYS, MONTHS } from '../profile/dates'
import { isMost, tally } from './shares'

const namesIn = (names: string): RegExp =>
  new RegExp(
    `\\b(?:(${names.replaceAll(' ', '|')})|${names.replace(/(\w{3})\w* ?/g, '$1|').slice(0, -1)})\\b`,
  )

const TIME = /(?<!\d)([01]?\d|2[0-3]):[0-5]\d(:[0-5]\d)?(?:([.,])(\d{1,9}))?( ?[AP]M)?/
const ZONE = /(?<=(?:mm|ss|S|AM|GMT) ?)[+-]\d\d(:?\d\d)?(?![\d-])/
const YEAR = '(?:19|20|21)\\d\\d'
const YEAR_FIRST = new RegExp(`^${YEAR}([-/.])(0[1-9]|1[0-2])(?:\\1([0-2]\\d|3[01]))?(?!\\d)`)
const YEAR_LAST = new RegExp(`^([0-3]?\\d)([-/.])([0-3]?\\d)\\2${YEAR}`)
const COMPACT = new RegExp(`^${YEAR}(?:0[1-9]|1[0-2])(?:[0-2]\\d|3[01])(T\\d{6})?(?!\\d)`)
/** Nothing but tokens and punctuation, so that a layout holds no word or digit of a value. */
const LAYOUT = /^(?:YYYY|M{1,4}|DD?|dddd?|HH?|hh?|mm|ss|S+|AM|GMT|UTC|[TZ ,./:-]|\+00(?::?00)?)+$/

/** The layout that most of the texts are dates in. */
export function dateLayoutOf(texts: readonly string[]): string | undefined {
  const pairs = texts.flatMap((text) => [YEAR_LAST.exec(text)].filter((match) => match !== null))
  // With nothing over 12 to go by, the custom of the separator decides. Either order gives text of the same look.
  const isDayFirst =
    pairs.some((match) => Number(match[1]) > 12) ||
    !pairs.some((match) => Number(match[3]) > 12 || match[2] === '/')
  const layouts = texts.flatMap((text) => (text.length < 48 ? (layoutOf(text, isDayFirst) ?? []) : []))
  if (!isMost(layouts.length, texts.length)) return undefined
  // A value such as 12/25 does not show that others go unpadded.
  const [[commonest]] = tally(layouts) as [[string, number]]
  const squeezed = (layout: string): string => layout.replace(/\b([MDHh])\1\b/g, '$1')
  const alike = layouts.filter((layout) => squeezed(layout) === squeezed(commonest))
  return alike.reduce((a, b) => (b.length < a.length ? b : a))
}

function layoutOf(text: string, isDayFirst: boolean): string | undefined {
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
