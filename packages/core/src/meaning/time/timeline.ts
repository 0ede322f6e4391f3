import { DAY } from '../../generate/date'
import type { Context } from '../context'
import { instant, instantOf, MINUTE, type Timing } from '../fit/instant'
import type { Field, Guesser, Make } from '../guesser'
import { siblingKey } from '../outline'
import { pairOf } from '../record/pair'
import { mainStatus } from '../state/history'
import { isParticiple, milestoneNamed, STAGE } from '../state/milestones'
import { birthDate } from './birth'
import { timeByDuration, timedSpanOf } from './duration'
import { delayOf, lifetimeOf } from './lifetime'
import { limitsFromNested, limitsFromOuter } from './nested-dates'
import { latestAllowed, spanned, spannedByObject } from './spans'
import { isBirth, isUpcoming, stagedFieldsOf, stageOf } from './stages'
import { isTypedAsInstant, namesEpoch } from './time-words'

/** When a stage happens if nothing interferes. Later stages come later, whichever of them a record has. */
function naturalTime(context: Context, stage: number): number {
  const { start, updated, end, pace } = lifetimeOf(context)
  if (stage === STAGE.created) return start
  const share = context.random.float()
  if (stage < STAGE.updated)
    return start + (delayOf(stage) + share * (delayOf(stage + 1) - delayOf(stage))) * pace
  const settled = start + delayOf(STAGE.updated) * pace
  return stage === STAGE.updated ? updated - share * (updated - settled) * 0.2 : (updated + end) / 2
}

/** When something is due or expires: ahead, unless a realistic record's status says that it has passed. */
function deadline(context: Context, stage: number, issued: unknown): number {
  const { refDate, random, record } = context
  const status = context.realistic && record ? mainStatus(record)?.milestone : undefined
  const issue = instantOf(issued)
  if (issue !== undefined) return issue + random.pick([14, 30, 30]) * DAY
  const hasPassed =
    stage === STAGE.due
      ? status && (status.name === 'overdu' || status.stage >= STAGE.paid)
      : status?.name === 'expir'
  if (!hasPassed) return refDate + (stage === STAGE.due ? random.int(2, 45) : random.int(60, 365)) * DAY
  const { start, pace } = lifetimeOf(context)
  return start + 14 * DAY * pace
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
  const isNested = field.outline.key !== undefined
  const planned = stage === STAGE.created ? siblingKey(field, 'startsat startat starttime start') : undefined
  return (context) => {
    const at =
      stage >= STAGE.due
        ? deadline(context, stage, context.value(issued))
        : ((isTimed ? timeByDuration(context, field.key) : undefined) ?? naturalTime(context, stage))
    const after = earlier.map(({ key }) => context.value(key))
    const before: unknown[] = later.map(({ key }) => context.stated(key) ?? latestAllowed(context, key))
    if (planned !== undefined) before.push(context.stated(planned))
    const outer = isNested ? limitsFromOuter(context.record) : undefined
    if (outer) after.push(new Date(outer.after))
    if (outer && stage === STAGE.created) before.push(new Date(outer.before))
    if (context.record?.hasOverrides && stage <= STAGE.announced)
      before.push(new Date(limitsFromNested(context.record).before))
    return { at, after, before }
  }
}

function within(firstDay: number, lastDay: number): Make<Timing> {
  return ({ random, refDate }) => ({ at: refDate + (firstDay + (lastDay - firstDay) * random.float()) * DAY })
}

function timingOf(field: Field): Make<Timing> {
  const { words } = field
  if (words.some(isBirth)) return birthDate(field)
  const nested = spannedByObject(field, within(-365, 0))
  if (nested) return nested
  const stage = field.format === 'time' ? undefined : stageOf(field)
  const pair = stage === undefined ? pairOf(field) : undefined
  if (pair) return spanned(field, pair)
  if (stage === undefined && words.some(isUpcoming)) return within(1, 30)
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
