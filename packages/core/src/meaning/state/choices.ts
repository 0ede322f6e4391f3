import type { Random } from '../../base/random/random'
import type { FieldName, FieldPlace, OpenRecord } from '../field'
import { anyOf, wordsOf } from '../key-words'
import { identityOf } from '../subject'
import { hasPassed } from './history'
import { isMishap, milestoneNamed, type MilestoneKind } from './milestones'
import { signsOf, statedMilestones } from './signs'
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

/** Values of an enum, and flags, that few records have. */
const isExceptional = anyOf(
  'admin administrator owner superadmin superuser root staff moderator bot system urgent critical blocker fatal ' +
    'highest emergency other unknown legacy test sandbox hidden secret nsfw sensitive explicit giftcard gift fork ' +
    'template pinned featured starred vip partial partially guest anonymous adult',
)
/** Flags that most records have. */
const isUsual = anyOf(
  'enabled visible public available valid online healthy ok success stock subscribed livemode',
)

/** Prepares to choose among the values of an enum or a flag as often as real data has them. */
export function planChoice<T>(name: FieldName, values: readonly T[]): (place: FieldPlace) => T {
  if (values.every((value) => typeof value === 'boolean')) return planFlag(name) as (place: FieldPlace) => T
  const field = name.item ? undefined : statusFieldsOf(name.outline).find(({ key }) => key === name.key)
  const statuses = values.map(statusOf)
  const kinds = statuses.map((status) => {
    const isJudged = status?.isKnown && (field !== undefined || isMishap(status.milestone))
    return isJudged ? (status.isDenied ? 'waiting' : status.milestone.kind) : undefined
  })
  const options = values.map((value, i) => {
    const [status, kind] = [statuses[i], kinds[i]]
    // Three ways to be waiting are not met three times as often as one.
    const alike = kind === 'waiting' ? kinds.filter((each) => each === kind).length : 1
    const weight = kind ? WEIGHTS[kind] / alike : USUAL_WEIGHT
    const isSeldom = typeof value === 'string' && wordsOf(value).some(isExceptional)
    return { value, status, weight: isSeldom ? weight / 6 : weight }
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

function planFlag({ key, outline, item }: FieldName): (place: FieldPlace) => boolean {
  const sign = item ? undefined : signsOf(outline).get(key as string)
  const words = wordsOf(key)
  const mishap = words.flatMap((word) => milestoneNamed(word) ?? []).some(isMishap)
  const isOwnKind = words.at(-1) === identityOf(outline).words.at(-1)
  const isCommon = isOwnKind || words.some((word) => isUsual(word) || word.endsWith('able'))
  const chance = isCommon ? 0.85 : words.some(isExceptional) || words[0] === 'no' ? 0.08 : mishap ? 0.15 : 0.3
  return (place) =>
    sign && place.siblings
      ? hasPassed(place.siblings, sign.milestone) !== sign.isInverted
      : place.random().chance(chance)
}
