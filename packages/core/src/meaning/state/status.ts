import { anyOf, remembering, stemOf, wordsOf } from '../key-words'
import { perOutline, type Sibling } from '../outline'
import { heldNode, heldValue } from '../record/held'
import { isFinal, isMishap, type Milestone, milestoneNamed, ownMilestone, STAGE } from './milestones'

/** What one value of a status says. */
export interface Status {
  readonly milestone: Milestone
  /** Whether it says that the milestone is still to come: `not_paid`, `unfulfilled`, `awaiting_payment`. */
  readonly isDenied: boolean
  /** Whether the milestone is one of those that we know. */
  readonly isKnown: boolean
}

/** A field that holds a status. */
export interface StatusField {
  readonly key: string
  /** The names of the milestones among its values. */
  readonly offered: ReadonlySet<string>
  /** Whether it tells how something ended, and so is empty until then. */
  readonly isOutcome: boolean
}

const LONGEST_STATUS = 40
export const isStatusWord = anyOf('status state stage phase')
const isOutcomeWord = anyOf('conclusion outcome result resolution')
const denies = anyOf('not no awaiting pending needs requires waiting for to')

/** Reads a value such as `in_progress`, `PAYMENT_FAILED` or `notPaid`. */
export function statusOf(held: unknown): Status | undefined {
  const value = heldValue(held, 'status')
  return typeof value === 'string' && value.length <= LONGEST_STATUS ? readStatus(value) : undefined
}

const readStatus = remembering((value): Status | undefined => {
  const words = wordsOf(
    value
      .replace(/past.?due/i, 'overdue')
      .replace(/no.?show/i, 'skipped')
      .replace(/checked.?out/i, 'completed')
      .replace(/checked.?in|in.?house/i, 'started'),
  )
  const known = words.flatMap((word) => milestoneNamed(word) ?? [])
  const mishap = known.find(isMishap)
  if (mishap) return { milestone: mishap, isDenied: false, isKnown: true }
  const last = words.at(-1)
  if (last === undefined) return undefined
  const undone = last.startsWith('un') ? milestoneNamed(last.slice(2)) : undefined
  const milestone = undone ?? known.at(-1) ?? ownMilestone(last)
  const isUnderWay = last.endsWith('ing') && milestone.kind === 'step'
  const isDenied =
    milestone.kind !== 'waiting' && (undone !== undefined || isUnderWay || words.slice(0, -1).some(denies))
  return { milestone, isDenied, isKnown: undone !== undefined || known.length > 0 }
})

/** Whether a record in this status is over, for better or worse. */
export function isOver({ milestone, isDenied }: Status): boolean {
  return !isDenied && isFinal(milestone)
}

/** The values of an enum, or of a union of literals. */
function valuesOf(field: Sibling): readonly unknown[] {
  const node = heldNode(field, 'status')
  const branches = node.kind === 'union' ? node.children() : [node]
  return branches.flatMap((branch) => (branch.kind === 'choice' ? branch.values : []))
}

/** An object's status fields. The main one comes first: `status` before `paymentStatus` and `conclusion`. */
export const statusFieldsOf = perOutline((outline): StatusField[] => {
  const isOutcome = ({ words }: Sibling): boolean => isOutcomeWord(words.at(-1))
  const rank = (field: Sibling): number => field.words.length + (isOutcome(field) ? 10 : 0)
  const holdsText = (field: Sibling): boolean => valuesOf(field).some((value) => typeof value === 'string')
  return outline
    .fieldsWhere((field) =>
      isStatusWord(field.words.at(field.words.at(-1) === 'type' ? -2 : -1))
        ? heldNode(field, 'status').kind === 'string' || holdsText(field)
        : isOutcome(field) && holdsText(field),
    )
    .sort((a, b) => rank(a) - rank(b) || Number(holdsText(b)) - Number(holdsText(a)))
    .map((field) => ({
      key: field.key,
      offered: new Set(
        valuesOf(field).flatMap((value) => {
          const status = statusOf(value)
          return status
            ? [
                status.milestone.name,
                ...wordsOf(value as string)
                  .map(stemOf)
                  .slice(-1),
              ]
            : []
        }),
      ),
      isOutcome: isOutcome(field),
    }))
})

/**
 * Whether a record in this status has passed a milestone, or `undefined` if it may or may not have.
 * `isOffered` says that the status could have named that milestone itself.
 */
export function implies(status: Status, asked: Milestone, isOffered: boolean): boolean | undefined {
  const { milestone: reached, isDenied, isKnown } = status
  if (reached.name === asked.name) return !isDenied
  if (!isKnown) return isOffered && asked.stage > 1 ? false : undefined
  const hasEnded = isOver(status)
  switch (asked.kind) {
    case 'step':
      if (isDenied) return asked.stage >= reached.stage ? false : undefined
      return impliesStep(reached, asked, isOffered)
    case 'end':
      // A job that failed has finished, but an order that was cancelled is not also completed.
      return hasEnded && (reached.kind !== 'failure' || !isOffered || reached.name === 'fail')
    case 'success':
      if (!hasEnded || reached.kind === 'failure') return false
      return reached.kind === 'end' ? (isOffered ? false : undefined) : true
    case 'waiting':
      return isOffered || hasEnded ? false : undefined
    case 'underWay':
      return reached.kind === 'underWay'
        ? true
        : isOffered || isMishap(reached) || hasEnded || reached.kind === 'waiting'
          ? false
          : undefined
    case 'failure':
      return isOffered || reached.kind !== 'failure' ? false : asked.name === 'fail' || undefined
    case 'hold':
    case 'undoing':
      if (isOffered || reached.name === 'active!') return false
      return asked.stage === 7.5 && reached.kind !== 'end' && reached.kind !== 'success' ? false : undefined
    default:
      return undefined
  }
}

function impliesStep(reached: Milestone, asked: Milestone, isOffered: boolean): boolean | undefined {
  if (asked.stage < STAGE.begun && reached.name !== 'draft') return true
  if (reached.kind === 'waiting') return asked.stage === STAGE.created
  if (reached.kind === 'failure' || reached.kind === 'hold') {
    if (/^(start|issu|finaliz)$/.test(asked.name)) return true
    return isOffered || asked.stage >= STAGE.paid || reached.name === 'reject' ? false : undefined
  }
  if (reached.stage > asked.stage || (reached.stage === asked.stage && !isOffered)) return true
  return isOffered || asked.stage > STAGE.paid || reached.stage < STAGE.begun ? false : undefined
}
