import { hashText } from '../../base/random/hash'
import { DAY, HOUR } from '../../generate/date'
import { type Context, statedIn } from '../context'
import type { OpenRecord } from '../field'
import { instantOf } from '../fit/instant'
import { isOnTrial, mainStatus, wholeRecord } from '../state/history'
import { STAGE } from '../state/milestones'
import { identityOf } from '../subject'
import { isA } from '../subject-nouns'
import { type Limits, limitsFromNested, limitsFromOuter } from './nested-dates'
import { stagedFieldsOf } from './stages'
import { lengthOf, paceOf } from './tempo'
import { START_KEYS } from './time-words'
import { perOutline } from '../outline'

/** The time in which things happen to a record. */
export interface Lifetime {
  /** When it was created. */
  readonly start: number
  /** When it was last touched. */
  readonly updated: number
  /** The latest that anything can have happened: mostly `refDate`. */
  readonly end: number
  /** 1, or less where its steps must follow each other faster than usual. */
  readonly pace: number
}

const LIFETIME = 0x74696d65
/** A record as old as this has had the time for each of its steps. */
const SETTLED = 21 * DAY

/** How long after the start a stage comes. The first ones follow within hours, the later ones within days. */
const delayOf = (stage: number): number => stage * stage * 3 * HOUR

/** A lifetime while it is being fitted. */
interface Draft {
  start: number
  end: number
  /** From 0 for the youngest records to 1 for the oldest. */
  readonly age: number
  readonly usualPace: number
}

/** A record's lifetime, which fits the dates that the user gave and those of the records above and below it. */
export function lifetimeOf(context: Context): Lifetime {
  const { refDate } = context
  const record = context.record && wholeRecord(context.record)
  const random = context.shared(LIFETIME, record)
  const age = random.float()
  const hasSeveralDates = record !== undefined && stagedFieldsOf(record.outline).length > 1
  const usualPace = record ? paceOf(record.outline) : 1
  const draft = { start: refDate - SETTLED - 700 * age * age * DAY, end: refDate, age, usualPace }
  if (record) {
    if (context.realistic && isRecent(record))
      draft.start = refDate - (0.1 + age) * (isOnTrial(record) ? 12 * DAY : SETTLED * usualPace)
    const outer = limitsFromOuter(record)
    if (outer) fitWithinOuter(draft, outer, record.index, refDate)
    if (hasSeveralDates || record.hasOverrides) fitToStated(draft, record, outer?.after ?? -Infinity, refDate)
  }
  const { start } = draft
  const end = draft.end > start ? draft.end : start + (start > refDate ? SETTLED : HOUR)
  const pace = Math.min(usualPace, (end - start) / SETTLED)
  const settled = start + delayOf(STAGE.updated) * pace
  return { start, updated: usualPace < 1 ? settled : settled + (end - settled) * random.float(), end, pace }
}

const isExpected = perOutline(
  (outline) =>
    outline.fieldsWhere(({ words }) => /^(expected|estimated)(delivery|arrival)/.test(words.join('')))
      .length > 0,
)

/** What is still waiting, running, falling due or on its way began lately. */
function isRecent(record: OpenRecord): boolean {
  const status = mainStatus(record)
  const { kind, name, stage = 0 } = status?.milestone ?? {}
  // A status that we do not know is likelier a passing one than the last.
  if (
    status?.isKnown === false ||
    kind === 'waiting' ||
    name === 'ship' ||
    name === 'trial' ||
    name === 'run'
  )
    return true
  const { outline } = record
  const isOpen = kind === undefined || kind === 'underWay' || (kind === 'step' && stage < STAGE.paid)
  const deadlines = stagedFieldsOf(outline).filter((field) => field.stage >= STAGE.due)
  if (paceOf(outline) < 1) return isOpen && (kind !== undefined || deadlines.length > 0)
  const { subject } = identityOf(outline)
  const isPlanned =
    isA(subject, 'event', 'stay', 'leave', 'shipment') ||
    isExpected(outline) ||
    (outline.find(START_KEYS) !== undefined && !lengthOf(outline)?.beginsWithRecord)
  return (
    isOpen &&
    (isPlanned || deadlines[0]?.stage === STAGE.due || (subject === 'order' && deadlines.length > 0))
  )
}

function fitWithinOuter(
  draft: Draft,
  { after, before }: Limits,
  index: number | undefined,
  refDate: number,
): void {
  const { age, usualPace } = draft
  if (after === -Infinity) {
    draft.start = Math.min(draft.start, before - (1 + 400 * age) * DAY)
    return
  }
  const room =
    before < Infinity
      ? before - after
      : Math.min(60 * DAY * usualPace, after < refDate ? refDate - after : HOUR)
  // Items follow each other, whatever the length of their list.
  const turn = (at: number): number => after + (room * at) / (at + 4)
  draft.start = turn(index === undefined ? age / 4 : index + age / 2)
  if (before < Infinity) draft.end = index === undefined ? before : turn(index + 1)
}

function fitToStated(draft: Draft, record: OpenRecord, earliest: number, refDate: number): void {
  const nested = record.hasOverrides ? limitsFromNested(record) : undefined
  const after = Math.max(earliest, nested?.after ?? earliest)
  let before = nested?.before ?? Infinity
  let [isPlaced, isCreatedStated] = [false, false]
  for (const { key, stage } of stagedFieldsOf(record.outline)) {
    const stated = stage < STAGE.due ? instantOf(statedIn(record, key)) : undefined
    if (stated === undefined) continue
    before = Math.min(before, stated)
    if (stage >= STAGE.updated) draft.end = stage === STAGE.updated || stated < draft.end ? stated : draft.end
    // The other steps keep their usual distance from the earliest one that the user gave.
    else if (!isPlaced)
      draft.start = stated - (stage === STAGE.created ? 0 : delayOf(stage + 0.5) * draft.usualPace)
    isCreatedStated ||= stage === STAGE.created
    isPlaced ||= stage < STAGE.updated
  }
  if (isCreatedStated) return
  if (draft.start >= before) draft.start = before - (1 + 20 * draft.age) * DAY
  if (draft.start < after && after <= before)
    draft.start = after + (Math.min(SETTLED, Math.max(0, Math.min(before, refDate) - after)) * draft.age) / 2
}

/** When a stage happens if nothing interferes. Later stages come later, whichever of them a record has. */
export function naturalTime(context: Context, stage: number, event = ''): number {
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
