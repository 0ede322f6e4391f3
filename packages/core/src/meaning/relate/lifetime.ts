// The time in which things happen to a record. Its status says how long ago that began.
import { hashText } from '../../base/random/hash'
import { DAY, HOUR } from '../../generate/date'
import type { OpenRecord } from '../../suggest/fields'
import { STAGE } from '../data/milestones'
import { isA } from '../read'
import { type Limits, limitsFromNested, limitsFromOuter, stagedOf } from './nested-times'
import { instantOf, outermost, readingOf, type Scene, statedAt } from './scene'
import { mainStatus } from './story'
import { lengthOf, paceOf } from './tempo'

interface Lifetime {
  /** When it was created. */
  readonly start: number
  /** When it was last touched. */
  readonly updated: number
  /** The latest that anything can have happened: mostly `refDate`. */
  readonly end: number
  /** 1, or less where its steps must follow each other faster than usual. */
  readonly pace: number
}

/** A lifetime while it is being fitted. */
interface Draft {
  start: number
  end: number
  /** From 0 for the youngest records to 1 for the oldest. */
  readonly age: number
  readonly usualPace: number
}

const LIFETIME = 0x74696d65
/** A record as old as this has had the time for each of its steps. */
const SETTLED = 21 * DAY

/** How long after the start a stage comes. The first ones follow within hours, the later ones within days. */
const delayOf = (stage: number): number => stage * stage * 3 * HOUR

/** The record that an object is a mere part of, as `timestamps` is, or else the object itself. */
export const wholeRecord = (record: OpenRecord): OpenRecord => outermost(record, ({ isPart }) => isPart)

/** A record's lifetime, which fits the times that the user gave and those of the records above and below it. */
export function lifetimeOf(scene: Scene): Lifetime {
  const { refDate } = scene
  const record = scene.record && wholeRecord(scene.record)
  const random = scene.shared(LIFETIME, record)
  const age = random.float()
  const usualPace = record ? paceOf(readingOf(record)) : 1
  const draft = { start: refDate - SETTLED - 700 * age * age * DAY, end: refDate, age, usualPace }
  if (record) {
    if (scene.realistic && isRecent(record))
      draft.start =
        refDate -
        (0.1 + age) * (mainStatus(record)?.milestone.name === 'trial' ? 12 * DAY : SETTLED * usualPace)
    const outer = limitsFromOuter(record)
    if (outer) fitWithinOuter(draft, outer, record.index, refDate)
    if (stagedOf(readingOf(record)).length > 1 || record.hasOverrides)
      fitToStated(draft, record, outer?.after ?? -Infinity, refDate)
  }
  const { start } = draft
  const end = draft.end > start ? draft.end : start + (start > refDate ? SETTLED : HOUR)
  const pace = Math.min(usualPace, (end - start) / SETTLED)
  const settled = start + delayOf(STAGE.updated) * pace
  return { start, updated: usualPace < 1 ? settled : settled + (end - settled) * random.float(), end, pace }
}

/** What is still waiting, running, falling due or on its way began lately. */
function isRecent(record: OpenRecord): boolean {
  const status = mainStatus(record)
  const reading = readingOf(record)
  const { kind, name = '', stage = 0 } = status?.milestone ?? {}
  // A status that we do not know is likelier a passing one than the last.
  if (status?.isKnown === false || kind === 'waiting' || /^(shipped|trial|running)$/.test(name)) return true
  if (kind !== undefined && kind !== 'underWay' && !(kind === 'step' && stage < STAGE.paid)) return false
  if (paceOf(reading) < 1) return kind !== undefined || reading.senses.some(({ noun }) => noun === 'deadline')
  const isPlanned = !lengthOf(reading)?.beginsWithRecord
  return (
    isA(reading.subject, 'event', 'stay', 'leave', 'shipment') ||
    reading.senses.some(
      ({ noun, marks, half, stage }) =>
        stage === STAGE.due ||
        (noun === 'upcoming' && marks.has('soon')) ||
        (noun === 'start' && half?.of === '' && isPlanned),
    )
  )
}

function fitWithinOuter(
  draft: Draft,
  { after, before }: Limits,
  index: number | undefined,
  refDate: number,
): void {
  const { age, usualPace } = draft
  if (after === -Infinity) return void (draft.start = Math.min(draft.start, before - (1 + 400 * age) * DAY))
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
  const nested = limitsFromNested(record)
  const after = Math.max(earliest, nested.after)
  let { before } = nested
  let placed: number | undefined
  for (const sense of readingOf(record).senses.filter(
    ({ noun, detail }) => noun === 'start' && detail !== 'clock',
  ))
    before = Math.min(before, instantOf(statedAt(record, sense)) ?? before)
  for (const sense of stagedOf(readingOf(record))) {
    const { stage } = sense
    const stated = stage < STAGE.due ? instantOf(statedAt(record, sense)) : undefined
    if (stated === undefined) continue
    before = Math.min(before, stated)
    if (stage >= STAGE.updated) draft.end = stage === STAGE.updated ? stated : Math.min(stated, draft.end)
    // The other steps keep their usual distance from the earliest one that the user gave.
    else if (placed === undefined)
      draft.start = stated - ((placed = stage) && delayOf(stage + 0.5) * draft.usualPace)
  }
  if (placed === STAGE.created) return
  if (draft.start >= before) draft.start = before - (1 + 20 * draft.age) * DAY
  if (draft.start < after && after <= before)
    draft.start = after + (Math.min(SETTLED, Math.max(0, Math.min(before, refDate) - after)) * draft.age) / 2
}

/** When a stage happens if nothing interferes. Later stages come later, whichever of them a record has. */
export function timeOfStage(scene: Scene, stage: number, event = ''): number {
  const { start, updated, end, pace } = lifetimeOf(scene)
  if (stage === STAGE.created) return start
  if (stage > STAGE.updated) return (updated + end) / 2
  // Two spellings of one event, such as `date` and `timestamp`, hold the same instant.
  const share = scene.shared(hashText(event)).float()
  if (stage < STAGE.updated)
    return start + (delayOf(stage) + share * (delayOf(Math.floor(stage + 1)) - delayOf(stage))) * pace
  // Whatever was done last has updated the record.
  return /^(last)?(updated?|modified)$/.test(event)
    ? updated
    : updated - share * (updated - start - delayOf(STAGE.updated) * pace) * 0.2
}
