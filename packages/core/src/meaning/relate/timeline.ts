// When each kind of time comes in a record's story.
import { DAY, HOUR, MINUTE } from '../../generate/date'
import { STAGE } from '../data/milestones'
import type { TimeNoun } from '../data/nouns'
import { kept, type Milestone, milestoneNamed, type Reading, type Sense } from '../read'
import { birthOf } from './birth'
import { lifetimeOf, timeOfStage, wholeRecord } from './lifetime'
import { limitsFromNested, limitsFromOuter, stagedOf } from './nested-times'
import type { Scene } from './scene'
import { planDemand } from './solver'
import { lengthOfSpan, startOfSpan } from './spans'
import { isOver } from './status'
import { hasPassed, isDone, mainStatus, signsOf } from './story'
import { paceOf } from './tempo'

/** When something should happen, and the limits that it must keep to, in epoch milliseconds. */
export interface Timing {
  readonly at: number
  readonly min: number
  readonly max: number
}

const DEADLINE = 0x64656164

/** Whether records hold only numbers and a bare `date` or `timestamp`, as the points of a chart do. */
const isSeries = kept((reading: Reading): boolean => {
  const others = reading.senses.filter((sense) => sense !== stagedOf(reading)[0])
  return (
    others.length > 0 &&
    others.every(({ type, noun, stage }) => type.kind === 'number' && noun !== 'id' && stage === undefined)
  )
})

function pastEvent(sense: Sense, scene: Scene): number {
  const { realistic, record, refDate } = scene
  if (realistic && sense.marks.has('routine')) return refDate - scene.random.int(1, 50) * MINUTE
  if (realistic && sense.owner === '' && record?.index !== undefined && isSeries(sense.reading)) {
    // A list leads up to `refDate`, and rows, which have no last, go back from it.
    const count = record.nesting?.count
    return (
      refDate -
      (sense.marks.has('day') ? DAY : HOUR) * (count === undefined ? record.index + 1 : count - record.index)
    )
  }
  return timeOfStage(scene, sense.stage as number, sense.owner)
}

/** When something is due or expires: ahead, unless a realistic record's story says that it has passed. */
function deadline({ stage, reading }: Sense, scene: Scene): number {
  const [story, isDue] = [scene.realistic ? scene.record : undefined, stage === STAGE.due]
  const [status, missed] = [
    mainStatus(story)?.milestone,
    milestoneNamed(isDue ? 'overdue' : 'expired') as Milestone,
  ]
  const isFlagged =
    story && signsOf(reading).some(({ milestone }) => milestone === missed) && hasPassed(story, missed)
  if (isFlagged || status === missed || (isDue && status && status.stage >= STAGE.paid)) {
    const { start, pace } = lifetimeOf(scene)
    return start + 14 * DAY * pace
  }
  const random = scene.shared(DEADLINE + Number(isDue))
  // An offer or a payment link lasts for hours, and a key or a card for months.
  if (!isDue && (paceOf(reading) < 1 || reading.subject === 'order'))
    return scene.refDate + random.int(2, 24) * HOUR
  return scene.refDate + (isDue ? random.int(2, 21) : random.int(60, 365)) * DAY
}

/** Something that is expected: soon, or in a realistic record that is over or lasts only minutes, while it lasted. */
function upcoming({ marks, reading }: Sense, scene: Scene): number {
  const story = scene.realistic ? scene.record : undefined
  const status = mainStatus(story)
  if (story && paceOf(reading) < 1 / 100) return timeOfStage(scene, STAGE.ended - 1)
  if (story && status && (isOver(status) || isDone(story)))
    return timeOfStage(scene, Math.floor(status.milestone.stage) - 1)
  return scene.refDate + (1 + (marks.has('soon') ? 3 : 29) * scene.random.float()) * DAY
}

const NATURAL: Record<TimeNoun, (sense: Sense, scene: Scene) => number> = {
  'past event': pastEvent,
  deadline,
  upcoming,
  start: startOfSpan,
  end: (sense, scene) => startOfSpan(sense, scene) + lengthOfSpan(sense, scene),
  'birth date': birthOf,
  'any time': ({ detail }, { random, refDate }) =>
    detail === 'clock' ? random.int(28, 84) * 15 * MINUTE : refDate - 365 * DAY * random.float(),
}

const noNumber = (): undefined => undefined

/** Prepares to find the time of a field: by its relations or its record's story, and within the life of the records around it. */
export function planTiming(sense: Sense, realistic: boolean): (scene: Scene) => Timing {
  const [{ stage }, demandOn, natural] = [
    sense,
    planDemand(sense, realistic),
    NATURAL[sense.noun as TimeNoun],
  ]
  return (scene) => {
    const { record } = scene
    const demand = demandOn?.(scene, noNumber)
    const gap = Number(demand?.isStrict ?? false)
    let min = (demand?.min ?? -Infinity) + gap
    let max = (demand?.max ?? Infinity) - gap
    if (
      record &&
      (record.outer || record.hasOverrides) &&
      stage !== undefined &&
      demand?.strength !== 'exact'
    ) {
      const outer = limitsFromOuter(wholeRecord(record))
      if (outer) min = Math.max(min, outer.after)
      if (outer && (stage === STAGE.created || (stage <= STAGE.announced && outer.after === -Infinity)))
        max = Math.min(max, outer.before)
      if (record.hasOverrides && stage <= STAGE.announced)
        max = Math.min(max, limitsFromNested(record).before)
    }
    return { at: demand?.value === undefined ? natural(sense, scene) : Math.round(demand.value), min, max }
  }
}
