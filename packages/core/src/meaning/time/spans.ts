import { hashText } from '../../base/random/hash'
import { DAY, HOUR, MINUTE } from '../../generate/date'
import type { Context } from '../context'
import { holdsDay, instantOf, type Timing } from '../fit/instant'
import type { Field, Make } from '../guesser'
import { anyOf } from '../key-words'
import { perOutline } from '../outline'
import { isHalf, type Pair } from '../record/pair'
import { isOnTrial, mainStatus } from '../state/history'
import { milestoneNamed, STAGE } from '../state/milestones'
import { isOver } from '../state/status'
import { identityOf, isWithin } from '../subject'
import { isA } from '../subject-nouns'
import { timeByDuration } from './duration'
import { lifetimeOf } from './lifetime'
import { stagedFieldsOf } from './stages'
import { drawLength, type Length, lengthOf, MEETING } from './tempo'
import { isTimeWord } from './time-words'

const isLongSpan = anyOf(
  'date day on first last after before from to until since through till checkin checkout period trial term cycle',
)
const looksBack = anyOf('first last since after before')
const isBillingSpan = anyOf('period trial term cycle billing')

/** Whether a record takes place at a time that is set in advance, and has no key that says "start". */
export const isScheduled = perOutline(
  (outline) =>
    isA(identityOf(outline).subject, 'event', 'match') &&
    outline.fieldsWhere(({ words }) => /^starts?$/.test(words[0] ?? '')).length === 0,
)

/** The latest date that a sibling's schema allows. */
export function latestAllowed(context: Context, key: string | undefined): Date | undefined {
  const max = context.bounds(key, 'date')?.max ?? Infinity
  return max < Infinity ? new Date(max) : undefined
}

/** What the words of a start or an end, and the record that it is in, say about its span. */
interface Span {
  /** In days, where such spans have a usual length. */
  readonly days: number | undefined
  /** How long its record lasts, if that is known and suits the field. */
  readonly usual: Length | undefined
  readonly isLong: boolean
  readonly isAtNight: boolean
  readonly isPast: boolean
  /** The key of a bare `date` or `day` beside it, which is the day that it starts on. */
  readonly dayKey: string | undefined
  readonly isBilling: boolean
  /** Whether it begins when its record does, as a subscription's period or a build does. */
  readonly beginsWithRecord: boolean
}

function spanOf(field: Field, { word }: Pair): Span {
  const { words, outline } = field
  const { subject } = identityOf(outline)
  const isBilling = words.some(isBillingSpan) || subject === 'subscription'
  const usual = field.format === 'time' ? undefined : lengthOf(outline)
  // A `startDateTime` is no mere date.
  const isTimed = words.includes('time') && !isBilling
  const isInDays = usual !== undefined && usual.least >= DAY
  const hasEnded = stagedFieldsOf(outline).some(({ key }) => /complet|finish|ended/i.test(key))
  return {
    days: words.includes('valid') ? 365 : words.includes('trial') ? 14 : isBilling ? 30 : undefined,
    usual: isInDays || !holdsDay(field) ? usual : undefined,
    isLong:
      field.format !== 'time' &&
      (isInDays || holdsDay(field) || (!isTimed && (isLongSpan(word) || words.some(isLongSpan)))),
    isAtNight: subject === 'sleep',
    isPast: words.includes('valid') || looksBack(word) || isWithin(outline, 'traffic', 'report'),
    dayKey: outline.fieldsWhere(
      ({ key, node }) =>
        /^(date|day)$/i.test(key) &&
        key !== field.key &&
        node.kind !== 'number' &&
        !outline.find('startdatetime startsat startat'),
    )[0]?.key,
    isBilling,
    beginsWithRecord: isBilling || hasEnded || words.includes('actual') || usual?.beginsWithRecord === true,
  }
}

/** Where a span lies against `refDate`, if its key or a realistic record's status says. */
function tenseOf(
  { words }: Field,
  span: Span,
  { realistic, record }: Context,
): 'past' | 'now' | 'ahead' | undefined {
  if (words.includes('current')) return 'now'
  const status = realistic && record ? mainStatus(record) : undefined
  if (!status) return undefined
  const { kind, name } = status.milestone
  if (words.includes('trial')) return name === milestoneNamed('trial')?.name ? 'now' : undefined
  if (span.isBilling) return undefined
  if (name === 'start' || name === 'run') return 'now'
  if (kind === 'underWay') return span.isLong ? 'now' : undefined
  return kind === 'waiting'
    ? 'ahead'
    : isOver(status) && (kind !== 'failure' || name === 'skip')
      ? 'past'
      : undefined
}

/** When a span starts if nothing interferes: in working hours, some `days` from today, and after its record began. */
function naturalStart(
  field: Field,
  span: Span,
  context: Context,
  days: number,
  timeOfDay: number,
  length: number,
): number {
  const today = Math.floor(context.refDate / DAY)
  const on = (day: number): number => day * DAY + timeOfDay
  if (span.isPast) return on(today + days)
  const itsDay = span.isLong ? undefined : instantOf(context.value(span.dayKey))
  if (itsDay !== undefined) return on(Math.floor(itsDay / DAY) - Number(span.isAtNight))
  const [tense, lasts] = [tenseOf(field, span, context), Math.ceil(length / DAY)]
  if (tense === 'now' && length < DAY) return context.refDate - 15 * MINUTE
  if (tense === 'now') {
    const { start: began } = lifetimeOf(context)
    // The first period of a subscription, such as its trial, begins with it.
    if (span.isBilling && began + length > context.refDate) return began
    const start = on(today - 1 - (Math.abs(days) % Math.max(1, lasts - 1)))
    return span.isBilling ? Math.max(start, began) : start
  }
  if (span.beginsWithRecord && tense !== 'ahead') {
    const { start } = lifetimeOf(context)
    // What has lasted for years and ended did so before today.
    const latest =
      length > 365 * DAY && stagedFieldsOf(field.outline).length === 0 ? context.refDate - length : Infinity
    return span.isAtNight ? on(Math.floor(start / DAY) - 1) : Math.min(start, latest)
  }
  const key = stagedFieldsOf(field.outline).find(({ stage }) => stage === STAGE.created)?.key
  const firstDay = Math.ceil((instantOf(context.value(key)) ?? -Infinity) / DAY)
  // It was booked a few days before it took place.
  if (tense === 'past')
    return on(firstDay > -Infinity ? firstDay + (Math.abs(days) % 5) : today - lasts - 2 - 2 * Math.abs(days))
  const day = today + (tense === 'ahead' ? Math.abs(days) + 1 : days)
  return on(day >= firstDay ? day : firstDay + Math.abs(days))
}

/** The days in a period that is billed `yearly`, `quarterly` or `weekly`. */
function daysBilled(cycle: unknown): number | undefined {
  const unit =
    typeof cycle === 'string' ? /year|annual|quarter|week/.exec(cycle.toLowerCase())?.[0] : undefined
  return unit === undefined ? undefined : unit === 'week' ? 7 : unit === 'quarter' ? 91 : 365
}

/** A start or an end: as far apart as is usual for the record, or else a meeting or some days. */
export function spanned(field: Field, pair: Pair): Make<Timing> {
  const { leads, other } = pair
  const which = field.words.filter(
    (word) =>
      !isTimeWord(word) &&
      !isHalf(word) &&
      !/^(check|clock|in|out|local|actual|scheduled|estimated|expected)$/.test(word),
  )
  const [salt, span] = [hashText(which.join()), spanOf(field, pair)]
  const cycleKey =
    span.days === 30 ? field.outline.find('interval billinginterval billingcycle billingperiod') : undefined
  const isOpeningTime = field.format === 'time' && /^(open|clos)/.test(pair.word)
  return (context) => {
    const shared = context.shared(salt)
    const days = span.isPast ? shared.int(-360, -20) : shared.int(-10, 45)
    const timeOfDay =
      (span.isAtNight ? shared.int(43, 47) : shared.int(18, isOpeningTime ? 20 : 32)) * 30 * MINUTE
    const isTrial = span.isBilling && context.realistic && context.record && isOnTrial(context.record)
    const someDays =
      (isTrial ? 14 : (daysBilled(context.value(cycleKey)) ?? span.days)) ??
      (span.isLong && !span.usual ? shared.int(2, 14) : undefined)
    const length = someDays
      ? someDays * DAY
      : isOpeningTime
        ? 9 * HOUR
        : drawLength(span.usual ?? MEETING(), context)
    const sibling = leads ? context.stated(other) : context.value(other)
    const known = instantOf(sibling)
    const start = (): number => naturalStart(field, span, context, days, timeOfDay, length)
    const at = timeByDuration(context, field.key)
    if (!leads) return { at: at ?? (known ?? start()) + length, after: [sibling] }
    const before = [sibling ?? latestAllowed(context, other)]
    return { at: at ?? (known === undefined ? start() : known - length), before }
  }
}
