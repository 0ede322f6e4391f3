// What has happened to a record. Every status, flag, date and amount that asks gets the same answer.
import { hashText } from '../../base/random/hash'
import type { OpenRecord } from '../../suggest/fields'
import {
  isFlag,
  isMishap,
  kept,
  type Milestone,
  milestoneNamed,
  type Reading,
  type Status,
  statusOf,
} from '../read'
import { outermost, readingOf, valueAt } from './scene'
import { implies, statusFieldsOf } from './status'

const PROGRESS = 0x70726f67
/** The share of records that a mishap befalls, where no status says. */
const RARELY = 0.06

const reaching = (milestone: Milestone, isDenied = false): Status => ({ milestone, isDenied, isKnown: true })
const isRare = (milestone: Milestone): boolean =>
  isMishap(milestone) || milestone.kind === 'waiting' || milestone.name === 'running'

/** The dates, reasons and flags that show what has happened to a record. */
export const signsOf = kept((reading: Reading) =>
  reading.senses.flatMap((sense) => (sense.sign ? { sense, ...sense.sign } : [])),
)

/** The record whose status counts: the nearest that has one, among this one and those that it is a part of. */
function governing(record: OpenRecord): OpenRecord {
  return outermost(record, (reading) => reading.isPart && statusFieldsOf(reading).length === 0)
}

/** What a record's main status says. */
export function mainStatus(own: OpenRecord | undefined): Status | undefined {
  const record = own && governing(own)
  return record && statusOf(valueAt(record, statusFieldsOf(readingOf(record))[0]?.sense))
}

/** The milestones that the user has settled, by giving a date, a reason or a flag, or by leaving one empty. */
export function statedMilestones(record: OpenRecord): [Milestone, boolean][] {
  const stated: [Milestone, boolean][] = []
  for (const { sense, milestone, isInverted } of signsOf(readingOf(record))) {
    const [key, flag] = [sense.key as string, isFlag(sense.type)]
    const override = record.override(key)
    if (!override && !(flag && record.isStated(key))) continue
    const value = flag || typeof override?.value === 'function' ? record.value(key) : override?.value
    if (!flag || typeof value === 'boolean')
      stated.push([milestone, ((value ?? false) !== false) !== isInverted])
  }
  return stated
}

/** What a record's statuses say about a milestone. One that could name it has the first say. */
function statusImplies(own: OpenRecord, asked: Milestone): boolean | undefined {
  const record = governing(own)
  const fields = statusFieldsOf(readingOf(record))
  const offering = fields.filter(({ offered }) => offered.has(asked.name))
  let verdict: boolean | undefined
  for (const { sense } of offering.length > 0 ? offering : fields.slice(0, 1)) {
    const status = statusOf(valueAt(record, sense))
    const implied = status && implies(status, asked, offering.length > 0)
    if (implied) return true
    verdict ??= implied
  }
  return verdict
}

/** Whether a record has passed a milestone: by what the user stated, by its status, or else by chance. */
export function hasPassed(record: OpenRecord, asked: Milestone): boolean {
  const stated = statedMilestones(record)
  const known = stated.find(([{ name }]) => name === asked.name)?.[1] ?? statusImplies(record, asked)
  if (known !== undefined) return known
  for (const [other, isPassed] of stated) {
    // What has not been paid has not been shipped either.
    const implied =
      isPassed || other.kind === 'step' ? implies(reaching(other, !isPassed), asked, false) : undefined
    if (implied !== undefined) return implied
    if (!isPassed && other.kind === 'end' && (asked.kind === 'end' || asked.kind === 'success')) return false
  }
  if (isRare(asked)) return record.random(hashText(asked.name)).chance(RARELY)
  for (const { milestone } of signsOf(readingOf(record))) {
    const implied =
      isRare(milestone) && hasPassed(record, milestone)
        ? implies(reaching(milestone), asked, false)
        : undefined
    if (implied !== undefined) return implied
  }
  // One draw for all the steps, so that a record which has passed a later one has passed the earlier ones.
  const chance = asked.kind === 'step' || asked.kind === 'underWay' ? 0.95 - 0.05 * asked.stage : 0.45
  return record.random(PROGRESS).chance(asked.kind === 'success' && mainStatus(record) ? 0.8 : chance)
}

export const isPaid = (record: OpenRecord): boolean => hasPassed(record, milestoneNamed('paid') as Milestone)

/** Whether a record shows that its work is done, by its status or else by a flag or a date. */
export function isDone(record: OpenRecord): boolean {
  const status = mainStatus(record)
  if (!status)
    return signsOf(readingOf(record)).some(
      ({ milestone }) => milestone.kind === 'end' && hasPassed(record, milestone),
    )
  const { kind, name } = status.milestone
  return (
    !status.isDenied &&
    (kind === 'end' || kind === 'success' || /^(published|delivered|sent|posted)$/.test(name))
  )
}
