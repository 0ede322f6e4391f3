import { hashText } from '../../base/random/hash'
import { DAY } from '../../generate/date'
import type { Context } from '../context'
import type { OpenRecord } from '../field'
import { HOUR, instant, instantOf, MINUTE, type Timing } from '../fit/instant'
import type { Field, Guesser, Make } from '../guesser'
import { siblingKey } from '../outline'
import { isHalf, pairOf } from '../record/pair'
import { hasPassed, isDone, mainStatus, wholeRecord } from '../state/history'
import { isParticiple, type Milestone, milestoneNamed, STAGE } from '../state/milestones'
import { signsOf } from '../state/signs'
import { identityOf } from '../subject'
import { birthDate } from './birth'
import { timeByDuration, timedSpanOf } from './duration'
import { delayOf, lifetimeOf } from './lifetime'
import { limitsFromNested, limitsFromOuter } from './nested-dates'
import { isScheduled, latestAllowed, spanned } from './spans'
import { isBirth, isUpcoming, stagedFieldsOf, stageOf } from './stages'
import { paceOf } from './tempo'
import { isTimeWord, isTypedAsInstant, namesEpoch } from './time-words'

const DEADLINE = 0x64656164

const hasSignOf = ({ outline }: OpenRecord, { name }: Milestone): boolean =>
  [...signsOf(outline).values()].some(({ milestone }) => milestone.name === name)

/** When a stage happens if nothing interferes. Later stages come later, whichever of them a record has. */
function naturalTime(context: Context, stage: number, event: string): number {
  const { start, updated, end, pace } = lifetimeOf(context)
  if (stage === STAGE.created) return start
  // Two spellings of one event, such as `date` and `timestamp`, hold the same instant.
  const share = context.shared(hashText(event)).float()
  if (stage < STAGE.updated)
    return start + (delayOf(stage) + share * (delayOf(Math.floor(stage + 1)) - delayOf(stage))) * pace
  const settled = start + delayOf(STAGE.updated) * pace
  if (stage > STAGE.updated) return (updated + end) / 2
  // Whatever was done last has updated the record.
  return /^(last)?(updated?|modified)$/.test(event) ? updated : updated - share * (updated - settled) * 0.2
}

/** When something is due or expires: ahead, unless a realistic record's status says that it has passed. */
function deadline(context: Context, stage: number, issued: unknown): number {
  const { refDate, record } = context
  const status = context.realistic && record ? mainStatus(record)?.milestone : undefined
  const random = context.shared(DEADLINE + stage)
  const issue = instantOf(issued)
  if (issue !== undefined) return issue + random.pick([14, 30, 30]) * DAY
  const missed = milestoneNamed(stage === STAGE.due ? 'overdue' : 'expired') as Milestone
  const isOverAlready = stage === STAGE.due && status !== undefined && status.stage >= STAGE.paid
  const isFlagged = context.realistic && record && hasSignOf(record, missed) && hasPassed(record, missed)
  if (isOverAlready || isFlagged || status?.name === missed.name) {
    const { start, pace } = lifetimeOf(context)
    return start + 14 * DAY * pace
  }
  // An offer or a payment link lasts for hours, and a key or a card for months.
  const isBrief = record && (paceOf(record.outline) < 1 || identityOf(record.outline).subject === 'order')
  if (isBrief && stage === STAGE.expires) return refDate + random.int(2, 24) * HOUR
  return refDate + (stage === STAGE.due ? random.int(2, 21) : random.int(60, 365)) * DAY
}

function staged(field: Field, stage: number): Make<Timing> {
  const others = field.item ? [] : stagedFieldsOf(field.outline).filter(({ key }) => key !== field.key)
  // Something may be paid or changed after it is due or has expired, but is not created or issued then.
  const precedes = (a: number, b: number): boolean => a < b && (b < STAGE.due || a <= STAGE.begun)
  const earlier = others.filter((other) => precedes(other.stage, stage))
  const later = others.filter((other) => precedes(stage, other.stage))
  const issued =
    stage === STAGE.due
      ? siblingKey(field, 'issuedat issuedon issuedate issueddate invoicedate date')
      : undefined
  const isTimed = !field.item && others.length > 0 && timedSpanOf(field.outline) !== undefined
  const event = field.words.filter((word) => !isTimeWord(word) && word !== 'local').join('')
  const begins =
    stage === STAGE.due ? siblingKey(field, 'start startdate starton startson startat') : undefined
  const isMidway = isTimed && stage > STAGE.begun && stage < STAGE.ended && paceOf(field.outline) < 1
  const isNested = field.outline.key !== undefined
  const planned = stage === STAGE.created ? siblingKey(field, 'startsat startat starttime start') : undefined
  return (context) => {
    const at =
      stage >= STAGE.due
        ? deadline(context, stage, context.value(issued))
        : ((isTimed ? timeByDuration(context, field.key) : undefined) ?? naturalTime(context, stage, event))
    const after = earlier.map(({ key }) => context.value(key))
    const before: unknown[] = later.map(({ key }) => context.stated(key) ?? latestAllowed(context, key))
    const end = isMidway ? timeByDuration(context, timedSpanOf(field.outline)?.end) : undefined
    if (end !== undefined) before.push(new Date(end))
    if (stage === STAGE.due) after.push(context.value(begins))
    if (planned !== undefined) before.push(context.stated(planned))
    const outer = isNested && context.record ? limitsFromOuter(wholeRecord(context.record)) : undefined
    if (outer) after.push(new Date(outer.after))
    if (outer && (stage === STAGE.created || (stage <= STAGE.announced && outer.after === -Infinity)))
      before.push(new Date(outer.before))
    if (context.record?.hasOverrides && stage <= STAGE.announced)
      before.push(new Date(limitsFromNested(context.record).before))
    return { at, after, before }
  }
}

function within(firstDay: number, lastDay: number): Make<Timing> {
  return ({ random, refDate }) => ({ at: refDate + (firstDay + (lastDay - firstDay) * random.float()) * DAY })
}

/** Something that is expected: soon, or in a realistic record that is done, while it lasted. */
function upcoming(field: Field): Make<Timing> {
  const { words } = field
  const periodEnd =
    words[0] === 'next' ? siblingKey(field, 'currentperiodend currenttermend currentperiodendsat') : undefined
  const soon = within(1, words.some((word) => /^(eta|delivery|arrival|retry)$/.test(word)) ? 4 : 30)
  return (context) => {
    const { realistic, record } = context
    const stage = realistic && record && isDone(record) ? mainStatus(record)?.milestone.stage : undefined
    const renewal = instantOf(context.value(periodEnd))
    if (renewal !== undefined) return { at: renewal }
    return stage === undefined ? soon(context) : { at: naturalTime(context, Math.floor(stage) - 1, '') }
  }
}

function timingOf(field: Field): Make<Timing> {
  const { words } = field
  if (words.some(isBirth)) return birthDate(field)
  // The bare `date` of a booking is when it takes place.
  if (
    words.every((word) => isTimeWord(word) || word === 'local') &&
    isScheduled(field.outline) &&
    !words.includes('timestamp')
  )
    return spanned(field, pairOf(field) ?? { leads: true, other: undefined, word: 'start' })
  const stage = field.format === 'time' ? undefined : stageOf(field)
  const pair = stage === undefined ? pairOf(field) : undefined
  if (pair?.word === 'arrival' && pair.other === undefined && !isHalf(field.outline.noun))
    return upcoming(field)
  if (pair) return spanned(field, pair)
  if (stage === undefined && words.some(isUpcoming)) return upcoming(field)
  if (stage !== undefined) return staged(field, stage)
  if (field.format !== 'time') return within(-365, 0)
  return ({ random }) => ({ at: random.int(28, 84) * 15 * MINUTE })
}

/** A point in time, placed by the words of its key. */
export const moment: Guesser = (field) => instant(field, timingOf(field))

/** Whether a string's key says that something happened, as `published` and `lastClicked` do. */
export function namesPastEvent({ words }: Field): boolean {
  const last = words.at(-1) ?? ''
  return (
    isParticiple(last) && (words[0] === 'last' || (last.endsWith('ed') && milestoneNamed(last) !== undefined))
  )
}

/** Whether a number counts from the epoch: its key says so, or it is a start or an end beside such a field. */
export function isEpoch({ words, outline, key }: Field): boolean {
  if (namesEpoch(words) || (words[0] === 'last' && isParticiple(words.at(-1)))) return true
  if (!/^(start|starts|end|ends|anchor|until|since)$/.test(words.at(-1) ?? '')) return false
  if (words.some((word) => /^(line|column|col|char|byte|page|range|index|offset|selection|port)$/.test(word)))
    return false
  // A bare `start` and `end` may be offsets into a text, whatever other dates are there.
  const isTimestamp = (field: Parameters<typeof isTypedAsInstant>[0]): boolean =>
    field.node.kind === 'number' ? namesEpoch(field.words) : words.length > 1 && isTypedAsInstant(field)
  return /period|trial/.test(key ?? '') || outline.fieldsWhere(isTimestamp).length > 0
}
