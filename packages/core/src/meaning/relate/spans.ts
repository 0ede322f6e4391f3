// What has a start and an end: how long it lasts, and where it lies against `refDate`.
import { hashText } from '../../base/random/hash'
import { DAY, HOUR, MINUTE } from '../../generate/date'
import { STAGE } from '../data/milestones'
import { is, kept, type Reading, type Sense } from '../read'
import { lifetimeOf } from './lifetime'
import { stagedOf } from './nested-times'
import { instantOf, type Scene, statedAt, valueAt } from './scene'
import { isOver } from './status'
import { mainStatus } from './story'
import { drawLength, type Length, lengthOf, MEETING } from './tempo'

/** An object's start, its end, the duration between them and the unit of that, if it has all three. */
export const timedSpanOf = kept((reading: Reading) => {
  const duration = reading.senses.find(({ noun, detail }) => noun === 'duration' && detail === 'whole')
  const find = (noun: string, isEvent: (sense: Sense) => unknown): Sense | undefined =>
    duration &&
    reading.senses.find(
      (sense) =>
        (sense.noun === noun && sense.half?.of === '') || (sense.noun === 'past event' && isEvent(sense)),
    )
  const start = find('start', ({ event }) => event?.name === 'started')
  const end = find('end', ({ event }) => event?.kind === 'end' && event.name !== 'closed')
  if (!duration || !start || !end || (start.detail === 'clock') !== (end.detail === 'clock')) return undefined
  const usual =
    start.detail === 'day' ? DAY : (lengthOf(reading)?.unit ?? (start.noun === 'start' ? MINUTE : 1000))
  return { start, end, duration, unit: typeof duration.unit === 'number' ? duration.unit : usual }
})

/** The unit of a duration, and the lengths that it is drawn from: its subject's, or else those that suit the unit. */
export function measureOf(sense: Sense): { unit: number; length: Length } {
  const [span, usual] = [timedSpanOf(sense.reading), lengthOf(sense.reading)]
  const isOfSpan = span?.duration === sense
  const unit = isOfSpan ? span.unit : typeof sense.unit === 'number' ? sense.unit : (usual?.unit ?? MINUTE)
  const within = (least: number, most: number, step: number): Length => ({ ...MEETING, least, most, step })
  if (usual && usual.most >= unit) return { unit, length: usual }
  if (unit >= HOUR) return { unit, length: within(unit, (unit === DAY ? 14 : 4) * unit, unit) }
  return {
    unit,
    length:
      unit >= MINUTE
        ? MEETING
        : isOfSpan || unit > 1
          ? within(20_000, 6 * MINUTE, 1000)
          : within(20, 2500, 1),
  }
}

const isBilling = ({ marks, reading }: Sense): boolean =>
  marks.has('billing') || reading.subject === 'subscription'

/** Whether a span counts days rather than hours. */
function isLong({ detail, marks, reading }: Sense): boolean {
  return (
    detail === 'day' ||
    (detail === 'instant' &&
      ((lengthOf(reading)?.least ?? 0) >= DAY || (marks.has('longSpan') && !marks.has('clock'))))
  )
}

const streamOf = ({ half }: Sense, scene: Scene, salt: number): ReturnType<Scene['shared']> =>
  scene.shared(hashText(half?.of ?? '') + salt)

/** The days in a period that is billed `yearly`, `quarterly` or `weekly`, or else by the month. */
function daysBilled({ reading }: Sense, scene: Scene): number {
  const cycle = valueAt(
    scene.record,
    reading.senses.find((sense) => is(sense.words.at(-1), 'cycle') && !sense.isTime && !sense.isNumeric),
  )
  const unit = /year|annual|quarter|week/.exec(typeof cycle === 'string' ? cycle.toLowerCase() : '')?.[0]
  return unit === undefined ? 30 : unit === 'week' ? 7 : unit === 'quarter' ? 91 : 365
}

/** How long the span of a start or an end lasts: as is usual for its record, or else a meeting or some days. */
export function lengthOfSpan(sense: Sense, scene: Scene): number {
  const { marks, detail, reading } = sense
  if (detail === 'clock') return marks.has('opening') ? 9 * HOUR : drawLength(MEETING, scene)
  if (marks.has('yearLong')) return 365 * DAY
  const isTrial =
    marks.has('trial') ||
    (scene.realistic && isBilling(sense) && mainStatus(scene.record)?.milestone.name === 'trial')
  if (isTrial || isBilling(sense)) return (isTrial ? 14 : daysBilled(sense, scene)) * DAY
  const usual = lengthOf(reading)
  if (usual && (usual.least >= DAY || detail !== 'day')) return drawLength(usual, scene)
  return isLong(sense) ? streamOf(sense, scene, 0).int(2, 14) * DAY : drawLength(MEETING, scene)
}

/** At what time of day a span starts: as the user says, or in working hours. */
export function hourOfSpan(sense: Sense, scene: Scene): number {
  const stated = sense.noun === 'start' ? instantOf(statedAt(scene.record, sense)) : undefined
  return stated === undefined
    ? streamOf(sense, scene, 1).int(18, sense.marks.has('opening') ? 20 : 32) * 30 * MINUTE
    : stated - Math.floor(stated / DAY) * DAY
}

/** Where a span lies against `refDate`, if its key or a realistic record's status says. */
function tenseOf(sense: Sense, scene: Scene): 'past' | 'now' | 'ahead' | undefined {
  if (sense.marks.has('current')) return 'now'
  const status = scene.realistic ? mainStatus(scene.record) : undefined
  if (!status) return undefined
  const { kind, name } = status.milestone
  if (isBilling(sense)) return name === 'trial' ? 'now' : undefined
  if (name === 'started' || name === 'running' || (kind === 'underWay' && isLong(sense))) return 'now'
  return kind === 'waiting'
    ? 'ahead'
    : isOver(status) && (kind !== 'failure' || name === 'skipped')
      ? 'past'
      : undefined
}

/** When a span starts if nothing interferes: in working hours, some days from today, and after its record began. */
export function startOfSpan(sense: Sense, scene: Scene): number {
  const [{ marks, reading }, { refDate }] = [sense, scene]
  const today = Math.floor(refDate / DAY)
  const on = (day: number): number => day * DAY + hourOfSpan(sense, scene)
  if (sense.detail === 'clock') return on(0)
  if (marks.has('lookingBack') || reading.isWithin('traffic', 'report'))
    return on(today - streamOf(sense, scene, 2).int(20, 360))
  const [days, tense, length] = [
    streamOf(sense, scene, 2).int(-10, 45),
    tenseOf(sense, scene),
    lengthOfSpan(sense, scene),
  ]
  const [some, lasts, began] = [Math.abs(days), Math.ceil(length / DAY), lifetimeOf(scene).start]
  if (tense === 'now') {
    if (length < DAY) return refDate - 15 * MINUTE
    // The first period of a subscription, such as its trial, begins with it.
    const start = on(today - 1 - (some % Math.max(1, lasts - 1)))
    return !isBilling(sense) ? start : began + length > refDate ? began : Math.max(start, began)
  }
  const staged = stagedOf(reading)
  const beginsWithRecord =
    isBilling(sense) ||
    lengthOf(reading)?.beginsWithRecord ||
    staged.some(({ event }) => event?.kind === 'end')
  // What has lasted for years and ended did so before today.
  if (beginsWithRecord && tense !== 'ahead')
    return length > 365 * DAY && staged.length === 0 ? Math.min(began, refDate - length) : began
  const firstDay = staged[0]?.stage === STAGE.created ? Math.ceil(began / DAY) : -Infinity
  // It was booked a few days before it took place.
  if (tense === 'past') return on(firstDay > -Infinity ? firstDay + (some % 5) : today - lasts - 2 - 2 * some)
  const day = today + (tense === 'ahead' ? some + 1 : days)
  return on(day >= firstDay ? day : firstDay + some)
}
