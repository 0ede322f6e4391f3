import { hashText } from '../../base/random/hash'
import { DAY } from '../../generate/date'
import { Context, objectsIn } from '../context'
import { holdsDay, instantOf, MINUTE, type Timing } from '../fit/instant'
import type { Field, Make } from '../guesser'
import { anyOf, wordsOf } from '../key-words'
import type { Outline } from '../outline'
import { isHalf, type Pair, pairOf } from '../record/pair'
import { mainStatus } from '../state/history'
import { milestoneNamed, STAGE } from '../state/milestones'
import { isOver } from '../state/status'
import { identityOf } from '../subject'
import { timeByDuration } from './duration'
import { lifetimeOf } from './lifetime'
import { stagedFieldsOf } from './stages'
import { isTimeWord } from './time-words'

const MEETING_MINUTES = [30, 45, 60, 60, 90, 120]

const isLongSpan = anyOf(
  'date day on first last after before from to until since through till checkin checkout period trial term cycle',
)
const looksBack = anyOf('first last since after before')
const isBillingSpan = anyOf('period trial term cycle billing')

/** The latest date that a sibling's schema allows. */
export function latestAllowed(context: Context, key: string | undefined): Date | undefined {
  const max = context.bounds(key, 'date')?.max ?? Infinity
  return max < Infinity ? new Date(max) : undefined
}

/** What the words of a start or an end, and the record that it is in, say about its span. */
interface Span {
  /** In days, where such spans have a usual length. */
  readonly days: number | undefined
  readonly isLong: boolean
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
  const isFortnight = words.includes('trial') || subject === 'sprint'
  const hasEnded = stagedFieldsOf(outline).some(({ key }) => /complet|finish|ended/i.test(key))
  return {
    days: words.includes('valid') ? 365 : isFortnight ? 14 : isBilling ? 30 : undefined,
    isLong: field.format !== 'time' && (holdsDay(field) || isLongSpan(word) || words.some(isLongSpan)),
    isPast: words.includes('valid') || looksBack(word),
    dayKey: outline.fieldsWhere(({ key, node }) => /^(date|day)$/i.test(key) && node.kind !== 'number')[0]
      ?.key,
    isBilling,
    beginsWithRecord: isBilling || hasEnded || subject === 'run' || subject === 'workout',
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
  return kind === 'waiting' ? 'ahead' : isOver(status) && kind !== 'failure' ? 'past' : undefined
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
  if (itsDay !== undefined) return on(Math.floor(itsDay / DAY))
  const [tense, lasts] = [tenseOf(field, span, context), Math.ceil(length / DAY)]
  if (tense === 'now' && length < DAY) return context.refDate - 15 * MINUTE
  if (tense === 'now') return on(today - 1 - (Math.abs(days) % Math.max(1, lasts - 1)))
  if (span.beginsWithRecord && tense !== 'ahead') return lifetimeOf(context).start
  const key = stagedFieldsOf(field.outline).find(({ stage }) => stage === STAGE.created)?.key
  const firstDay = Math.ceil((instantOf(context.value(key)) ?? -Infinity) / DAY)
  if (tense === 'past') return on(Math.max(firstDay, today - lasts - 2 - 2 * Math.abs(days)))
  const day = today + (tense === 'ahead' ? Math.abs(days) + 1 : days)
  return on(day >= firstDay ? day : firstDay + Math.abs(days))
}

/**
 * A start or an end: a meeting in working hours, or some days for a stay or a period. Where the two halves are
 * objects, `innerKey` is the key of the date in each.
 */
export function spanned(field: Field, pair: Pair, innerKey?: string): Make<Timing> {
  const dateIn = (value: unknown): unknown =>
    innerKey === undefined ? value : objectsIn(value)[0]?.[innerKey]
  const readStated = (context: Context, key = ''): unknown =>
    innerKey === undefined ? context.stated(key) : dateIn(context.record?.override(key)?.value)
  const { leads, other } = pair
  const which = field.words.filter(
    (word) => !isTimeWord(word) && !isHalf(word) && !/^(check|in|out)$/.test(word),
  )
  const [salt, span] = [hashText(which.join()), spanOf(field, pair)]
  return (context) => {
    const shared = context.shared(salt)
    const days = span.isPast ? shared.int(-360, -20) : shared.int(-10, 45)
    const timeOfDay = shared.int(18, 32) * 30 * MINUTE
    const isInDays = span.isLong || span.days !== undefined
    const length = isInDays ? (span.days ?? shared.int(2, 14)) * DAY : shared.pick(MEETING_MINUTES) * MINUTE
    const sibling = leads ? readStated(context, other) : dateIn(context.value(other))
    const known = instantOf(sibling)
    const start = (): number => naturalStart(field, span, context, days, timeOfDay, length)
    const at = timeByDuration(context, field.key)
    if (!leads) return { at: at ?? (known ?? start()) + length, after: [sibling] }
    const before = [sibling ?? latestAllowed(context, other)]
    return { at: at ?? (known === undefined ? start() : known - length), before }
  }
}

/** A date that is all of an object such as `start: { dateTime, timeZone }`, and pairs with that in `end`. */
export function spannedByObject(field: Field, alone: Make<Timing>): Make<Timing> | undefined {
  const { words, outline, key = '' } = field
  if (field.item || !words.every(isTimeWord) || !isHalf(outline.noun)) return undefined
  const planned = new WeakMap<Outline, Make<Timing> | undefined>()
  return (context) => {
    const outer = context.record?.nesting?.outer
    if (!outer) return alone(context)
    if (!planned.has(outer.outline)) {
      const asOuter = { ...field, key: outline.key, words: wordsOf(outline.key), outline: outer.outline }
      const pair = pairOf(asOuter)
      planned.set(outer.outline, pair && spanned(asOuter, pair, key))
    }
    const make = planned.get(outer.outline)
    return make ? make(new Context(context.place, context, false, outer)) : alone(context)
  }
}
