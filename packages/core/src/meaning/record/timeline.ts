import { hashText } from '../../base/random/hash'
import { DAY } from '../../generate/date'
import { holdsDay, HOUR, instant, instantOf, MINUTE, type Timing } from '../fit/instant'
import { anyOf, byPhrase, wordsOf } from '../key-words'
import type { Draw, Field, Make, Sense } from '../sense'
import { perRecord, siblingKey } from '../siblings'
import { birthDate, isBirth } from './birth'
import { isHalf, type Pair, pairOf } from './pair'

const TIMELINE = 0x74696d65
const [CREATED, ISSUED, UPDATED, DELETED, DUE, EXPIRES] = [0, 2, 8, 9, 10, 11]

/** The usual order of the events in a record's life. */
const stageNamed = byPhrase<number>(() => [
  {
    'created, creation, create, inserted, added, registered, registration, joined, signup, opened': CREATED,
    'placed, ordered, order, purchased, purchase, submitted, requested, uploaded, booked, hired, hire': 1,
    'issued, issue, invoice, invoiced, iat, confirmed, verified, approved, accepted, started': ISSUED,
    'sent, published, publish, publication, posted, released, processed, signed': 3,
    'paid, payment': 4,
    'shipped, ship, shipping, dispatched': 5,
    'delivered, delivery, received, read, viewed': 6,
    'completed, completion, finished, ended, resolved, closed, cancelled, canceled, refunded, returned': 7,
    'updated, update, modified, edited, changed, synced, login, seen, active, activity, used, accessed':
      UPDATED,
    'deleted, archived, removed, revoked': DELETED,
    'due, deadline': DUE,
    'expires, expiry, expiration, expire, exp, renews, renewal': EXPIRES,
  },
])

const isTimeWord = anyOf('at on date time datetime timestamp ts utc ms epoch unix iso')
const isTimeByItself = anyOf('created updated modified expires expiry expiration deadline iat exp')
const isUpcoming = anyOf('next scheduled estimated expected planned upcoming eta reminder remind')
const isLongSpan = anyOf(
  'date day on first last after before from to until since through till checkin checkout period trial term',
)

const looksBack = anyOf('first last since after before')

interface Stage {
  readonly key: string
  readonly stage: number
  /** Whether a number under this key is an epoch. `completed: 5` is not. */
  readonly epoch: boolean
}

function stageOf(words: readonly string[]): number | undefined {
  const rest = words.filter((word) => !isTimeWord(word))
  if (rest.some(isUpcoming) || rest.includes('birth')) return undefined
  return stageNamed(rest.at(-1) ?? '')
}

const stagesOf = perRecord((keys) =>
  keys.flatMap((key): Stage[] => {
    const words = wordsOf(key)
    const stage = stageOf(words)
    const epoch = words.some(isTimeWord) || isTimeByItself(words.at(-1))
    return stage !== undefined && (epoch || /(ed|login|seen|due|sent)$/i.test(key))
      ? [{ key, stage, epoch }]
      : []
  }),
)

/** When a stage happens if nothing interferes. Later stages come later, whichever of them a record has. */
function naturalTime(draw: Draw, stage: number): number {
  const { refDate, random } = draw
  if (stage >= DUE) return refDate + (stage === DUE ? random.int(2, 45) * DAY : random.int(60, 365) * DAY)
  const shared = draw.shared(TIMELINE)
  const age = shared.float()
  const created = refDate - (21 + 700 * age * age) * DAY
  if (stage === CREATED) return created
  // The first stages follow within hours, the later ones within days.
  const hours = (step: number): number => step * step * 3
  if (stage < UPDATED)
    return created + (hours(stage) + random.float() * (hours(stage + 1) - hours(stage))) * HOUR
  const settled = created + hours(UPDATED) * HOUR
  const updated = settled + (refDate - settled) * shared.float()
  return stage === UPDATED ? updated - random.float() * (updated - settled) * 0.2 : (updated + refDate) / 2
}

/** The latest date that a sibling's schema allows. */
function latest(draw: Draw, key: string | undefined): Date | undefined {
  const max = draw.bounds(key, 'date')?.max ?? Infinity
  return max < Infinity ? new Date(max) : undefined
}

function staged(field: Field, stage: number): Make<Timing> {
  const stages = field.item ? [] : stagesOf(field).filter(({ key }) => key !== field.key)
  // Something may be paid or changed after it is due or has expired, but is not created or issued then.
  const precedes = (a: number, b: number): boolean => a < b && (b < DUE || a <= ISSUED)
  const earlier = stages.filter((other) => precedes(other.stage, stage))
  const later = stages.filter((other) => precedes(stage, other.stage))
  if (stage !== DUE && earlier.length + later.length === 0)
    return (draw) => ({ at: naturalTime(draw, stage) })
  const issued =
    stage === DUE ? siblingKey(field, 'issuedat issuedon issuedate issueddate invoicedate') : undefined
  const usable = (value: unknown, { epoch }: Stage): unknown =>
    epoch || typeof value !== 'number' ? value : undefined
  return (draw) => {
    const issue = instantOf(draw.value(issued))
    return {
      at: issue === undefined ? naturalTime(draw, stage) : issue + draw.random.pick([14, 30, 30]) * DAY,
      after: earlier.map((other) => usable(draw.value(other.key), other)),
      before: later.map((other) => usable(draw.given(other.key), other) ?? latest(draw, other.key)),
    }
  }
}

/** A start or an end: a meeting in working hours, or some days for a stay or a period. */
function spanned(field: Field, { leads, other, word }: Pair): Make<Timing> {
  const salt = hashText(
    field.words.filter((each) => !isTimeWord(each) && !isHalf(each) && !/^(check|in|out)$/.test(each)).join(),
  )
  const isLong =
    field.format !== 'time' && (holdsDay(field) || isLongSpan(word) || field.words.some(isLongSpan))
  const isValidity = field.words.includes('valid')
  const isPast = isValidity || looksBack(word)
  return (draw) => {
    const shared = draw.shared(salt)
    const day = Math.floor(draw.refDate / DAY) + (isPast ? shared.int(-360, -20) : shared.int(-10, 45))
    const start = day * DAY + shared.int(18, 32) * 30 * MINUTE
    const length = isValidity
      ? 365 * DAY
      : isLong
        ? shared.int(2, 14) * DAY
        : shared.pick([30, 45, 60, 60, 90, 120]) * MINUTE
    const sibling = leads ? draw.given(other) : draw.value(other)
    const known = instantOf(sibling)
    if (leads)
      return { at: known === undefined ? start : known - length, before: [sibling ?? latest(draw, other)] }
    return { at: (known ?? start) + length, after: [sibling] }
  }
}

function within(firstDay: number, lastDay: number): Make<Timing> {
  return ({ random, refDate }) => ({ at: refDate + (firstDay + (lastDay - firstDay) * random.float()) * DAY })
}

function timingOf(field: Field): Make<Timing> {
  const pair = pairOf(field)
  if (pair) return spanned(field, pair)
  if (field.words.some(isBirth)) return birthDate(field)
  if (field.words.some(isUpcoming)) return within(1, 30)
  const stage = stageOf(field.words)
  if (stage !== undefined) return staged(field, stage)
  if (field.format !== 'time') return within(-365, 0)
  return ({ random }) => ({ at: random.int(28, 84) * 15 * MINUTE })
}

/** A point in time, placed by the words of its key. */
export const moment: Sense = (field) => instant(field, timingOf(field))

/** Whether the key's last word is a stage in the past tense, as in `published`. */
export function namesStage({ words }: Field): boolean {
  const last = words.at(-1) ?? ''
  return last.endsWith('ed') && stageNamed(last) !== undefined
}
