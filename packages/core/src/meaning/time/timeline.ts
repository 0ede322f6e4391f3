import { DAY, MINUTE } from '../../generate/date'
import { instant, instantOf, type Timing } from '../fit/instant'
import type { Field, Guesser, Make } from '../guesser'
import { siblingKey } from '../outline'
import { isHalf, pairOf } from '../record/pair'
import { wholeRecord } from '../state/history'
import { isParticiple, milestoneNamed, STAGE } from '../state/milestones'
import { deadline, upcoming, within } from './ahead'
import { birthDate } from './birth'
import { timeByDuration, timedSpanOf } from './duration'
import { naturalTime } from './lifetime'
import { limitsFromNested, limitsFromOuter } from './nested-dates'
import { isScheduled, latestAllowed, spanned } from './spans'
import { isBirth, isUpcoming, stagedFieldsOf, stageOf } from './stages'
import { paceOf } from './tempo'
import { isTimeWord, isTypedAsInstant, namesEpoch, START_KEYS } from './time-words'
import { anyOf } from '../key-words'
import { seriesStepOf, timeInSeries } from './series'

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
  const begins = stage === STAGE.due ? siblingKey(field, START_KEYS) : undefined
  const isMidway = isTimed && stage > STAGE.begun && stage < STAGE.ended && paceOf(field.outline) < 1
  // What is merged or won is closed by that.
  const closing = event === 'closed' ? siblingKey(field, 'mergedat wonat') : undefined
  const isNested = field.outline.key !== undefined
  const planned = stage === STAGE.created ? siblingKey(field, 'startsat startat starttime start') : undefined
  // What a machine does all the time, it did a moment ago.
  const isRoutine = /^last(heartbeat|ping|refresh|poll)/.test(event)
  const step = stage === STAGE.requested && !field.item ? seriesStepOf(field.outline) : undefined
  return (context) => {
    if (isRoutine && context.realistic)
      return {
        at: context.refDate - context.random.int(1, 50) * MINUTE,
        after: earlier.map(({ key }) => context.value(key)),
      }
    const inSeries = step && timeInSeries(context, step)
    if (inSeries) return { at: inSeries }
    const at =
      stage >= STAGE.due
        ? deadline(context, stage, context.value(issued))
        : ((isTimed ? timeByDuration(context, field.key) : undefined) ??
          instantOf(context.value(closing)) ??
          naturalTime(context, stage, event))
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

const saysWhen = anyOf('local scheduled for event appointment meeting')

/** The bare `date` or `time` of a booking is when it takes place, and not when it was made. */
function whenItIs(field: Field): Make<Timing> | undefined {
  const { words, outline } = field
  const start = words.join() === 'date' ? siblingKey(field, 'startdatetime startsat startat') : undefined
  if (start) return (context) => ({ at: instantOf(context.value(start)) ?? context.refDate })
  if (!isScheduled(outline) || words.includes('timestamp')) return undefined
  return spanned(field, pairOf(field) ?? { leads: true, other: undefined, word: 'start' })
}

const isSignUp = anyOf('rsvp registration cancellation booking entry signup enrollment')
const isCutoff = anyOf('deadline until by closes cutoff')

/** The last moment to sign up or to cancel comes shortly before the start. */
function beforeStart(field: Field): Make<Timing> | undefined {
  const isLast = field.words.some(isSignUp) && field.words.some(isCutoff)
  const start = isLast ? siblingKey(field, `${START_KEYS} checkin checkindate`) : undefined
  if (start === undefined) return undefined
  return (context) => ({ at: (instantOf(context.value(start)) ?? context.refDate) - DAY })
}

function timingOf(field: Field): Make<Timing> {
  const { words } = field
  const cutoff = beforeStart(field)
  if (cutoff) return cutoff
  if (words.some(isBirth)) return birthDate(field)
  const scheduled = words.every((word) => isTimeWord(word) || saysWhen(word)) ? whenItIs(field) : undefined
  if (scheduled) return scheduled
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
