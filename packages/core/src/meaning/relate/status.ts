// What a status implies.
import { STAGE } from '../data/milestones'
import { isMishap, kept, type Milestone, type Reading, type Sense, type Status, statusOf } from '../read'

/** A field that holds a status or an outcome. */
export interface StatusField {
  readonly sense: Sense
  /** The names of the milestones among its values. */
  readonly offered: ReadonlySet<string | undefined>
}

/** An object's status fields. The main one comes first: `status` before `paymentStatus` and `conclusion`. */
export const statusFieldsOf = kept((reading: Reading): StatusField[] => {
  const rank = ({ words, state, type }: Sense): number =>
    words.length + (state === 'outcome' ? 10 : 0) + (type.kind === 'choice' ? 0 : 0.5)
  return reading.senses
    .filter(({ state }) => state)
    .sort((a, b) => rank(a) - rank(b))
    .map((sense) => ({
      sense,
      offered: new Set(
        sense.type.kind === 'choice' ? sense.type.values.map((value) => statusOf(value)?.milestone.name) : [],
      ),
    }))
})

/** Whether a record in this status is over, for better or worse. */
export function isOver({ milestone: { kind }, isDenied }: Status): boolean {
  return !isDenied && (kind === 'end' || kind === 'success' || kind === 'failure' || kind === 'undoing')
}

/**
 * Whether a record in this status has passed a milestone, or `undefined` if it may or may not have.
 * `isOffered` says that the status could have named that milestone itself.
 */
export function implies(status: Status, asked: Milestone, isOffered: boolean): boolean | undefined {
  const { milestone: reached, isDenied, isKnown } = status
  if (reached.name === asked.name) return !isDenied
  if (!isKnown) return isOffered && asked.stage > STAGE.requested ? false : undefined
  const hasEnded = isOver(status)
  switch (asked.kind) {
    case 'step':
      if (isDenied) return asked.stage >= reached.stage ? false : undefined
      return impliesStep(reached, asked, isOffered)
    case 'end':
      // A job that failed has finished, but an order that was cancelled is not also completed.
      return hasEnded && (reached.kind !== 'failure' || !isOffered || reached.name === 'failed')
    case 'success':
      if (!hasEnded || reached.kind === 'failure') return false
      return reached.kind !== 'end' || (isOffered ? false : undefined)
    case 'waiting':
      return isOffered || hasEnded ? false : undefined
    case 'underWay':
      if (reached.kind === 'underWay') return true
      return isOffered || isMishap(reached) || hasEnded || reached.kind === 'waiting' ? false : undefined
    case 'failure':
      return isOffered || reached.kind !== 'failure' ? false : asked.name === 'failed' || undefined
    case 'hold':
    case 'undoing':
      if (isOffered || reached.name === 'active') return false
      // Only what went through can be refunded or returned.
      return asked.kind === 'undoing' &&
        asked.stage < STAGE.deleted &&
        reached.kind !== 'end' &&
        reached.kind !== 'success'
        ? false
        : undefined
    default:
      return undefined
  }
}

function impliesStep(reached: Milestone, asked: Milestone, isOffered: boolean): boolean | undefined {
  if (asked.stage < STAGE.begun && reached.name !== 'draft') return true
  if (reached.kind === 'waiting') return asked.stage === STAGE.created
  if (reached.kind === 'failure' || reached.kind === 'hold') {
    if (/^(started|issued|finalized)$/.test(asked.name)) return true
    return isOffered || asked.stage >= STAGE.paid || reached.name === 'rejected' ? false : undefined
  }
  if (reached.stage > asked.stage || (reached.stage === asked.stage && !isOffered)) return true
  return isOffered || asked.stage > STAGE.paid || reached.stage < STAGE.begun ? false : undefined
}

/** Whether a second status, such as an order's `paymentStatus`, suits the main one. */
export function goTogether(main: Status, second: Status): boolean {
  if (!main.isKnown || !second.isKnown) return true
  const [{ kind, stage }, { milestone }] = [main.milestone, second]
  const isWellAlong = isOver(main)
    ? kind !== 'failure'
    : kind === 'step' && stage >= STAGE.paid && !main.isDenied
  if (second.isDenied) return implies(main, milestone, false) !== true
  if (milestone.kind === 'waiting' || milestone.kind === 'underWay') return !isWellAlong
  if (milestone.kind === 'undoing') return isOver(main)
  if (milestone.kind === 'success' || milestone.kind === 'end')
    return kind !== 'waiting' && kind !== 'failure'
  return (
    implies(main, milestone, false) !== false &&
    !(isOver(main) && milestone.kind === 'step' && milestone.stage < STAGE.paid)
  )
}
