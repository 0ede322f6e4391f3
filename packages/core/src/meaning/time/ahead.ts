import { DAY, HOUR } from '../../generate/date'
import type { Context } from '../context'
import type { OpenRecord } from '../field'
import { instantOf, type Timing } from '../fit/instant'
import type { Field, Make } from '../guesser'
import { siblingKey } from '../outline'
import { hasPassed, isDone, mainStatus } from '../state/history'
import { type Milestone, milestoneNamed, STAGE } from '../state/milestones'
import { signsOf } from '../state/signs'
import { isOver } from '../state/status'
import { identityOf } from '../subject'
import { lifetimeOf, naturalTime } from './lifetime'
import { paceOf } from './tempo'

const DEADLINE = 0x64656164

const hasSignOf = ({ outline }: OpenRecord, { name }: Milestone): boolean =>
  [...signsOf(outline).values()].some(({ milestone }) => milestone.name === name)

/** When something is due or expires: ahead, unless a realistic record's status says that it has passed. */
export function deadline(context: Context, stage: number, issued: unknown): number {
  const { refDate, record } = context
  const status = context.realistic && record ? mainStatus(record)?.milestone : undefined
  const random = context.shared(DEADLINE + stage)
  const issue = instantOf(issued)
  if (issue !== undefined) return issue + random.pick([14, 30, 30]) * DAY
  const missed = milestoneNamed(stage === STAGE.due ? 'overdue' : 'expired') as Milestone
  const isOverAlready = stage === STAGE.due && status !== undefined && status.stage >= STAGE.paid
  const isFlagged = context.realistic && record && hasSignOf(record, missed) && hasPassed(record, missed)
  if (isOverAlready || isFlagged || status?.name === missed.name) {
    const { start, pace } = lifetimeOf(context)
    return start + 14 * DAY * pace
  }
  // An offer or a payment link lasts for hours, and a key or a card for months.
  const isBrief = record && (paceOf(record.outline) < 1 || identityOf(record.outline).subject === 'order')
  if (isBrief && stage === STAGE.expires) return refDate + random.int(2, 24) * HOUR
  return refDate + (stage === STAGE.due ? random.int(2, 21) : random.int(60, 365)) * DAY
}

/** Any time between two days, counted from `refDate`. */
export function within(firstDay: number, lastDay: number): Make<Timing> {
  return ({ random, refDate }) => ({ at: refDate + (firstDay + (lastDay - firstDay) * random.float()) * DAY })
}

/** Something that is expected: soon, or in a realistic record that is over, while it lasted. */
export function upcoming(field: Field): Make<Timing> {
  const { words } = field
  const periodEnd =
    words[0] === 'next' ? siblingKey(field, 'currentperiodend currenttermend currentperiodendsat') : undefined
  const soon = within(1, words.some((word) => /^(eta|delivery|arrival|retry)$/.test(word)) ? 4 : 30)
  return (context) => {
    const { realistic, record } = context
    const status = realistic && record ? mainStatus(record) : undefined
    // A meal or a ride is expected within the hour.
    const isImminent = realistic && paceOf(field.outline) < 1 / 100
    const stage = isImminent
      ? STAGE.ended
      : record && status && (isOver(status) || isDone(record))
        ? status.milestone.stage
        : undefined
    const renewal = instantOf(context.value(periodEnd))
    if (renewal !== undefined) return { at: renewal }
    return stage === undefined ? soon(context) : { at: naturalTime(context, Math.floor(stage) - 1) }
  }
}
