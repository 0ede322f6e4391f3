import { hashText } from '../../base/random/hash'
import type { OpenRecord } from '../field'
import { perOutline } from '../outline'
import { outermost } from '../record/outer'
import { subjectNamed } from '../subject-nouns'
import { isMishap, type Milestone } from './milestones'
import { signsOf, statedMilestones } from './signs'
import { implies, type Status, statusFieldsOf, statusOf } from './status'

const PROGRESS = 0x70726f67
/** The share of records that a mishap befalls, where no status says. */
const RARELY = 0.06

const reaching = (milestone: Milestone): Status => ({ milestone, isDenied: false, isKnown: true })
const isRare = (milestone: Milestone): boolean =>
  isMishap(milestone) || milestone.kind === 'waiting' || milestone.name === 'run'

/** The record that an object is a mere part of, as `timestamps` or `stats` is, or else the object itself. */
export function wholeRecord(record: OpenRecord): OpenRecord {
  return outermost(record, isPart)
}

const isNameless = perOutline((outline) => !subjectNamed(outline.nounWords) && !outline.find('id'))
const isPart = ({ index, outline }: OpenRecord): boolean => index === undefined && isNameless(outline)

/** The record whose status counts: the nearest that has one, among this one and those that it is a part of. */
function governing(record: OpenRecord): OpenRecord {
  return outermost(record, (each) => statusFieldsOf(each.outline).length === 0 && isPart(each))
}

/** What a record's main status says. */
export function mainStatus(own: OpenRecord): Status | undefined {
  const record = governing(own)
  const [main] = statusFieldsOf(record.outline)
  return main && statusOf(record.value(main.key))
}

export const isOnTrial = (record: OpenRecord): boolean => mainStatus(record)?.milestone.name === 'trial'

/** What a record's statuses say about a milestone. One that could name it has the first say. */
function statusImplies(own: OpenRecord, asked: Milestone): boolean | undefined {
  const record = governing(own)
  const fields = statusFieldsOf(record.outline)
  const offering = fields.filter(({ offered }) => offered.has(asked.name))
  let verdict: boolean | undefined
  for (const { key } of offering.length > 0 ? offering : fields.slice(0, 1)) {
    const status = statusOf(record.value(key))
    const implied = status && implies(status, asked, offering.length > 0)
    if (implied) return true
    verdict ??= implied
  }
  return verdict
}

/** Whether a record has passed a milestone. Every field that asks gets the same answer. */
export function hasPassed(record: OpenRecord, asked: Milestone): boolean {
  const stated = statedMilestones(record)
  const known = stated.find(([{ name }]) => name === asked.name)?.[1] ?? statusImplies(record, asked)
  if (known !== undefined) return known
  for (const [other, isPassed] of stated) {
    // What has not been paid has not been shipped either.
    const status = { ...reaching(other), isDenied: !isPassed }
    const implied = isPassed || other.kind === 'step' ? implies(status, asked, false) : undefined
    if (implied !== undefined) return implied
    if (!isPassed && other.kind === 'end' && (asked.kind === 'end' || asked.kind === 'success')) return false
  }
  if (isRare(asked)) return record.random(hashText(asked.name)).chance(RARELY)
  for (const { milestone } of signsOf(record.outline).values()) {
    if (!isRare(milestone) || !hasPassed(record, milestone)) continue
    const implied = implies(reaching(milestone), asked, false)
    if (implied !== undefined) return implied
  }
  // One draw for all the steps, so that a record which has passed a later one has passed the earlier ones.
  const chance = asked.kind === 'step' || asked.kind === 'underWay' ? 0.95 - 0.05 * asked.stage : 0.45
  const isOverAlready = asked.kind === 'success' && mainStatus(record) !== undefined
  return record.random(PROGRESS).chance(isOverAlready ? 0.8 : chance)
}

/** Whether a record shows that its work is done, by its status or else by a flag or a date. */
export function isDone(record: OpenRecord): boolean {
  const status = mainStatus(record)
  if (status) {
    const { kind, name } = status.milestone
    return (
      !status.isDenied && (kind === 'end' || kind === 'success' || /^(publish|deliver|sent|post)$/.test(name))
    )
  }
  return [...signsOf(record.outline).values()].some(
    ({ milestone }) => milestone.kind === 'end' && hasPassed(record, milestone),
  )
}
