// Enums and flags, as often as real data has them, and in keeping with the record's story.
import type { OpenRecord } from '../../suggest/fields'
import { type MilestoneKind, STAGE } from '../data/milestones'
import {
  is,
  isFlag,
  isMishap,
  kept,
  keyWords,
  milestoneNamed,
  type Reading,
  type Sense,
  type Status,
  statusOf,
  stemOf,
} from '../read'
import { readingOf, type Scene, valueAt } from './scene'
import { goTogether, implies, isOver, type StatusField, statusFieldsOf } from './status'
import { hasPassed, statedMilestones } from './story'

/** How often a status of each kind is met, against the others. */
// prettier-ignore
const WEIGHTS: Record<MilestoneKind, number> = {
  waiting: 3, underWay: 8, step: 6, end: 8, success: 12, activity: 3,
  failure: 0.8, hold: 0.6, undoing: 0.6,
}
const USUAL_WEIGHT = 3
/** How fast the values of an enum grow rarer. APIs list the usual one first, and most records are of the usual kind. */
const [DECLINE, DECLINE_OF_KINDS] = [0.7, 1.8]

type Demand = (status: Status) => boolean

/** Prepares to choose among some values of a field. */
export function planChoice<T>(sense: Sense, values: readonly T[]): (scene: Scene) => T {
  const field = sense.state && statusFieldsOf(sense.reading).find((each) => each.sense.key === sense.key)
  const statuses = values.map(statusOf)
  const kinds = statuses.map((status) => {
    const isJudged = status?.isKnown && (field || isMishap(status.milestone))
    return isJudged ? (status.isDenied ? 'waiting' : status.milestone.kind) : undefined
  })
  const options = values.map((value, i) => {
    const kind = kinds[i]
    // Three ways to be waiting are not met three times as often as one.
    const alike = kind === 'waiting' ? kinds.filter((each) => each === kind).length : 1
    const decline = field ? 0 : sense.marks.has('kind') ? DECLINE_OF_KINDS : DECLINE
    const weight = kind ? WEIGHTS[kind] / alike : USUAL_WEIGHT / (i + 1) ** decline
    const isSeldom = typeof value === 'string' && keyWords(value).some((word) => is(word, 'rare'))
    return { value, status: statuses[i], weight: isSeldom ? weight / 6 : weight }
  })
  return ({ record, place }) => {
    let fitting = options
    for (const fits of field && record ? demandsOn(field, record) : []) {
      const kept = fitting.filter(({ status }) => status && fits(status))
      if (kept.length > 0) fitting = kept
    }
    let rest = place.random().float() * fitting.reduce((sum, { weight }) => sum + weight, 0)
    return (fitting.find(({ weight }) => (rest -= weight) < 0) ?? fitting[0])?.value as T
  }
}

/** What a status must agree with, the most binding first. */
function demandsOn(field: StatusField, record: OpenRecord): Demand[] {
  const [main, ...others] = statusFieldsOf(readingOf(record)) as [StatusField, ...StatusField[]]
  const demands = statedMilestones(record).map(
    ([milestone, isPassed]): Demand =>
      (status) =>
        implies(status, milestone, field.offered.has(milestone.name)) !== !isPassed,
  )
  if (field !== main) {
    const leading = statusOf(valueAt(record, main.sense))
    if (leading && field.sense.state === 'status') demands.push((status) => goTogether(leading, status))
    // A `statusType` beside a `status` says the same, if it can.
    if (leading && !isMishap(leading.milestone))
      demands.push(({ milestone }) => milestone.name === leading.milestone.name)
    return demands
  }
  for (const { sense } of others.filter((other) => record.override(other.sense.key as string))) {
    const stated = statusOf(valueAt(record, sense))
    if (sense.state === 'outcome') demands.push((status) => isOver(status) === (stated !== undefined))
    else if (stated) demands.push((status) => goTogether(status, stated))
  }
  return demands.concat(demandsFromAbove(record))
}

/** The steps of a job that is queued or completed are so too, and the signers of a completed contract have signed. */
function demandsFromAbove(record: OpenRecord): Demand[] {
  let outer = record.index === undefined ? undefined : record.nesting?.outer
  // The list may lie in a mere wrapper, as in `recipients.signers`.
  if (outer && outer.index === undefined && statusFieldsOf(readingOf(outer)).length === 0)
    outer = outer.nesting?.outer
  const whole = outer && statusOf(valueAt(outer, statusFieldsOf(readingOf(outer))[0]?.sense))
  const demands: Demand[] = []
  if (whole && /^(waiting|end|success)$/.test(whole.milestone.kind))
    demands.push(({ milestone }) => milestone.name === whole.milestone.name)
  if (whole && isOver(whole) && !isMishap(whole.milestone))
    demands.push(
      ({ milestone, isDenied }) => !isDenied && milestone.stage >= STAGE.announced && !isMishap(milestone),
    )
  return demands
}

/** For each flag, the field that it is about: `imageUrl` for `hasImage`, and `salePrice` for `onSale`. */
export const evidenceOf = kept(({ senses }: Reading): ReadonlyMap<Sense, Sense> => {
  const stemsOf = ({ words }: Sense): string[] => words.filter((word) => !is(word, 'auxiliary')).map(stemOf)
  const found = new Map<Sense, Sense>()
  for (const flag of senses.filter(({ type, sign, roles }) => isFlag(type) && !sign && roles.length === 0)) {
    const stems = stemsOf(flag)
    const about = senses.filter(
      (other) =>
        other.type.kind !== 'choice' &&
        stems.length > 0 &&
        stems.every((stem) => stemsOf(other).includes(stem)),
    )
    const field =
      about.find(({ mayBeEmpty }) => mayBeEmpty) ?? (flag.marks.has('possession') ? about[0] : undefined)
    if (field) found.set(flag, field)
  }
  return found
})

/** A flag that the story decides: by what has happened, by the field that it is about, or by its place in a list. */
export function toldFlag(sense: Sense, record: OpenRecord): boolean | undefined {
  if (sense.sign) return hasPassed(record, sense.sign.milestone) !== sense.sign.isInverted
  const evidence = evidenceOf(sense.reading).get(sense)
  const value = evidence && record.value(evidence.key as string)
  if (evidence) return Array.isArray(value) ? value.length > 0 : Boolean(value)
  return is(sense.words.at(-1), 'first') && record.nesting && record.index !== undefined
    ? record.index === 0
    : undefined
}

/** How often any other flag is true. */
export function chanceOfFlag({ words, marks }: Sense): number {
  if (marks.has('rare') || words.flatMap((word) => milestoneNamed(word) ?? []).some(isMishap)) return 0.06
  return marks.has('usual') || words.some((word) => word.endsWith('able')) ? 0.85 : 0.15
}
