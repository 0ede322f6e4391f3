import type { Random } from '../../base/random/random'
import type { FieldName, FieldPlace, OpenRecord } from '../field'
import { anyOf, phraseOf, wordsOf } from '../key-words'
import { generalRow, scopedRow } from '../rows'
import { isExceptional, planFlag } from './flags'
import { isMishap, type MilestoneKind, STAGE } from './milestones'
import { statedMilestones } from './signs'
import { implies, isOver, type Status, type StatusField, statusFieldsOf, statusOf } from './status'

/** How often a status of each kind is met, against the others. */
const WEIGHTS: Record<MilestoneKind, number> = {
  waiting: 3,
  underWay: 8,
  step: 6,
  end: 8,
  success: 12,
  failure: 0.8,
  hold: 0.6,
  undoing: 0.6,
  activity: 3,
}
const USUAL_WEIGHT = 3

/** How fast the values of an enum grow rarer. APIs list the usual one first, and most records are of the usual kind. */
const [DECLINE, DECLINE_OF_KINDS] = [0.7, 1.8]
const isKind = anyOf('type kind subtype mode format class variant visibility context')

/** Prepares to choose among the values of an enum or a flag as often as real data has them. */
export function planChoice<T>(
  name: FieldName,
  values: readonly T[],
  isDeclared = true,
): (place: FieldPlace) => T {
  if (values.every((value) => typeof value === 'boolean')) return planFlag(name) as (place: FieldPlace) => T
  const field = name.item ? undefined : statusFieldsOf(name.outline).find(({ key }) => key === name.key)
  const statuses = values.map(statusOf)
  const kinds = statuses.map((status) => {
    const isJudged = status?.isKnown && (field !== undefined || isMishap(status.milestone))
    return isJudged ? (status.isDenied ? 'waiting' : status.milestone.kind) : undefined
  })
  const decline = isKind(wordsOf(name.key).at(-1)) ? DECLINE_OF_KINDS : DECLINE
  const usual = field || !isDeclared ? undefined : usualValuesOf(name)
  const options = values.map((value, i) => {
    const [status, kind] = [statuses[i], kinds[i]]
    // Three ways to be waiting are not met three times as often as one.
    const alike = kind === 'waiting' ? kinds.filter((each) => each === kind).length : 1
    const weight = kind ? WEIGHTS[kind] / alike : USUAL_WEIGHT / (field ? 1 : (i + 1) ** decline)
    const isSeldom = typeof value === 'string' && wordsOf(value).some(isExceptional)
    const isListed = usual?.has(phraseOf(String(value)))
    return {
      value,
      status,
      weight: isListed ? Math.max(weight, USUAL_WEIGHT) * 4 : isSeldom ? weight / 6 : weight,
    }
  })
  return (place) => {
    let fitting = options
    for (const fits of field && place.siblings?.outline === name.outline
      ? demandsOn(field, place.siblings)
      : []) {
      const kept = fitting.filter(({ status }) => status && fits(status))
      if (kept.length > 0) fitting = kept
    }
    return weighted(place.random(), fitting).value
  }
}

/** The values that the record's subject gives a plain string of this name, or else the one that is usual anywhere. */
function usualValuesOf(name: FieldName): ReadonlySet<string> {
  const phrases = [2, 1].map((length) => wordsOf(name.key).slice(-length).join(''))
  const valuesIn = (read: (phrase: string) => string | undefined): string[] | undefined =>
    phrases
      .map(read)
      .find(Boolean)
      ?.split(/\|| ; /)
      .map(phraseOf)
  return new Set(
    valuesIn((phrase) => scopedRow(phrase, { ...name, qualifier: [] })) ?? valuesIn(generalRow)?.slice(0, 1),
  )
}

function weighted<T extends { weight: number }>(random: Random, options: readonly T[]): T {
  let rest = random.float() * options.reduce((sum, { weight }) => sum + weight, 0)
  return options.find(({ weight }) => (rest -= weight) < 0) ?? (options[0] as T)
}

/** What a status must agree with, the most binding first. */
function demandsOn(field: StatusField, record: OpenRecord): ((status: Status) => boolean)[] {
  const [main, ...others] = statusFieldsOf(record.outline) as [StatusField, ...StatusField[]]
  const demands = statedMilestones(record).map(
    ([milestone, isPassed]) =>
      (status: Status) =>
        implies(status, milestone, field.offered.has(milestone.name)) !== !isPassed,
  )
  if (field !== main) {
    const leading = statusOf(record.value(main.key))
    if (leading && !field.isOutcome) demands.push((status) => goTogether(leading, status))
    // A `statusType` beside a `status` says the same, if it can.
    if (leading && !isMishap(leading.milestone))
      demands.push(({ milestone }) => milestone.name === leading.milestone.name)
    return demands
  }
  for (const { key, isOutcome } of others) {
    if (!record.override(key)) continue
    const stated = statusOf(record.value(key))
    if (isOutcome) demands.push((status) => isOver(status) === (stated !== undefined))
    else if (stated) demands.push((status) => goTogether(status, stated))
  }
  // The steps of a job that is queued or completed are so too.
  let outer = record.index === undefined ? undefined : record.nesting?.outer
  // The list may lie in a mere wrapper, as in `recipients.signers`.
  if (outer && outer.index === undefined && statusFieldsOf(outer.outline).length === 0)
    outer = outer.nesting?.outer
  const above = outer && statusFieldsOf(outer.outline)[0]
  const whole = above && statusOf(outer?.value(above.key))
  if (whole && /^(waiting|end|success)$/.test(whole.milestone.kind))
    demands.push(({ milestone }) => milestone.name === whole.milestone.name)
  // The signers of a completed envelope have signed.
  if (whole && isOver(whole) && !isMishap(whole.milestone))
    demands.push(
      ({ milestone, isDenied }) => !isDenied && milestone.stage >= STAGE.announced && !isMishap(milestone),
    )
  return demands
}

/** Whether a second status, such as an order's `paymentStatus`, suits the main one. */
function goTogether(main: Status, second: Status): boolean {
  if (!main.isKnown || !second.isKnown) return true
  const [{ kind, stage }, { milestone }] = [main.milestone, second]
  const isWellAlong = isOver(main) ? kind !== 'failure' : kind === 'step' && stage > 3 && !main.isDenied
  if (second.isDenied) return implies(main, milestone, false) !== true
  if (milestone.kind === 'waiting' || milestone.kind === 'underWay') return !isWellAlong
  if (milestone.kind === 'undoing') return isOver(main)
  if (milestone.kind === 'success' || milestone.kind === 'end')
    return kind !== 'waiting' && kind !== 'failure'
  return (
    implies(main, milestone, false) !== false &&
    !(isOver(main) && milestone.kind === 'step' && milestone.stage < 4)
  )
}
