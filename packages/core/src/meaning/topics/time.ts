import { whole, numeric } from '../fit/number'
import { from, masked, oneOf } from '../fit/text'
import { either, type Field, fieldOf, isText, type Guesser, type Guessers, when } from '../guesser'
import { anyOf } from '../key-words'
import { siblingKey } from '../outline'
import { email } from '../record/handles'
import { isHalf } from '../record/pair'
import { milestoneNamed } from '../state/milestones'
import { moment } from '../time/timeline'

function year(earliest: number, latest: number): Guesser {
  return numeric(
    { min: 1990, max: 2030, decimals: 0 },
    ({ random, refDate }) => new Date(refDate).getUTCFullYear() + random.int(earliest, latest),
  )
}

/** Before `time`, these make it a length of time. */
const isSpent = anyOf(
  'total prep cook perform wait lead travel response processing reading run service elapsed idle rest play watch',
)

const isEvent = (word: string): boolean =>
  isHalf(word) ||
  (!word.endsWith('ing') && milestoneNamed(word) !== undefined) ||
  /^(event|server|current|expiry|local)$/.test(word)

const holdsClockTime = ({ type }: Field): boolean =>
  type.kind === 'string' &&
  (type.rules.max < 10 || (type.rules.patterns.length > 0 && type.text.accepts('09:30')))

/** Hours and minutes, for a plain string that names a time of day. */
const timeOfDay: Guesser = (field) => {
  const { type } = field
  if (type.kind !== 'string' || field.format !== undefined) return undefined
  const rules = { ...type.rules, formats: [{ name: 'time', precision: -1 }] }
  return moment(fieldOf(field, { ...type, rules }, field.words, field.qualifier))
}

export const time = (): Guessers => ({
  'at, on, date, datetime, timestamp, ts, epoch, deadline, eta, since, until': moment,
  'created, updated, modified, expires, expiry, expiration, iat, exp, last login, first seen, last seen, last active':
    moment,
  'birthday, birthdate, dob, born': moment,
  time: either(
    when(
      (field) => isText(field) && isSpent(field.qualifier.at(-1)) && field.format === undefined,
      (field) =>
        oneOf(field.qualifier.includes('total') ? '1 h|75 min|90 min' : '10 min|15 min|20 min|30 min')(field),
    ),
    when(
      (field) =>
        siblingKey(field, 'date day weekday dayofweek', field.qualifier.join('')) ??
        siblingKey(field, 'date day weekday dayofweek'),
      timeOfDay,
    ),
    when(holdsClockTime, timeOfDay),
    // A number under `startTime` or `createTime` is an instant, and one under `movingTime` a duration.
    when(
      ({ type, qualifier, words }) =>
        type.kind !== 'number' || words.length === 1 || isEvent(qualifier.at(-1) ?? ''),
      moment,
    ),
    whole(30, 3600),
  ),
  'exposure time, shutter speed': oneOf('1/60|1/125|1/250|1/1000'),
  'opening time, closing time, open time, close time, opens, closes': timeOfDay,
  'from, to': when(
    (field) => siblingKey(field, 'subject body text message cc html'),
    (field) => email({ ...field, qualifier: field.words }),
  ),
  'start, end, from, to, due, check in, check out, departure, arrival': either(
    when(holdsClockTime, timeOfDay),
    when(isText, moment),
  ),
  year: year(-12, 0),
  'founded, founded year, year built': year(-60, -2),
  'exp year, expiry year, expiration year': year(1, 5),
  month: either(from('months'), whole(1, 12)),
  'exp month, expiry month, expiration month': either(masked('0!'), whole(1, 12)),
  'day, month day': either(from('weekdays'), whole(1, 28)),
  'weekday, week day': either(from('weekdays'), whole(1, 6)),
  week: whole(1, 52),
  quarter: either(oneOf('Q1|Q2|Q3|Q4'), whole(1, 4)),
  hour: whole(0, 23),
  'minute, second': whole(0, 59),
})
