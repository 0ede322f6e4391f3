import { instantOf } from '../fit/instant'
import { whole, numeric } from '../fit/number'
import { oneOf } from '../fit/text'
import { beside, either, type Field, fieldOf, isText, type Guesser, type Guessers, when } from '../guesser'
import { anyOf } from '../key-words'
import { siblingKey } from '../outline'
import { email } from '../record/handles'
import { isHalf } from '../record/pair'
import { guesserOf } from '../row-guesser'
import { milestoneNamed } from '../state/milestones'
import { isOf } from '../subject'
import { duration } from '../time/duration'
import { moment } from '../time/timeline'
import { phone } from './places'

/** Some years from today, or the year of the date under one of `dateKeys`. */
function year(earliest: number, latest: number, dateKeys = ''): Guesser {
  return (field) => {
    const key = siblingKey(field, dateKeys)
    return numeric({ min: 1990, max: 2030, decimals: 0 }, (context) => {
      const date = instantOf(context.value(key))
      return (
        new Date(date ?? context.refDate).getUTCFullYear() + (date ? 0 : context.random.int(earliest, latest))
      )
    })(field)
  }
}

/** Before `time`, these make it a length of time. */
const isSpent = anyOf('response reading run service elapsed idle rest play watch')

const isEvent = (word: string): boolean =>
  isHalf(word) ||
  (!/(ing|^resolution|^planned)$/.test(word) && milestoneNamed(word) !== undefined) ||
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

const asEmail: Guesser = (field) => email({ ...field, qualifier: field.words })

export const time = (): Guessers => ({
  'at, on, date, datetime, timestamp, ts, epoch, deadline, eta, since, until': moment,
  'created, updated, modified, changed, expires, expiry, expiration, iat, exp, last login, first seen, last seen, last active':
    moment,
  'birthday, birthdate, dob, born': moment,
  time: either(
    when((field) => isText(field) && isSpent(field.qualifier.at(-1)), oneOf('10 min|15 min|20 min|30 min')),
    when(
      (field) =>
        siblingKey(field, 'date day weekday dayofweek', field.qualifier.join('')) ??
        siblingKey(field, 'date day days weekday dayofweek'),
      timeOfDay,
    ),
    when(holdsClockTime, timeOfDay),
    // A number under `startTime` or `createTime` is an instant, and one under `movingTime` a duration.
    when(
      ({ type, qualifier, words }) =>
        type.kind !== 'number' ||
        words.length === 1 ||
        isEvent(qualifier.at(-1) ?? '') ||
        (words.length === 2 && /ed$/.test(words[1] ?? '')),
      moment,
    ),
    duration,
    whole(30, 3600),
  ),
  'opening time, closing time, open time, close time, opens, closes': timeOfDay,
  'opens at, closes at': when(isOf('company', 'place'), timeOfDay),
  'open, close': beside('day weekday dayofweek', timeOfDay),
  'from, to': either(
    beside('subject cc html', asEmail),
    beside('direction numsegments segments sms', (field) => phone({ ...field, qualifier: field.words })),
    beside('body text message', asEmail),
  ),
  'start, end, from, to, due, check in, check out, clock in, clock out, kickoff, showtime, departure, arrival':
    either(when(holdsClockTime, timeOfDay), beside('day weekday dayofweek', timeOfDay), when(isText, moment)),
  'complete after, complete before, not before, not after, expected delivery, estimated delivery': moment,
  'last access, last heartbeat, last ping': moment,
  year: year(-12, 0, 'released releasedate releasedat publisheddate'),
  'tax year, fiscal year': year(-1, 0),
  'founded, founded year, year built': year(-60, -2),
  'exp year, expiry year, expiration year': year(1, 5),
  day: beside('start open opens starttime', guesserOf('@weekdays ; 1..5')),
})
