import type { NumberRules, TextRules } from '../schema/rules'

/** A format of text. */
export interface Format {
  /** Whether text is of the format, by its standard. A format with no test is only a hint. */
  readonly test?: (text: string) => boolean
  /** The text to make for it, which may be narrower than what `test` takes. */
  readonly drawn: Partial<TextRules>
}

export const NUMBER_FORMATS: ReadonlyMap<unknown, Partial<NumberRules>> = new Map([
  ['int32', { integer: true, range: [-(2 ** 31), 2 ** 31 - 1] }],
  ['int64', { integer: true }],
])

const DATE = /^(\d{4})-(\d\d)-(\d\d)$/
const TIME = /^([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.\d+)?(?:z|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)$/i
const DURATION =
  /^P(?!$)(?:\d+W|(?:\d+Y)?(?:\d+M)?(?:\d+D)?(?:T(?=\d)(?:\d+H)?(?:\d+M)?(?:\d+(?:\.\d+)?S)?)?)$/
const LABEL = /^[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?$/i
const EMAIL =
  /^[\w!#$%&'*+/=?^`{|}~-]+(?:\.[\w!#$%&'*+/=?^`{|}~-]+)*@(?:[a-z\d]+(?:-+[a-z\d]+)*\.)+[a-z\d]+(?:-+[a-z\d]+)*$/i
/** Most instants: those on a day that every month has, with no leap second. */
const PLAIN_INSTANT =
  /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?Z$/
const IPV4 = /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?!$)|$)){4}$/
const SCHEME = /^[a-z][a-z\d+.-]*:/i
/** A character that no URI holds, a broken escape, or a second fragment. */
const NOT_URI = /[^\w.~:/?#[\]@!$&'()*+,;=%-]|%(?![\da-f]{2})|#[^#]*#/i
/** Square brackets stand only around an IP address. */
const IP_HOST = /^((?:[^:/?#]+:)?\/\/(?:[^/?#@]*@)?)\[[\w:.]+\]/
const EXPRESSION = /\{[+#./;?&=,!@|]?[\w%.]+(?::[1-9]\d{0,3}|\*)?(?:,[\w%.]+(?::[1-9]\d{0,3}|\*)?)*\}/g
const MINUTES_IN_DAY = 1440

function isDate(text: string): boolean {
  const match = DATE.exec(text)
  if (!match) return false
  const [year, month, day] = [Number(match[1]), Number(match[2]), Number(match[3])]
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0)
  const days = month === 2 ? 28 + Number(isLeap) : 30 + ((month + (month >> 3)) & 1)
  return month >= 1 && month <= 12 && day >= 1 && day <= days
}

function isTime(text: string): boolean {
  const match = TIME.exec(text)
  if (match?.[3] !== '60') return match !== null
  // A leap second ends a day in UTC.
  const [, hour, minute, , sign, zoneHour = 0, zoneMinute = 0] = match
  const zone = (sign === '-' ? -1 : 1) * (60 * Number(zoneHour) + Number(zoneMinute))
  return (60 * Number(hour) + Number(minute) - zone + 1) % MINUTES_IN_DAY === 0
}

const isDateTime = (text: string): boolean =>
  PLAIN_INSTANT.test(text) ||
  ('Tt '.includes(text[10] ?? '-') && isDate(text.slice(0, 10)) && isTime(text.slice(11)))

function isHostname(text: string): boolean {
  const name = text.endsWith('.') ? text.slice(0, -1) : text
  return name.length <= 253 && name.split('.').every((label) => LABEL.test(label))
}

function isIpv6(text: string): boolean {
  const tail = text.slice(text.lastIndexOf(':') + 1)
  const halves = (IPV4.test(tail) ? `${text.slice(0, -tail.length)}0:0` : text).split('::')
  const groups = halves.flatMap((half) => (half === '' ? [] : half.split(':')))
  const isComplete = halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8
  return isComplete && groups.every((group) => /^[\da-f]{1,4}$/i.test(group))
}

const isUriReference = (text: string): boolean =>
  !NOT_URI.test(text) && !(/[[\]]/.test(text) && /[[\]]/.test(text.replace(IP_HOST, '$1')))
const isUri = (text: string): boolean => SCHEME.test(text) && isUriReference(text)
const isPointer = (text: string): boolean => /^(?:\/|$)/.test(text) && !/~(?![01])/.test(text)

function isRegex(text: string): boolean {
  try {
    return Boolean(new RegExp(text))
  } catch {
    return false
  }
}

/** The international form of a format takes any letter where the plain one takes `a`. */
const international =
  (test: (text: string) => boolean) =>
  (text: string): boolean =>
    test(text.replace(/[\u00a1-\uffff]/g, 'a'))
const matching =
  (regex: RegExp) =>
  (text: string): boolean =>
    regex.test(text)
const named = (name: string, offset?: true): Format['drawn'] => ({ formats: [{ name, offset }] })
const like = (pattern: RegExp): Format['drawn'] => ({ patterns: [pattern] })

const WHOLE_NUMBER = like(/^[1-9]\d{2,8}$/)
/** Names that validators do not know, but that core can make. */
const HINTS =
  'base64 base64url binary cidrv4 cidrv6 cuid cuid2 e164 emoji guid iban jwt ksuid mac nanoid ulid url xid'

export const TEXT_FORMATS: ReadonlyMap<unknown, Format> = new Map<string, Format>([
  ...HINTS.split(' ').map((name) => [name, { drawn: named(name) }] as const),
  ['date-time', { test: isDateTime, drawn: named('datetime', true) }],
  ['date', { test: isDate, drawn: named('date') }],
  ['time', { test: isTime, drawn: named('time', true) }],
  ['duration', { test: matching(DURATION), drawn: named('duration') }],
  ['email', { test: matching(EMAIL), drawn: named('email') }],
  ['idn-email', { test: international(matching(EMAIL)), drawn: named('email') }],
  ['hostname', { test: isHostname, drawn: named('hostname') }],
  ['idn-hostname', { test: international(isHostname), drawn: named('hostname') }],
  ['ipv4', { test: matching(IPV4), drawn: named('ipv4') }],
  ['ipv6', { test: isIpv6, drawn: named('ipv6') }],
  ['uri', { test: isUri, drawn: named('url') }],
  ['iri', { test: international(isUri), drawn: named('url') }],
  ['uri-reference', { test: isUriReference, drawn: named('url') }],
  ['iri-reference', { test: international(isUriReference), drawn: named('url') }],
  [
    'uri-template',
    { test: (text) => !/[\s"<>\\^`{|}]/.test(text.replace(EXPRESSION, '')), drawn: named('url') },
  ],
  [
    'uuid',
    { test: matching(/^(?:urn:uuid:)?[\da-f]{8}-(?:[\da-f]{4}-){3}[\da-f]{12}$/i), drawn: named('uuid') },
  ],
  [
    'byte',
    { test: (text) => text.length % 4 === 0 && /^[a-z\d+/]*={0,2}$/i.test(text), drawn: named('base64') },
  ],
  ['regex', { test: isRegex, drawn: like(/^\^[a-z]{3,8}\$$/) }],
  ['json-pointer', { test: isPointer, drawn: like(/^\/(?:data|items|meta)\/\d$/) }],
  [
    'relative-json-pointer',
    {
      test: (text) => /^\d/.test(text) && isPointer(text.replace(/^(?:0|[1-9]\d*)(?:#$)?/, '')),
      drawn: like(/^[0-2]\/(?:id|name)$/),
    },
  ],
  ['datetime', { drawn: named('datetime', true) }],
  ['uuid4', { drawn: named('uuid') }],
  ['int32', { drawn: WHOLE_NUMBER }],
  ['int64', { drawn: WHOLE_NUMBER }],
  ['uint64', { drawn: WHOLE_NUMBER }],
  ['decimal', { drawn: like(/^[1-9]\d{0,2}\.\d\d$/) }],
])

export function isKnownFormat(name: string): boolean {
  return TEXT_FORMATS.has(name) || name === 'float' || name === 'double'
}
